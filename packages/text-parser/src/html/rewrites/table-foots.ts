import { depthChange, HeldEvents, type TreeSink } from "../tree-events.js";

const MAX_HELD_EVENTS = 20_000;

/** HTML 4 put `tfoot` before the body. A browser shows it last (CSS 2.2, 17.2). */
export function withTableFootsLast(next: TreeSink): TreeSink {
  let depth = 0;
  let reading: HeldEvents | undefined;
  /** Whole foots, each with the depth of its table. */
  const waiting: { readonly depth: number; readonly foot: HeldEvents }[] = [];
  return (event) => {
    if (reading) {
      reading.add(event);
      if (reading.depth === 0) waiting.push({ depth, foot: reading });
      else if (reading.events.length > MAX_HELD_EVENTS) {
        depth += reading.depth;
        reading.release(next);
      } else return;
      reading = undefined;
      return;
    }
    const startsFoot = event.kind === "open" && event.name === "tfoot";
    if ((startsFoot || event.kind === "close") && waiting.at(-1)?.depth === depth) waiting.pop()?.foot.release(next);
    if (startsFoot) reading = new HeldEvents(event);
    else {
      depth += depthChange(event);
      next(event);
    }
  };
}
