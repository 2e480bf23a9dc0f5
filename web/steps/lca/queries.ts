// What both ways to the lowest common ancestor share: the question, and the events of each query.
import type { EventOf, TraceEvent } from "../../../wasm/package/trace/events.js";
import { bothEndsWords, wayUp } from "../heavy/decomposition.js";
import type { Stage, Tag } from "../stage.js";
import type { Step } from "../story.js";

export interface Query extends EventOf<"ends"> {
  query: number;
  lca: number;
  events: TraceEvent[];
}

export function queriesOf(stage: Stage): Query[] {
  const { events, answers } = stage.trace;
  const openings = stage.all("ends");
  return openings.map((ends, query) => {
    const next = openings[query + 1];
    return {
      ...ends,
      query,
      lca: Number(answers[query]) - stage.problem.firstVertex,
      events: events.slice(events.indexOf(ends) + 1, next && events.indexOf(next)),
    };
  });
}

export const endTags = (u: number, v: number): Tag[] => [
  [u, "u"],
  [v, "v"],
];

/** The vertices from `lower` up to its ancestor `upper`. */
export function wayBetween(stage: Stage, lower: number, upper: number): number[] {
  const way = wayUp(stage, lower);
  return way.slice(0, way.indexOf(upper) + 1);
}

export const askingWords = (stage: Stage, { query, u, v }: Query): string =>
  `Query ${query + 1} asks for the LCA of ${stage.name(u)} and ${stage.name(v)}. The end that the search entered first is called u, so ${bothEndsWords(stage, u, v)}.`;

export const answerWords = (stage: Stage, { query, lca }: Query): string =>
  `the answer to query ${query + 1} is ${stage.name(lca)}.`;

/** Defines the LCA, on the first query that has ends on two branches. */
export function openingStep(stage: Stage): Step {
  const example = queriesOf(stage).find(({ nested }) => !nested);
  const meaning =
    "The ancestors of a vertex are those on its way up to the root, itself included. The lowest common ancestor (LCA) of two vertices is where their ways up first meet";
  if (!example) return { caption: `${meaning}.`, scene: () => ({ marks: stage.plain }) };
  const { u, v, lca } = example;
  const vertices = [...wayUp(stage, u), ...wayUp(stage, v)];
  return {
    caption: `${meaning}: for ${stage.name(u)} and ${stage.name(v)}, at ${stage.name(lca)}.`,
    scene: () => ({ marks: stage.light({ vertices, named: [lca], tags: [...endTags(u, v), [lca, "LCA"]] }) }),
  };
}
