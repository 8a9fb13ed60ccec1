// Puts the values of a form's fields among the text of their page.
import { WorkCost } from "@quern/core";
import { Setting, type Span } from "@quern/pages/span";
import { startsRightToLeft } from "@quern/pages/text/bidi";
import type { ShownField } from "../forms/widgets.js";
import type { Host } from "../host.js";
import type { PageCanvas } from "./page-canvas.js";

/** In points. A value that is set here has this size, unless its box is too low. */
const USUAL_SIZE = 10;
/** In points: viewers keep text this far from the sides of its box. */
const PADDING = 2;
// In ems.
const TYPICAL_ADVANCE = 0.5;
const SPACE_WIDTH = 0.28;
const LEADING = 1.2;
const MIDDLE_OF_A_LETTER = 0.3;
const FARTHEST_FROM_LABEL_BASELINE = 0.6;

/** Sets a field's text in its box, as a viewer does for want of an appearance. The widths of its words are estimates. */
export function setFieldText({ box, text, isMultiline, alignment }: ShownField, canvas: PageCanvas): void {
  const [width, height] = [box.right - box.left - 2 * PADDING, box.bottom - box.top];
  const setting = new Setting(canvas.shared.fonts.substitute.style);
  const size = Math.min(USUAL_SIZE, height);
  setting.size = size;
  canvas.shared.store.host.countWork(text.length * WorkCost.item);
  const lines = isMultiline ? wrapped(text, width / (TYPICAL_ADVANCE * size)) : [wordsOf(text)];
  const leading = Math.min(LEADING * size, height / lines.length);
  for (const [index, words] of lines.entries()) {
    const middle = isMultiline ? box.top + (index + 0.5) * leading : box.top + height / 2;
    setting.baseline = middle + MIDDLE_OF_A_LETTER * size;
    canvas.text.place(setting);
    const spaces = (words.length - 1) * SPACE_WIDTH * size;
    const letters = words.join("").length;
    const advance = Math.max(0.1, Math.min(TYPICAL_ADVANCE * size, (width - spaces) / letters));
    let left = box.left + PADDING + alignment * Math.max(0, width - spaces - letters * advance);
    // Glyphs are collected from the left.
    for (const word of startsRightToLeft(text) ? words.toReversed() : words) {
      canvas.text.addWord(word, left, left + word.length * advance);
      left += word.length * advance + SPACE_WIDTH * size;
    }
  }
}

function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

function wrapped(text: string, lettersInALine: number): string[][] {
  return text.split(/[\r\n]+/).flatMap((paragraph) => {
    const lines: string[][] = [];
    let length = Infinity;
    for (const word of wordsOf(paragraph)) {
      length += word.length + 1;
      if (length > lettersInALine) {
        lines.push([]);
        length = word.length;
      }
      lines.at(-1)?.push(word);
    }
    return lines;
  });
}

/**
 * A value is centred in its box, a little off the line of its label. This moves it onto that line, and in a tagged file
 * into the label's element. Where its line has no text, the label is the nearest above.
 */
export function alignWithLabels(values: readonly Span[], labels: readonly Span[], host: Host): void {
  host.countWork(values.length * labels.length);
  for (const value of values) {
    const isBeside = (label: Span): boolean =>
      Math.abs(label.baseline - value.baseline) < FARTHEST_FROM_LABEL_BASELINE * Math.min(value.size, label.size);
    const beside = nearest(value, labels, isBeside);
    value.mark = (beside ?? nearest(value, labels, ({ baseline }) => baseline < value.baseline))?.mark;
    value.baseline = (beside ?? value).baseline;
  }
}

function nearest(value: Span, labels: readonly Span[], qualifies: (label: Span) => boolean): Span | undefined {
  let [least, found]: [number, Span | undefined] = [Infinity, undefined];
  for (const label of labels) {
    if (label.angle !== value.angle || !qualifies(label)) continue;
    const across = Math.max(label.left - value.right, value.left - label.right, 0);
    const distance = across + Math.abs(label.baseline - value.baseline);
    if (distance < least) [least, found] = [distance, label];
  }
  return found;
}
