// A race as a table of algorithms by inputs.
import { html, nothing } from "lit";
import type { Problem } from "../../wasm/package/catalogue.js";
import { agreementOn, type Cell, cellsOf } from "../../wasm/timing/cells.js";
import type { Column } from "../../wasm/timing/plan.js";
import type { Lane, Race } from "../../wasm/timing/race.js";
import { plusOrMinus } from "../../wasm/timing/statistics.js";

/** A ratio from here up is marked as far behind. */
const FAR_BEHIND = 10;
/** The ratio that fills a cell's bar, whose scale is logarithmic. */
const FULL_BAR = 30;

const GLOSSES: Record<string, string> = {
  random: "shallow and bushy",
  chain: "one long path",
  binary: "complete and balanced",
  star: "all hang from the root",
  "long-binary": "a binary tree of long paths",
  "two-legs/alternating": "ends jump between two legs",
  cycle: "one long cycle",
  cactus: "many small cycles",
  "random/far-ends": "long ranges",
  "random/rare-long": "a few long among short",
};

const glossOn = ({ name }: Column, { structure }: Problem): string | undefined =>
  structure === "sequence" && name === "random" ? "any ranges" : GLOSSES[name];

function toneOf({ place }: Cell, { comparison }: Lane): string {
  if (!place) return "";
  const { entry, rank, ratio = 0 } = place;
  if (entry.agrees === false || entry.failure) return "wrong";
  if (!comparison?.complete) return "provisional";
  if (rank === "fastest" || rank === "tie") return "leads";
  return entry.overMs || ratio >= FAR_BEHIND ? "behind" : "";
}

function cellView(cell: Cell, lane: Lane, running: boolean, open: () => void) {
  const { time, ratio, note, place } = cell;
  if (!place || !(time || note)) return html`<td class="blank">${running && place ? "…" : ""}</td>`;
  const { spread, entry } = place;
  const samples = entry.samples.length;
  const method = spread && samples > 1 ? `Median of ${samples} samples, ± ${plusOrMinus(spread)}%. ` : "";
  const share = Math.min(1, Math.log(Math.max(1, place.ratio ?? 1)) / Math.log(FULL_BAR));
  // The heading's button opens the same input, so the keyboard need not stop at every cell.
  return html`
    <td class=${toneOf(cell, lane)} data-rank=${(lane.comparison?.complete && place.rank) || nothing}>
      <button tabindex="-1" title="${method}Open this input" @click=${open}>
        <b class="ratio">${ratio}</b> <span class="note">${note}</span> <span class="time">${time}</span>
        <span class="lag" .style=${`width: ${100 * share}%`}></span>
      </button>
    </td>`;
}

export function raceTable(race: Race, problem: Problem, open: (lane: Lane) => void, guestRow?: unknown) {
  const { algorithms, lanes, state } = race;
  const cells = lanes.map((lane) => cellsOf(lane, algorithms));
  const heading = (lane: Lane) => {
    const [shape, pattern] = lane.column.name.split("/");
    return html`
      <th scope="col">
        <button class="link" title="Open this input"
          @click=${() => open(lane)}><span>${shape}${pattern && html`/<wbr>${pattern}`}</span></button>
        <span class="hint">${glossOn(lane.column, problem)}</span>
      </th>`;
  };
  const row = (id: string, i: number) => {
    const algorithm = problem.algorithms.find((each) => each.id === id);
    const own = lanes.map((lane, j) =>
      cellView(cells[j]?.[i] as Cell, lane, state === "running", () => open(lane)),
    );
    return html`
      <tr data-algorithm=${id}>
        <th scope="row" title=${algorithm?.idea ?? ""}>${id} <span class="hint">${algorithm?.complexity}</span></th>
        ${own}
      </tr>`;
  };
  const agreement = (words: string) => html`<td class=${words === "DIFFER" ? "wrong" : ""}>${words}</td>`;
  return html`
    <table aria-label="Times and ratios" aria-busy=${state === "running"}>
      <thead><tr><th scope="col"><span class="unseen">Algorithm</span></th>${lanes.map(heading)}</tr></thead>
      <tbody>${algorithms.map(row)}${guestRow}</tbody>
      <tfoot>
        <tr><th scope="row">Answers</th>${lanes.map(agreementOn).map(agreement)}</tr>
        <tr><th scope="row">auto picks</th>${lanes.map(({ choice }) => html`<td>${choice}</td>`)}</tr>
      </tfoot>
    </table>`;
}
