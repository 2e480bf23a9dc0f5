// The steps so far and the set of vertices they have led to: what all the views here share.
import { html } from "lit";
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { anchors } from "./code.js";
import { type Change, type Held, type Statistic, statisticOf, statisticPanel } from "./statistic.js";

/** What one step shows beyond the script's state. */
export interface Extras extends Partial<Scene> {
  focus?: number[];
  tags?: Tag[];
  code?: Step["code"];
  /** The operation that the step is about, if not the query in hand. */
  operation?: number | undefined;
}

/** The events from the start of work on a query to its answer. */
export interface Turn {
  query: number;
  events: TraceEvent[];
  answer: EventOf<"answer">;
}

export function turnsOf({ trace: { events } }: Stage): Turn[] {
  let start = 0;
  return events.flatMap((event, at) => {
    if (event.kind === "query") start = at;
    return event.kind === "answer"
      ? { query: event.query, events: events.slice(start, at), answer: event }
      : [];
  });
}

/** The changes that directly follow an event. */
export function changesAfter(events: readonly (TraceEvent | Change)[], at: number): Change[] {
  let end = at + 1;
  while (events[end]?.kind === "change") end++;
  return events.slice(at + 1, end) as Change[];
}

export class Script {
  readonly steps: Step[] = [];
  vertices: readonly number[] = [];
  total: Held["total"] = 0;
  /** Among all the operations. */
  query: number | undefined;
  /** These stay on the drawing until they are replaced. */
  tags: Tag[] = [];

  /** `surround` copies the view's own state, and gives a way to draw it later. */
  constructor(
    /** An update replaces it with one that has the new colours. */
    public stage: Stage,
    private readonly surround: (held: Held) => () => Pick<Scene, "below" | "beside">,
  ) {}

  get statistic(): Statistic {
    return statisticOf(this.stage);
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

  say(caption: string, { focus, tags = [], code, operation = this.query, ...own }: Extras = {}): void {
    const { stage, statistic } = this;
    const held = this.#held(focus);
    const { vertices } = held;
    const allTags = [...this.tags, ...tags];
    const surroundings = this.surround(held);
    const scene = (): Scene => {
      const edges = statistic.onEdges ? vertices.map((vertex) => stage.edgeAbove(vertex)) : undefined;
      const named = focus?.filter((vertex) => vertices.includes(vertex));
      const idle = !vertices.length && !allTags.length;
      const { below, beside } = surroundings();
      return {
        marks: idle ? stage.plain : stage.light({ vertices, edges, named, tags: allTags }),
        legend: stage.legend,
        below,
        beside: html`${statisticPanel(statistic, held)}${beside}`,
        ...own,
      };
    };
    this.steps.push({ caption, query: operation, code, scene });
  }

  /** The opening steps of Mo's algorithm. `where` is such as "on a path". */
  introduce(where: string): void {
    const { asks, definition } = this.statistic;
    const items = this.stage.preorder.length ? "vertices" : "positions";
    this.say(
      `Each query asks ${asks} ${where}. Mo’s algorithm does not start again for each one. It keeps one set of ${items} with its counts, and adds or removes one at a time until the set fits the next query.`,
      { code: anchors.counts },
    );
    if (definition) this.say(definition, { code: anchors.counts });
  }

  /** `what` is what the set now is, such as "the subtree of 2". `then` is a further sentence. */
  answer({ answer }: EventOf<"answer">, what: string, then = ""): void {
    this.say(
      `The set is now ${what}, with ${this.reading}, so the answer to query ${(this.query as number) + 1} is ${answer}.${then}`,
      { code: then ? anchors.answerWithLca : anchors.answer },
    );
  }

  /** Adds or removes the LCA for as long as it takes to read the answer. */
  answerPath(event: EventOf<"answer">, { u, v, lca }: EventOf<"path">): void {
    const { stage, vertices, total } = this;
    const { onEdges } = this.statistic;
    const ancestor = `vertex ${stage.name(lca)}, the lowest common ancestor (LCA)`;
    let then = "";
    if (onEdges ? vertices.includes(lca) && lca !== 0 : !vertices.includes(lca)) {
      const before = this.reading;
      this.apply({ vertex: lca, enters: !onEdges, total: Number(event.answer) });
      const outcome = `${before === this.reading ? "still gives" : "gives"} ${this.reading}`;
      this.say(
        onEdges
          ? `The top of the path is ${ancestor}. The path does not use the edge above it, so it is left out for this query alone, which ${outcome}.`
          : `The window misses ${ancestor}, which is the top of the path: the search enters it before L and leaves it after R. So it is added for this query alone, which ${outcome}.`,
        { focus: [lca], code: anchors.addLca },
      );
      then = ` Then the LCA is ${onEdges ? "put back" : "removed again"}.`;
    }
    const path =
      u === v ? `of vertex ${stage.name(u)} alone` : `between ${stage.name(u)} and ${stage.name(v)}`;
    this.answer(event, `${onEdges ? "the edges of " : ""}the path ${path}`, then);
    this.vertices = vertices;
    this.total = total;
  }
}
