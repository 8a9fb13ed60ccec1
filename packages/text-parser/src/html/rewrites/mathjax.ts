import { scriptKindOf } from "../scripts.js";
import { HeldEvents, type TreeEvent, type TreeSink } from "../tree-events.js";

const DRAWN_COPY = /(?:^|\s)(?:MathJax(?:_\w+)?|MJXc-display)(?:\s|$)/;
const MAX_HELD_EVENTS = 20_000;

/**
 * MathJax 2 keeps a formula in a `script`, and puts a preview and a drawing before it. Those are dropped if the script
 * follows. In a page whose scripts were taken out, they are all that is left.
 */
export function withoutMathJaxCopies(next: TreeSink): TreeSink {
  let copies: HeldEvents | undefined;
  return (event) => {
    if (copies && copies.events.length < MAX_HELD_EVENTS && (copies.depth > 0 || isCopy(event))) {
      copies.add(event);
      return;
    }
    const isSource = copies?.depth === 0 && event.name === "script" && scriptKindOf(event.attributes) === "formula";
    if (!isSource) copies?.release(next);
    copies = isCopy(event) ? new HeldEvents(event) : undefined;
    if (!copies) next(event);
  };
}

function isCopy({ kind, attributes }: TreeEvent): boolean {
  const classes = kind === "open" ? attributes.get("class") : undefined;
  return classes !== undefined && DRAWN_COPY.test(classes);
}
