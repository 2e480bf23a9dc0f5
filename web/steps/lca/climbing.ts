// The lowest common ancestor by heavy paths: one end climbs until its heavy path holds an ancestor of the other.
import { html } from "lit";
import { fillOf, type Marks } from "../../drawing/marks.js";
import { HEAVY_EDGE_WORDS, heavyPathsOf, heavyPathWords } from "../heavy/decomposition.js";
import { heading } from "../panels.js";
import type { Lighting, Stage } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { tilesView } from "../tiles.js";
import {
  answerWords,
  askingWords,
  endTags,
  openingStep,
  type Query,
  queriesOf,
  wayBetween,
} from "./queries.js";

function fillsOf(stage: Stage): string[] {
  const fills: string[] = [];
  for (const [i, path] of heavyPathsOf(stage).entries()) for (const vertex of path) fills[vertex] = fillOf(i);
  return fills;
}

function heavyScene(
  stage: Stage,
  { vertices, edges }: Marks,
  noted: "size" | "position",
  fills: string[],
): Scene {
  const heavy = stage.preorder
    .filter(({ vertex, top }) => vertex !== top)
    .map(({ vertex }) => stage.edgeAbove(vertex));
  return {
    marks: {
      vertices: vertices.map((mark, v) => ({ ...mark, note: `${stage.place(v)[noted]}`, fill: fills[v] })),
      edges: edges.map((mark, edge) => ({ ...mark, heavy: heavy.includes(edge) })),
    },
    legend: `Small numbers: ${noted === "size" ? "subtree sizes" : "positions in the preorder"}. Thick: heavy edge.`,
  };
}

/** The drawing over the preorder, in which the named vertices are boxed. */
function preorderScene(stage: Stage, lighting?: Lighting): Scene {
  const fills = fillsOf(stage);
  const tiles = stage.preorder.map(({ vertex, position }) => ({
    label: stage.name(vertex),
    fill: fills[vertex],
    count: `${position}`,
    focus: !!lighting?.named?.includes(vertex),
  }));
  return {
    ...heavyScene(stage, lighting ? stage.light(lighting) : stage.plain, "position", fills),
    below: html`${heading("Preorder", "each vertex above its position")}${tilesView("Preorder", tiles)}`,
  };
}

function querySteps(stage: Stage, asked: Query): Step[] {
  const { query, u, v, lca } = asked;
  const placed = (vertex: number): string =>
    `${stage.name(vertex)} (position ${stage.place(vertex).position})`;
  const step = (caption: string, lighting: Lighting): Step => ({
    caption,
    query,
    scene: () => preorderScene(stage, lighting),
  });
  const climbs = asked.events.filter((event) => event.kind === "climb");
  const end = climbs.at(-1)?.to ?? v;
  const lastTop = stage.place(end).top;
  return [
    step(askingWords(stage, asked), { vertices: [], named: [u, v], tags: endTags(u, v) }),
    ...climbs.map(({ from, top, to }) =>
      step(
        `The top of v’s heavy path, ${placed(top)}, comes after u = ${placed(u)}, so no ancestor of u is on that heavy path. v climbs from ${stage.name(from)} to the top’s parent, ${stage.name(to)}.`,
        { vertices: wayBetween(stage, from, to), named: [u, top], tags: endTags(u, to) },
      ),
    ),
    step(
      `The top of v’s heavy path, ${placed(lastTop)}, does not come after u, so the LCA is on that heavy path. It is the earlier of u = ${placed(u)} and v = ${placed(end)}: ${answerWords(stage, asked)}`,
      {
        vertices: [...wayBetween(stage, u, lca), ...wayBetween(stage, end, lastTop)],
        named: [u, end],
        tags: [...endTags(u, end), [lca, "LCA"]],
      },
    ),
  ];
}

export const tellClimbing = (stage: Stage): Step[] => [
  openingStep(stage),
  { caption: HEAVY_EDGE_WORDS, scene: () => heavyScene(stage, stage.plain, "size", []) },
  { caption: heavyPathWords(stage), scene: () => heavyScene(stage, stage.plain, "size", fillsOf(stage)) },
  {
    caption:
      "The preorder lists the vertices as a depth-first search enters them, so ancestors come first. This search takes heavy edges first. So of two branches that leave one heavy path, the higher is entered later.",
    scene: () => preorderScene(stage),
  },
  ...queriesOf(stage).flatMap((query) => querySteps(stage, query)),
];
