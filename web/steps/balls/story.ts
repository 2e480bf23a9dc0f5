// A union of balls: spread their reach over the virtual tree, divide the tree among them, and count each part.
import { html } from "lit";
import type { Ball } from "../../../wasm/package/case.js";
import type { TraceEvent } from "../../../wasm/package/trace/events.js";
import { plural } from "../../common/words.js";
import { groupsView, heading } from "../panels.js";
import type { Stage, Tag } from "../stage.js";
import type { Scene, Step } from "../story.js";
import { Centroids } from "./centroids.js";
import { Parts } from "./parts.js";
import { Spread } from "./spread.js";
import { ballOf, unionOf } from "./tree.js";

const MOST_BALLS_LISTED = 8;

function ballsScene(stage: Stage, balls: readonly Ball[], focus?: Ball): Scene {
  const shown = focus ? [focus] : balls;
  const widest = new Map(
    shown.toSorted((a, b) => a.radius - b.radius).map(({ centre, radius }) => [centre, radius]),
  );
  const tags = [...widest].map(([centre, radius]): Tag => [centre, `r=${radius}`]);
  const groups = balls.slice(0, MOST_BALLS_LISTED).map((ball) => ({
    name: `Within ${ball.radius} of ${stage.name(ball.centre)}`,
    members: ballOf(stage, ball).map((vertex) => stage.mark(vertex)),
    focus: ball === focus,
  }));
  const hint = balls.length > groups.length ? `The first ${groups.length} of ${balls.length}.` : "";
  return {
    marks: stage.light({ vertices: unionOf(stage, shown), named: [...widest.keys()], tags }),
    below: groups.length ? html`${heading("Balls", hint)}${groupsView("Balls", groups)}` : undefined,
  };
}

/** With `slowly`, each ball has a step. */
function tellQuery(
  stage: Stage,
  centroids: Centroids,
  query: number,
  events: TraceEvent[],
  slowly: boolean,
): Step[] {
  const balls = stage.testCase.operations[query]?.balls ?? [];
  const say = (caption: string, focus?: Ball): Step => ({
    caption,
    scene: () => ballsScene(stage, balls, focus),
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

  const overlap =
    balls.length > 1 ? "; adding up their sizes would count twice any vertex that two of them share" : "";
  const steps = [
    say(
      `Query ${query + 1} asks how many vertices its ${balls.length > 1 ? `${balls.length} balls cover` : "one ball covers"}${overlap}.`,
    ),
  ];
  if (slowly && balls.length > 1)
    for (const [i, ball] of balls.slice(0, MOST_BALLS_LISTED).entries()) {
      const reach = `${plural(ball.radius, "edge")} of vertex ${stage.name(ball.centre)}`;
      steps.push(
        say(`Ball ${i + 1} is everything within ${reach}: ${stage.names(ballOf(stage, ball))}.`, ball),
      );
    }
  const spread = new Spread(stage, balls, events);
  steps.push(...spread.tell());
  return [...steps, ...new Parts(stage, centroids, spread).tell(events, query)];
}

export function tellBalls(stage: Stage): Step[] {
  const centroids = new Centroids(stage);
  const byQuery: TraceEvent[][] = [];
  for (const event of stage.trace.events)
    if (event.kind === "query") byQuery.push([]);
    else byQuery.at(-1)?.push(event);
  const firstCounted = byQuery.findIndex((events) => events.some(({ kind }) => kind === "ball"));
  return [
    {
      caption:
        "A ball is the vertices within some radius of a centre, and each query asks how many its balls cover together; the plan is to divide the tree into parts where only one ball matters.",
      scene: () => ({ marks: stage.plain, legend: "" }),
    },
    ...centroids.tellRounds(),
    ...byQuery.flatMap((events, query) =>
      tellQuery(stage, centroids, query, events, query === firstCounted).map((step) => ({ ...step, query })),
    ),
  ];
}
