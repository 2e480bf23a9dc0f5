// What a view makes of a trace: a list of steps, each a sentence and a scene.

import type { Layout } from "../drawing/layout.js";
import type { Marks } from "../drawing/marks.js";
import type { Stage } from "./stage.js";

export interface Scene {
  marks: Marks;
  /** The default is the stage's. Keep one object for as long as the zoom should last. */
  layout?: Layout;
  /** Says what the drawing's labels mean. The default is the stage's. */
  legend?: string | undefined;
  /** Lit templates: one as wide as the player under the drawing, and a narrow one beside it. */
  below?: unknown;
  beside?: unknown;
}

export interface Step {
  /** One plain sentence: what happened and why, with the real numbers. */
  caption: string;
  /** The operation being worked on, among those of the case. */
  query?: number | undefined;
  /** Anchors: the lines of the problem's listing that the step carries out. See anchors.ts. */
  code?: readonly string[] | undefined;
  /** Steps are shown in any order, so this reads only what was copied for it. */
  scene(): Scene;
}

/** Replays a trace's events. It gives at least one step, even for a case with no queries. */
export type Storyteller = (stage: Stage) => Step[];
