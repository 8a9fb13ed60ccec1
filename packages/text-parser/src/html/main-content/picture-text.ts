import { type TreeEvent, tagEvent } from "../tree-events.js";
import { comparable } from "./page-facts.js";
import type { Line } from "./page-tree.js";

const FILE_NAME = /\.(jpe?g|png|gif|webp|svg)$|^\S*[_\d]\S*$/i;
/** Texts that share this many letters at their start say the same. */
const COMPARED_LENGTH = 30;

/**
 * Publishing systems fill a picture's `alt` with its caption, the headline or its file name. The result takes such an
 * `alt` from an `img`, and one that an earlier picture had.
 */
export function altCleaner(lines: readonly Line[], titles: readonly string[]): (picture: TreeEvent) => TreeEvent {
  const keyOf = (text: string): string => comparable(text.slice(0, 3 * COMPARED_LENGTH)).slice(0, COMPARED_LENGTH);
  const said = new Set([...titles, ...lines.map(({ text }) => text.trimStart())].map(keyOf));
  return (picture) => {
    const alt = picture.attributes.get("alt")?.trim();
    if (!alt) return picture;
    const isNew = said.size < said.add(keyOf(alt)).size;
    if (isNew && !FILE_NAME.test(alt)) return picture;
    return tagEvent("leaf", picture.name, new Map(picture.attributes).set("alt", ""));
  };
}
