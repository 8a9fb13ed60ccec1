// The steps that turn printed pages into the text that a person reads.
import type { ContentHandler } from "../../events/content-handler.js";
import { checkOptions } from "../../options/check-options.js";
import { METHOD_OPTIONS } from "../../options/core-options.js";
import { ContinuationJoiner } from "./continuation-joiner.js";
import { FrameUnwrapper } from "./frame-unwrapper.js";
import { MetadataFileFilter } from "./metadata-file-filter.js";
import { RunningHeadFilter, type RunningHeads } from "./running-head-filter.js";

/** Before `handler`, joins the parts of blocks and unwraps frames. Nothing is left out. */
export function joinedFlow(handler: ContentHandler): ContentHandler {
  return new ContinuationJoiner(new FrameUnwrapper(handler));
}

/** The same, without what would only be noise in Markdown and chunks. */
export function proseFlow(handler: ContentHandler, runningHeads: RunningHeads = "once"): ContentHandler {
  checkOptions(METHOD_OPTIONS, { runningHeads });
  const joined = joinedFlow(handler);
  return new MetadataFileFilter(runningHeads === "all" ? joined : new RunningHeadFilter(joined, runningHeads));
}
