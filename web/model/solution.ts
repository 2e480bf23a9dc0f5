import type { Problem } from "../../wasm/package/catalogue.js";
import type { Run } from "../../wasm/package/judge-types.js";
import { isBlank, noText, type Text } from "../common/text.js";
import type { Engine } from "../engine/engine.js";
import { Stopped } from "../engine/errors.js";
import type { Verdict } from "../worker/check.js";
import type { Picture } from "../worker/picture.js";
import type { Job, OwnOutput, Result } from "../worker/protocol.js";

export const ROWS_IN_PAGE = 100;
/** Past this, an input as objects would crowd the tab's memory, so only its answers are shown. */
const MOST_BROWSED_BYTES = 48 * 2 ** 20;

/**
 * A solved input, and the parts of it that are in view. The whole stays in the Worker.
 * A call of `show` or `check` that a later one overtakes changes nothing, and rejects with `Stopped`.
 */
export class Solution {
  page: Result<"rows"> | undefined;
  picture: Picture | undefined;
  verdict: Verdict | undefined;
  /** The output that `verdict` is about. */
  checked = noText;
  readonly browsable: boolean;
  #own: OwnOutput | undefined;
  #shows = 0;
  #checks = 0;

  constructor(
    private readonly engine: Engine,
    readonly problem: Problem,
    readonly job: Job,
    readonly run: Run,
  ) {
    this.browsable = !(job.input instanceof Blob && job.input.size > MOST_BROWSED_BYTES);
  }

  /**
   * Fetches an operation's page and picture. Gives its index, or 0 if there is none such.
   * With `closely`, an input too large to draw shows the part that the operation touches.
   */
  async show(operation: number, closely: boolean): Promise<number> {
    if (!this.browsable) return 0;
    const { engine, job } = this;
    const turn = ++this.#shows;
    const from = operation - (operation % ROWS_IN_PAGE);
    const page = await engine.ask("rows", { job, from, count: ROWS_IN_PAGE, own: this.#own });
    if (turn !== this.#shows) throw new Stopped();
    if (operation > 0 && operation >= page.total) return this.show(0, false);
    const picture = await engine.ask("picture", { job, operation, closely });
    if (turn !== this.#shows) throw new Stopped();
    this.picture = picture;
    this.page = page;
    return operation;
  }

  /** Gives the operation whose answer is the first to differ. Follow it with `show`, to mark the rows. */
  async check(output: Text): Promise<number | undefined> {
    const { engine, job, browsable } = this;
    const key = ++this.#checks;
    const own = isBlank(output) ? undefined : { key, content: output.content };
    const verdict = own && (await engine.ask("check", { job, own, browsable }));
    if (key !== this.#checks) throw new Stopped();
    [this.verdict, this.checked, this.#own] = [verdict, output, own];
    return verdict?.kind === "differs" ? verdict.row?.index : undefined;
  }

  /** The next operation with a wrong answer, going round from the last to the first. */
  async wrongAfter(operation: number): Promise<number | undefined> {
    return this.#own && this.engine.ask("wrongAfter", { job: this.job, own: this.#own, operation });
  }
}
