import { type Box, boxOf, IDENTITY, type Matrix, multiply, rotation, turn } from "@quern/pages/geometry";
import { type Dict, holderOf } from "../syntax/objects.js";

export const LETTER: Box = { left: 0, top: 0, right: 612, bottom: 792 };

function hasArea({ left, top, right, bottom }: Box): boolean {
  return right > left && bottom > top && Number.isFinite(right - left + bottom - top);
}

/** The page as it is shown, and the way there from user space, by the crop box, the rotation and the user unit (7.7.3.3, 14.11.2). */
export function displayOf(page: Dict): { matrix: Matrix; box: Box } {
  const boxAt = (key: string): Box => boxOf(holderOf(page, key).numbers(key, 4) ?? [], IDENTITY);
  const given = boxAt("MediaBox");
  const media = hasArea(given) ? given : LETTER;
  const crop = boxAt("CropBox");
  const shared = {
    left: Math.max(crop.left, media.left),
    top: Math.max(crop.top, media.top),
    right: Math.min(crop.right, media.right),
    bottom: Math.min(crop.bottom, media.bottom),
  };
  const { left, top, right, bottom } = hasArea(shared) ? shared : media;
  const unit = Math.abs(page.number("UserUnit") || 1);
  const degrees = (Math.round((holderOf(page, "Rotate").number("Rotate") ?? 0) / 90) % 4) * 90 || 0;

  const upright = { left: 0, top: 0, right: (right - left) * unit, bottom: (bottom - top) * unit };
  const turned = turn(upright, degrees);
  const flipped = multiply([unit, 0, 0, -unit, -left * unit, bottom * unit], rotation(degrees));
  return {
    matrix: multiply(flipped, [1, 0, 0, 1, -turned.left, -turned.top]),
    box: { left: 0, top: 0, right: turned.right - turned.left, bottom: turned.bottom - turned.top },
  };
}
