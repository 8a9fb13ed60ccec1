// Furniture beside the text: running heads in the outer margin, and stamps that are turned.
import { type Box, turn } from "../../geometry.js";
import type { Fragment } from "../fragment.js";
import type { Direction } from "../page.js";
import { type EdgeLine, textBlockOf } from "./edge-lines.js";
import { WIDE_MARGIN } from "./end-lines.js";

/** Shares of the page's height from its top, and of its width from either side. */
const LOWEST_HEAD = 0.3;
const STAMP_MARGIN = 0.1;
const MOST_STAMP_FRAGMENTS = 8;

/** Of the lines beside the text, those that come again, a page number, and the words above that number. */
export function sideHeadsAmong(lines: readonly EdgeLine[], page: Box): EdgeLine[] {
  const height = page.bottom - page.top;
  const [number, ...otherNumbers] = lines.filter(({ isNumber }) => isNumber);
  const isAbove = ({ side, distance }: EdgeLine): boolean =>
    side === number?.side && distance < number.distance && number.distance < LOWEST_HEAD * height;
  const isPageNumber =
    otherNumbers.length === 0 && (number?.countsPages || (/^\d{2,4}$/.test(number?.text ?? "") && lines.some(isAbove)));
  const isRepeatedHead = ({ repeats, distance, text }: EdgeLine): boolean =>
    repeats && distance < WIDE_MARGIN * height && text.length > 3;
  return lines.filter((line) => (isPageNumber && (line === number || isAbove(line))) || isRepeatedHead(line));
}

/** Turned text outside the text block, such as an archive's stamp or a printer's mark. `page` is in the frame of `main`. */
export function stampsIn(turned: Direction, main: Direction, page: Box): Fragment[] {
  const angle = turned.angle - main.angle;
  const text = Math.abs(angle) % 180 === 90 ? textBlockOf(main.fragments) : undefined;
  if (!text) return [];
  const margin = STAMP_MARGIN * (page.right - page.left);
  const stamps = turned.fragments.filter((fragment) => {
    const { left, right } = turn(fragment, angle);
    return right < Math.min(text.left, page.left + margin) || left > Math.max(text.right, page.right - margin);
  });
  return stamps.length > MOST_STAMP_FRAGMENTS ? [] : stamps;
}
