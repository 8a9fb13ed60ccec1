import type { ContentHandler } from "../../events/content-handler.js";
import { requireOneOf } from "../../parse/options.js";
import { ContinuationJoiner } from "./continuation-joiner.js";
import { RunningHeadFilter, type RunningHeads } from "./running-head-filter.js";

/** Puts before `handler` the steps that turn printed pages into the text that a person reads. */
export function readingFlow(handler: ContentHandler, runningHeads: RunningHeads = "once"): ContentHandler {
  requireOneOf("runningHeads", runningHeads, ["once", "all", "none"]);
  const joiner = new ContinuationJoiner(handler);
  return runningHeads === "all" ? joiner : new RunningHeadFilter(joiner, runningHeads);
}
