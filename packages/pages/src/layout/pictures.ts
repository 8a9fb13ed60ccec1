// Pictures that no tag places, among the blocks of their page.
import type { Box } from "../geometry.js";
import type { Picture } from "../picture.js";
import type { Work } from "../work.js";
import { type Block, type Figure, isText } from "./blocks.js";

export function figureOf(picture: Picture): Figure {
  return { kind: "figure", box: picture.box, description: undefined, picture, labels: [] };
}

/** Puts each picture before the first block that is under it, or at the end. */
export function withPictures(blocks: readonly Block[], pictures: readonly Picture[], work: Work): Block[] {
  work.countWork(blocks.length * pictures.length);
  let due = pictures;
  const placed = blocks.flatMap((block) => {
    const box: Box | undefined = isText(block) ? block : "box" in block ? block.box : undefined;
    const isAbove = ({ box: { left, top, right } }: Picture): boolean =>
      box !== undefined && top < box.top && left < box.right && right > box.left;
    const above = due.filter(isAbove);
    if (above.length > 0) due = due.filter((picture) => !isAbove(picture));
    return [...above.map(figureOf), block];
  });
  return placed.concat(due.map(figureOf));
}
