// treeq compare --shapes: the playground's race, as text or JSON.
import type { Problem, Treeq } from "../package/index.js";
import { agreementOn, cellsOf } from "../timing/cells.js";
import { type Column, columnFrom, usualColumns } from "../timing/plan.js";
import { type Lane, Race, type RaceOptions, rankingOf } from "../timing/race.js";
import type { Sampler } from "../timing/sample.js";
import { count } from "../timing/words.js";
import { exitStatus, Refusal } from "./command.js";
import { sampleOf } from "./contest.js";
import { print, printJson, showProgress, table } from "./print.js";
import { type Fault, lacksRoom, SolverThread } from "./solver-thread.js";

export type RaceSettings = Pick<RaceOptions, "algorithms" | "columns" | "size" | "rounds" | "limitMs">;

export const columnsFrom = (problem: Problem, names: readonly string[]): Column[] => {
  const columns = names.flatMap((name) =>
    name === "usual" ? usualColumns(problem) : columnFrom(problem, name),
  );
  return [...new Map(columns.map((column) => [column.name, column])).values()];
};

function raceTable({ algorithms, lanes }: Race): string {
  const widest = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));
  const columns = lanes.map((lane) => {
    const cells = cellsOf(lane, algorithms);
    const timeWidth = widest(cells.map(({ time }) => time));
    const ratioWidth = widest(cells.map(({ ratio }) => ratio));
    return [
      lane.column.name,
      ...cells.map(
        ({ time, ratio, note }) => `${time.padStart(timeWidth)} ${ratio.padStart(ratioWidth)} ${note}`,
      ),
      agreementOn(lane),
      lane.choice ?? "-",
    ];
  });
  const headings = ["algorithm", ...algorithms, "answers", "auto picks"];
  return table(headings.map((heading, row) => [heading, ...columns.map((column) => `  ${column[row]}`)]));
}

function laneAsData(lane: Lane) {
  const { shape, pattern = "uniform" } = lane.column;
  const algorithms = rankingOf(lane).places.map(({ entry, ran, spread, ratio, rank }) => ({
    algorithm: entry.id,
    status: entry.agrees === false ? "differs" : entry.state === "done" ? "agrees" : entry.state,
    detail: entry.failure,
    rank,
    ...(spread ? { ratio } : { over: entry.overMs, ratioOver: ratio }),
    timing: spread && {
      ran,
      runs: entry.samples.length,
      median: spread.median.total,
      low: spread.low,
      high: spread.high,
    },
  }));
  return { shape, pattern, auto: lane.choice, algorithms };
}

/** Gives the exit status. */
export async function holdRace(treeq: Treeq, problem: Problem, settings: RaceSettings, json: boolean) {
  let thread: SolverThread | undefined;
  const faults: Fault[] = [];
  const samplerFor: RaceOptions["samplerFor"] = async (options): Promise<Sampler> => {
    await thread?.stop();
    const input = new TextEncoder().encode(treeq.generate(problem.id, options));
    const own = new SolverThread({ problem: problem.id, input });
    thread = own;
    return async (algorithm, _warmUp, limitMs) => {
      showProgress(`${options.shape}: ${algorithm}`);
      const reply = await own.run(algorithm, limitMs);
      if (!reply || "run" in reply)
        return reply && { ...sampleOf(reply.run), repeats: 1, output: reply.run.output };
      faults.push(reply.fault);
      throw reply.fault;
    };
  };
  const race = new Race({ ...settings, samplerFor, onProgress() {} });
  await race.run().finally(() => thread?.stop());
  showProgress("");
  if (race.lanes.every((lane) => rankingOf(lane).places.every(({ spread }) => !spread)))
    throw faults[0] ?? new Refusal("no algorithm finished in time; raise --time-limit");

  const { sentences, sound } = race.lesson;
  const agree = sound && faults.every(lacksRoom);
  const { size } = race;
  if (json)
    printJson({ problem: problem.id, size, agree, lesson: sentences, inputs: race.lanes.map(laneAsData) });
  else {
    const method = `Medians at size ${count(size)}, with ratios to the fastest in each column.`;
    print(`${raceTable(race)}\n${[method, ...sentences].join("\n")}\n`);
  }
  return agree ? exitStatus.done : exitStatus.difference;
}
