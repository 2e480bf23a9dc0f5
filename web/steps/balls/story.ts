// A union of balls: spread their radii over the virtual tree, then subtract overlaps or count region by region.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { groupsView, heading } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { Centroids } from "./centroids.js";
import { Overlaps } from "./overlaps.js";
import { Regions } from "./regions.js";
import { Spread } from "./spread.js";
import { ballOf, unionOf } from "./tree.js";

const MOST_BALLS_LISTED = 8;

const dividesTree = ({ trace }: Stage): boolean => trace.algorithm === "centroid";

function ballsScene(stage: Stage, balls: readonly Ball[]): Scene {
  const widest = new Map(
    balls.toSorted((a, b) => a.radius - b.radius).map(({ centre, radius }) => [centre, radius]),
  );
  const tags = [...widest].map(([centre, radius]): Tag => [centre, `r=${radius}`]);
  const groups = balls.slice(0, MOST_BALLS_LISTED).map((ball) => ({
    name: `Within ${ball.radius} of ${stage.name(ball.centre)}`,
    members: ballOf(stage, ball).map((vertex) => stage.mark(vertex)),
  }));
  const hint = balls.length > groups.length ? `The first ${groups.length} of ${balls.length}.` : "";
  return {
    marks: stage.light({ vertices: unionOf(stage, balls), named: [...widest.keys()], tags }),
    below: groups.length ? html`${heading("Balls", hint)}${groupsView("Balls", groups)}` : undefined,
  };
}

/** With `slowly`, the virtual tree is built stage by stage. */
function tellQuery(
  stage: Stage,
  centroids: Centroids,
  query: number,
  events: TraceEvent[],
  slowly: boolean,
): Step[] {
  const balls = stage.testCase.operations[query]?.balls ?? [];
  const say = (caption: string): Step => ({
    caption,
    code: ["read_balls"],
    scene: () => ballsScene(stage, balls),
  });
  const answer = `the answer to query ${query + 1} is ${stage.trace.answers[query]}.`;
  if (!balls.length) return [say(`There are no balls, so ${answer}`)];
  const covering = events
    .filter((event) => event.kind === "centre")
    .find(({ radius, farthest }) => radius >= farthest);
  if (covering)
    return [
      say(
        `No vertex is more than ${plural(covering.farthest, "edge")} from vertex ${stage.name(covering.vertex)}, so its ball covers the whole tree, and ${answer}`,
      ),
    ];

  const asking = say(
    `Query ${query + 1} asks how many vertices its ${balls.length > 1 ? `${balls.length} balls cover. A vertex that lies in several counts only once` : "one ball covers"}.`,
  );
  const spread = new Spread(stage, balls, events);
  const Counting = dividesTree(stage) ? Regions : Overlaps;
  return [
    asking,
    ...spread.tell(slowly),
    ...new Counting(stage, centroids, spread).tell(events, query, slowly),
  ];
}

export function tellBalls(stage: Stage): Step[] {
  const centroids = new Centroids(stage);
  const byQuery: TraceEvent[][] = [];
  for (const event of stage.trace.events)
    if (event.kind === "query") byQuery.push([]);
    else byQuery.at(-1)?.push(event);
  const firstBuilt = byQuery.findIndex((events) => events.some(({ kind }) => kind === "virtual"));
  const plan = dividesTree(stage)
    ? "divide the tree into regions, in each of which only one ball matters"
    : "add up the sizes of some balls, and subtract their overlaps";
  return [
    {
      caption: `A ball is the vertices within some number of edges, its radius, of a centre. Each query gives some balls, and asks how many vertices they cover together. The plan is to ${plan}.`,
      code: ["main"],
      scene: () => ({ marks: stage.plain, legend: "" }),
    },
    ...centroids.tellLevels(),
    ...byQuery.flatMap((events, query) =>
      tellQuery(stage, centroids, query, events, query === firstBuilt).map((step) => ({ ...step, query })),
    ),
  ];
}
