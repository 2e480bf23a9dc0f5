// The view of each family of traces. A new one is a row here, with its style sheet if it has one.
import type { TraceFamily } from "../../wasm/package/trace/events.js";
import { tellBalls } from "./balls/story.js";
import { tellCuts } from "./cuts/story.js";
import heavyStyles from "./heavy/heavy.css";
import { tellHeavyPaths } from "./heavy/story.js";
import { tellClimbing } from "./lca/climbing.js";
import { tellLifting } from "./lca/lifting.js";
import { tellMerging } from "./mo/merging.js";
import moStyles from "./mo/mo.css";
import { tellPathWindow } from "./mo/path-window.js";
import { tellRange } from "./mo/range.js";
import { tellPathInTime, tellRangeInTime } from "./mo/time.js";
import { tellTour } from "./mo/tour.js";
import panelStyles from "./panels.css";
import type { Storyteller } from "./story.js";

export const storytellers: Record<TraceFamily, Storyteller> = {
  balls: tellBalls,
  cuts: tellCuts,
  "mo-tour": tellTour,
  "mo-range": tellRange,
  "mo-walk": tellPathWindow,
  "mo-time-range": tellRangeInTime,
  "mo-time-walk": tellPathInTime,
  "small-to-large": tellMerging,
  "heavy-paths": tellHeavyPaths,
  "lca-lifting": tellLifting,
  "lca-climb": tellClimbing,
};

export const sceneStyles = [heavyStyles, moStyles, panelStyles];
