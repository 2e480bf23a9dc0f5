// The requests that only the page makes, and never the element.
import type { Judge } from "../../wasm/package/judge-types.js";
import { readText, textFrom } from "../common/text.js";
import { type Query, withQuery } from "./add-query.js";
import { fillingOf } from "./fill-in.js";
import { problemOf } from "./open-input.js";

/** Looking for a bare list in more would hold up the refusal. */
const MOST_LIST_BYTES = 8 * 2 ** 20;

type Source = { problem: string; content: string | Blob };

export const createPageHandlers = (judge: Judge) => ({
  /** Undefined unless the text is a bare list of edges or parents. */
  filling: async ({ problem, content }: Source) =>
    content instanceof Blob && content.size > MOST_LIST_BYTES
      ? undefined
      : fillingOf(judge, problemOf(judge, problem), await readText(content)),

  addQuery: async ({ problem, content, query }: Source & { query: Query }) => {
    const { text, ...rest } = withQuery(judge, problemOf(judge, problem), await readText(content), query);
    return { input: textFrom(text), ...rest };
  },
});
