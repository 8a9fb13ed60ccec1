import type { ContentHandler } from "../../events/content-handler.js";
import { checkOptions } from "../../options/check-options.js";
import { ContinuationJoiner } from "./continuation-joiner.js";
import { FrameUnwrapper } from "./frame-unwrapper.js";
import { RunningHeadFilter, type RunningHeads } from "./running-head-filter.js";

export const FLOW_OPTIONS = {
  runningHeads: {
    type: "string",
    values: ["once", "all", "none"],
    default: "once",
    description: "How often the text of a running head or foot is kept",
  },
} as const;

/** Puts before `handler` the steps that turn printed pages into the text that a person reads. */
export function readingFlow(handler: ContentHandler, runningHeads: RunningHeads = "once"): ContentHandler {
  checkOptions(FLOW_OPTIONS, { runningHeads });
  const joiner = new ContinuationJoiner(new FrameUnwrapper(handler));
  return runningHeads === "all" ? joiner : new RunningHeadFilter(joiner, runningHeads);
}
