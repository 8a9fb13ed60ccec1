// The `data-box` of blocks: whole points on the page as it is shown.
import { type Box, turn } from "../geometry.js";
import { type Block, forEachText } from "../layout/blocks.js";
import type { Line } from "../layout/line.js";

export function formatBox({ left, top, right, bottom }: Box): string {
  return `${Math.floor(left)} ${Math.floor(top)} ${Math.ceil(right)} ${Math.ceil(bottom)}`;
}

/** One box for each run of lines that stand under each other. */
export function placeOfLines(lines: readonly Line[]): string {
  let place = "";
  for (let from = 0, to = 1; from < lines.length; from = to++) {
    const first = lines[from] as Line;
    const box = { left: first.left, top: first.top, right: first.right, bottom: first.bottom };
    for (let line = lines[to]; line && isUnder(line, lines[to - 1] as Line, box); line = lines[++to]) {
      box.left = Math.min(box.left, line.left);
      box.right = Math.max(box.right, line.right);
      box.bottom = Math.max(box.bottom, line.bottom);
    }
    place += (place && ", ") + formatBox(first.angle === 0 ? box : turn(box, first.angle));
  }
  return place;
}

function isUnder(line: Line, above: Line, box: Box): boolean {
  const WIDEST_STEP = 3;
  const step = (line.baseline - above.baseline) / line.size;
  const isBeside = line.left > box.right + 2 * line.size || line.right < box.left - 2 * line.size;
  return line.angle === above.angle && step > -0.5 && step < WIDEST_STEP && !isBeside;
}

/** The box around all text in some blocks, on the page. */
export function boxOfText(blocks: readonly Block[]): Box | undefined {
  let all: Box | undefined;
  forEachText(blocks, ({ lines }) => {
    for (const line of lines) {
      const { left, top, right, bottom } = line.angle === 0 ? line : turn(line, line.angle);
      all = all
        ? {
            left: Math.min(all.left, left),
            top: Math.min(all.top, top),
            right: Math.max(all.right, right),
            bottom: Math.max(all.bottom, bottom),
          }
        : { left, top, right, bottom };
    }
  });
  return all;
}
