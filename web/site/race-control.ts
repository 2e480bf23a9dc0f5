// The Compare tab's race: starts it, holds it while another tab is shown, and drops it with its problem.
import type { Problem } from "../../wasm/package/catalogue.js";
import { usualAlgorithms, usualColumns } from "../../wasm/timing/plan.js";
import { Race, type RaceOptions } from "../../wasm/timing/race.js";
import { COMPARE_VIEW } from "../components/views.js";
import { Engine } from "../engine/engine.js";
import { samplerOf, until } from "../engine/sampler.js";
import type { Workspace } from "../model/workspace.js";

import { ProgramControl } from "../program/control.js";
import { RaceGuest } from "./race-guest.js";

export const SCALING_VIEW = "scaling";

export class RaceControl {
  static readonly #all = new WeakMap<Workspace, RaceControl>();
  /** The one chosen for the next race. */
  size = 0;
  /** Whether the next race takes in the user's own program. */
  invitesProgram = false;
  guest: RaceGuest | undefined;
  #problem: Problem | undefined;
  #started: Race | undefined;
  #run = new AbortController();

  static of(workspace: Workspace): RaceControl {
    const control = RaceControl.#all.get(workspace) ?? new RaceControl(workspace);
    RaceControl.#all.set(workspace, control);
    return control;
  }

  private constructor(private readonly workspace: Workspace) {
    workspace.addEventListener("change", () => this.#followProblem());
    this.#followProblem();
  }

  /** The latest, or else the one that `start` would run. */
  get race(): Race {
    return this.#started ?? this.#prepare(new Engine());
  }

  start(): void {
    this.stop();
    const programs = ProgramControl.of(this.workspace);
    const isInvited = this.invitesProgram && !programs.isTemplate;
    this.guest = isInvited ? new RaceGuest(programs, programs.program, this.#run.signal) : undefined;
    const engine = new Engine();
    this.#started = this.#prepare(engine);
    void this.#started.run().finally(() => engine.stop());
    this.workspace.changed();
  }

  stop(): void {
    this.#run.abort();
    this.#run = new AbortController();
  }

  #followProblem(): void {
    const { problem } = this.workspace.setup;
    if (problem === this.#problem) return;
    this.stop();
    this.#problem = problem;
    this.#started = this.guest = undefined;
    this.invitesProgram = false;
    this.size = problem.judge.vertices.most;
  }

  #prepare(engine: Engine): Race {
    const { workspace, size, guest } = this;
    const { problem, algorithms } = workspace.setup;
    const { signal } = this.#run;
    // Whatever else the page is computing would be timed too.
    const hasTheFloor = (): boolean =>
      !workspace.busy && [COMPARE_VIEW, SCALING_VIEW].includes(workspace.setup.view);
    let key = 0;
    const samplerFor: RaceOptions["samplerFor"] = (input) => {
      const sampler = samplerOf(engine, { key: ++key, problem: problem.id, input }, signal);
      return (...request) => until(hasTheFloor, workspace, "change", signal).then(() => sampler(...request));
    };
    return new Race({
      algorithms: algorithms.length > 1 ? algorithms : usualAlgorithms(problem),
      columns: usualColumns(problem),
      size,
      samplerFor,
      afterLane:
        guest && ((lane) => until(hasTheFloor, workspace, "change", signal).then(() => guest.time(lane))),
      signal,
      onProgress: () => workspace.changed(),
    });
  }
}
