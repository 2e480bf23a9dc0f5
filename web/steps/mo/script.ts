// The steps so far and the set of vertices they have led to: what the four views share.
import { html } from "lit";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { type Change, type Held, type Statistic, statisticOf, statisticPanel } from "./statistic.js";

/** What one step shows beyond the script's state. */
export interface Extras extends Partial<Scene> {
  focus?: number[];
  tags?: Tag[];
}

/** The changes that directly follow an event. */
export function changesAfter(events: readonly TraceEvent[], at: number): Change[] {
  let end = at + 1;
  while (events[end]?.kind === "change") end++;
  return events.slice(at + 1, end) as Change[];
}

export class Script {
  readonly steps: Step[] = [];
  readonly statistic: Statistic;
  vertices: readonly number[] = [];
  total = 0;
  query: number | undefined;
  /** These stay on the drawing until they are replaced. */
  tags: Tag[] = [];

  /** `surround` copies the view's own state, and gives a way to draw it later. */
  constructor(
    private readonly stage: Stage,
    private readonly surround: (held: Held) => () => Pick<Scene, "below" | "beside">,
  ) {
    this.statistic = statisticOf(stage);
  }

  #held(focus: number[] = []): Held {
    return { vertices: this.vertices, total: this.total, query: this.query, focus };
  }

  /** Such as "3 different colours". */
  get reading(): string {
    return this.statistic.reading(this.#held()).join(" ");
  }

  apply({ vertex, enters, total }: Pick<Change, "vertex" | "enters" | "total">): void {
    this.vertices = enters ? [...this.vertices, vertex] : this.vertices.filter((other) => other !== vertex);
    this.total = total;
  }

  say(caption: string, { focus, tags = [], ...own }: Extras = {}): void {
    const { stage, statistic } = this;
    const held = this.#held(focus);
    const { vertices, query } = held;
    const allTags = [...this.tags, ...tags];
    const surroundings = this.surround(held);
    const scene = (): Scene => {
      const edges = statistic.onEdges ? vertices.map((vertex) => stage.edgeAbove(vertex)) : undefined;
      const named = focus?.filter((vertex) => vertices.includes(vertex));
      const idle = !vertices.length && !allTags.length;
      const { below, beside } = surroundings();
      return {
        marks: idle ? stage.plain : stage.light({ vertices, edges, named, tags: allTags }),
        below,
        beside: html`${statisticPanel(statistic, held)}${beside}`,
        ...own,
      };
    };
    this.steps.push({ caption, query, scene });
  }

  /** The opening step of Mo's algorithm. `where` is such as "on a path". */
  introduce(where: string): void {
    this.say(
      `Each query asks ${this.statistic.asks} ${where}; rather than count afresh, Mo’s algorithm keeps one set with its counts, and mends it from each query to the next.`,
    );
  }

  /** `what` is what the set now is, such as "the subtree of 2". */
  answer({ query, answer }: EventOf<"answer">, what: string): void {
    this.say(
      `The set is now ${what}, with ${this.reading}, so the answer to query ${query + 1} is ${answer}.`,
    );
  }

  /** Mends the set at the LCA for as long as it takes to read the answer. */
  answerPath(event: EventOf<"answer">, { u, v, lca }: EventOf<"path">): void {
    const { stage, vertices, total } = this;
    const { onEdges } = this.statistic;
    const ancestor = `vertex ${stage.name(lca)}, the lowest common ancestor (LCA)`;
    if (onEdges ? vertices.includes(lca) && lca !== 0 : !vertices.includes(lca)) {
      const before = this.reading;
      this.apply({ vertex: lca, enters: !onEdges, total: Number(event.answer) });
      const outcome = `${before === this.reading ? "still leaves" : "gives"} ${this.reading}`;
      this.say(
        onEdges
          ? `The path turns at ${ancestor}, and uses no edge above it, so it is left out for this query alone, which ${outcome}.`
          : `The window misses ${ancestor}, since the search passes through it without entering or leaving, so it is added for this query alone, which ${outcome}.`,
        { focus: [lca] },
      );
    }
    const path =
      u === v ? `of vertex ${stage.name(u)} alone` : `between ${stage.name(u)} and ${stage.name(v)}`;
    this.answer(event, `${onEdges ? "the edges of " : ""}the path ${path}`);
    this.vertices = vertices;
    this.total = total;
  }
}
