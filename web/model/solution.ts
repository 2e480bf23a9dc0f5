import type { Problem } from "../../wasm/package/catalogue.js";
import type { Run } from "../../wasm/package/judge-types.js";
import { isBlank, type Text } from "../common/text.js";
import type { Engine } from "../engine/engine.js";
import type { Verdict } from "../worker/check.js";
import type { Picture } from "../worker/picture.js";
import type { Job, Result } from "../worker/protocol.js";

export const ROWS_IN_PAGE = 100;
/** Past this, an input as objects would crowd the tab's memory, so only its answers are shown. */
const MOST_BROWSED_BYTES = 48 * 2 ** 20;

/** A solved input, and the parts of it that are in view. The whole stays in the Worker. */
export class Solution {
  page: Result<"rows"> | undefined;
  picture: Picture | undefined;
  verdict: Verdict | undefined;
  readonly browsable: boolean;

  constructor(
    private readonly engine: Engine,
    readonly problem: Problem,
    readonly job: Job,
    readonly run: Run,
  ) {
    this.browsable = !(job.input instanceof Blob && job.input.size > MOST_BROWSED_BYTES);
  }

  /** Fetches an operation's page and picture. Gives its index, or 0 if there is none such. */
  async show(operation: number): Promise<number> {
    if (!this.browsable) return 0;
    const { engine, job } = this;
    const from = operation - (operation % ROWS_IN_PAGE);
    const page = await engine.ask("rows", { job, from, count: ROWS_IN_PAGE });
    if (operation > 0 && operation >= page.total) return this.show(0);
    this.picture = await engine.ask("picture", { job, operation });
    this.page = page;
    return operation;
  }

  /** Gives the operation whose answer is the first to differ. */
  async check(own: Text): Promise<number | undefined> {
    this.verdict = isBlank(own)
      ? undefined
      : await this.engine.ask("check", { job: this.job, own: own.content, browsable: this.browsable });
    return this.verdict?.kind === "differs" ? this.verdict.row?.index : undefined;
  }
}
