import type { TreeSink } from "../tree-events.js";
import { withoutLineNumbers } from "./line-numbers.js";
import { withoutMathJaxCopies } from "./mathjax.js";
import { withPageNumbersApart } from "./page-numbers.js";
import { withRubyAfterWords } from "./ruby.js";
import { withTableFootsLast } from "./table-foots.js";
import { withWordLists } from "./word-lists.js";

const REWRITES = [
  withoutMathJaxCopies,
  withoutLineNumbers,
  withTableFootsLast,
  withWordLists,
  withRubyAfterWords,
  withPageNumbersApart,
];

/** Turns markup that only looks right in a browser into what it means. Each rewrite holds back a bounded part. */
export function rewritten(sink: TreeSink): TreeSink {
  return REWRITES.reduceRight((next, rewrite) => rewrite(next), sink);
}
