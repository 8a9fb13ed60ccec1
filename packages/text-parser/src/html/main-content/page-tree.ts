import { BLOCKS, HEADINGS, UNRENDERED } from "../elements.js";
import type { TagAttributes } from "../tag-reader.js";
import { NO_ATTRIBUTES, type TreeEvent } from "../tree-events.js";
import { CAPTION, type Hint, hintOf, isSignature, POPUP, wordsOf } from "./hints.js";

/** The first and the last of some events, by their places in the page's list. */
export interface Range {
  readonly start: number;
  end: number;
}

/** Lengths are in characters without white space. A Chinese or Japanese one counts for several. */
export interface Measure {
  length: number;
  linkLength: number;
}

/** A block, or an inline element that has a hint and starts a line. Its measure takes in all inside it. */
export interface Box extends Range, Measure {
  readonly name: string;
  readonly attributes: TagAttributes;
  readonly classWords: string;
  hint: Hint | undefined;
  /** Whether it holds an author's name or a date, other than in comments. */
  isSigned: boolean;
  readonly parent: Box | undefined;
  readonly children: Box[];
  readonly lines: Line[];
  /** The nearest heading, code, table, list, quotation or figure that it is or lies in. */
  readonly setting: "heading" | "code" | "table" | "list" | "quote" | "figure" | undefined;
}

/** Text between the edges of blocks, or between empty lines. */
export interface Line extends Range, Measure {
  readonly box: Box;
  text: string;
  /** Where its last link leads. */
  href: string | undefined;
}

export interface PageTree {
  readonly root: Box;
  /** In the page's order, so each comes before those inside it. */
  readonly boxes: readonly Box[];
  readonly lines: readonly Line[];
}

const SETTINGS: ReadonlyMap<string, Box["setting"]> = new Map([
  ...[...HEADINGS].map((name) => [name, "heading"] as const),
  ["pre", "code"],
  ["td", "table"],
  ["th", "table"],
  ["li", "list"],
  ["dl", "list"],
  ["blockquote", "quote"],
  ["figure", "figure"],
]);
const ANCHORED = /^(section|p|dl|dt|dd)$/;
const SPELLED_OUT = /^\s*(https?:\/\/|www\.)/;
const IDEOGRAPH_LENGTH = 2.5;

/** The boxes and lines of a page, from all its events. */
export function buildPageTree(events: readonly TreeEvent[]): PageTree {
  const root = createBox("body", NO_ATTRIBUTES, "", undefined, -1);
  root.end = events.length;
  const boxes = [root];
  const lines: Line[] = [];
  /** For each open element, the box that was current before it. */
  const outer: Box[] = [];
  let box = root;
  let line: Line | undefined;
  /** The line that a control in it has interrupted. */
  const interrupted = new Map<Box, Line | undefined>();
  let unrenderedFrom = 0;
  let href: string | undefined;
  let breaks = 0;

  for (const [at, { kind, name, attributes, text }] of events.entries()) {
    if (isSignature(name, attributes)) box.isSigned = true;
    if (kind === "open") {
      outer.push(box);
      if (unrenderedFrom) continue;
      if (UNRENDERED.has(name) && !attributes.has("shadowrootmode")) unrenderedFrom = outer.length;
      const isBlock = BLOCKS.has(name);
      // In code, classes such as `comment` are a highlighter's. A heading's id is made from its words.
      const classWords = box.setting === "code" ? "" : wordsOf(attributes, HEADINGS.has(name) || ANCHORED.test(name));
      const hint = hintOf(name, attributes, classWords);
      // Inside a sentence, a date or an author's name is part of the text.
      const standsApart = hint === "unseen" || (hint && (!line || box.setting === "figure" || POPUP.test(classWords)));
      if (unrenderedFrom || !(isBlock || standsApart || (!line && CAPTION.test(classWords)))) continue;
      const parent = box;
      box = createBox(name, attributes, classWords, parent, at);
      box.hint = hint;
      parent.children.push(box);
      boxes.push(box);
      if (!isBlock) interrupted.set(box, line);
      line = undefined;
    } else if (kind === "close") {
      if (outer.length === unrenderedFrom) unrenderedFrom = 0;
      const parent = outer.pop() ?? root;
      if (parent === box) continue;
      box.end = at;
      line = interrupted.get(box);
      box = parent;
    } else if (unrenderedFrom) continue;
    else if (name === "a") href = attributes.get("href");
    else if (name === "br" || name === "hr") {
      if (++breaks > 1 || name === "hr") line = undefined;
    } else if (kind === "text") {
      const length = lengthOf(text);
      if (length === 0 && !line) continue;
      if (length > 0) breaks = 0;
      if (!line) {
        line = { box, start: at, end: at, length: 0, linkLength: 0, text: "", href: undefined };
        lines.push(line);
        box.lines.push(line);
      }
      line.end = at;
      line.text += text;
      line.length += length;
      // An address that is spelled out is there to be read, and so is a heading that links to itself.
      if (href === undefined || SPELLED_OUT.test(text) || (box.setting === "heading" && href.includes("#"))) continue;
      line.linkLength += length;
      line.href = href;
    }
  }
  for (const each of boxes.toReversed()) {
    each.isSigned ||= each.children.some((child) => child.isSigned && child.hint !== "comments");
    for (const part of [...each.lines, ...each.children]) {
      each.length += part.length;
      each.linkLength += part.linkLength;
    }
  }
  return { root, boxes, lines };
}

export function isInside(inner: Range, outer: Range): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

function createBox(
  name: string,
  attributes: TagAttributes,
  classWords: string,
  parent: Box | undefined,
  start: number,
): Box {
  const inherited = parent?.setting;
  const setting =
    inherited === "code" || inherited === "quote"
      ? inherited
      : CAPTION.test(classWords)
        ? "figure"
        : (SETTINGS.get(name) ?? inherited);
  const measure = { length: 0, linkLength: 0 };
  return {
    name,
    attributes,
    classWords,
    hint: undefined,
    isSigned: false,
    parent,
    children: [],
    lines: [],
    setting,
    start,
    end: start,
    ...measure,
  };
}

function lengthOf(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x20 && code !== 0xa0) length += code >= 0x3040 && code < 0xd7b0 ? IDEOGRAPH_LENGTH : 1;
  }
  return length;
}
