// The player's stories, told in Node.
import { treeq } from "../support/treeq.mjs";
import { importSource } from "../web/source.mjs";

const withoutDom = { platform: "node", loader: { ".css": "empty" } };
const { createHandlers } = await importSource("web/worker/requests.ts");
const { Stage } = await importSource("web/steps/stage.ts");
const { storytellers } = await importSource("web/steps/stories.ts", withoutDom);
const handlers = createHandlers(treeq, treeq);
let key = 0;

export async function stepsOf(problem, algorithm, input) {
  const job = { key: ++key, problem: problem.id, input };
  const traced = await handlers.trace({ job, algorithm, caseIndex: 0 });
  return storytellers[traced.trace.family](new Stage(problem, traced));
}
