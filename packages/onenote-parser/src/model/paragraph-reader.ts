// Paragraphs and their runs: [MS-ONE] 2.2.23.
import { u32At } from "@quern/toolkit/bytes";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { Id } from "../store/ids.js";
import type { PropertySet } from "../store/property-set.js";
import { EquationBuilder } from "./equations.js";
import type { InkReader } from "./ink.js";
import { type Segment, withLinks } from "./links.js";
import type { ObjectGraph } from "./object-graph.js";
import { Property } from "./schema.js";
import { storedText } from "./stored-text.js";
import { readTags } from "./tags.js";
import { ParagraphStyle } from "./text-styles.js";
import type { Paragraph, Run } from "./types.js";

const OBJECT_MARK = "\ufffc";
const MATH_OBJECT_START = "\ufdd0";
const END_OF_INK_LINE = 0x20027;
const SPECIAL = /[\v\r\ufdd0-\ufdef\ufffc]/;

export class ParagraphReader {
  readonly #graph: ObjectGraph;
  readonly #ink: InkReader;
  readonly #styles = new Map<Id, ParagraphStyle>();

  constructor(graph: ObjectGraph, ink: InkReader) {
    this.#graph = graph;
    this.#ink = ink;
  }

  read(properties: PropertySet): Paragraph {
    const style = this.#style(properties.ids(Property.paragraphStyle)[0] ?? 0);
    const text = storedText(properties);
    return {
      kind: "paragraph",
      style: style.name,
      runs: text ? this.#runs(withLinks(text, segmentsOf(text, properties, style), properties), properties) : [],
      rightToLeft: properties.flag(Property.rightToLeft),
      tags: readTags(this.#graph, properties),
    };
  }

  #style(id: Id): ParagraphStyle {
    let style = this.#styles.get(id);
    if (!style) {
      style = new ParagraphStyle(this.#graph, id);
      this.#styles.set(id, style);
    }
    return style;
  }

  /** Neighbouring runs of math make one equation. */
  #runs(segments: readonly Segment[], properties: PropertySet): Run[] {
    const runs: Run[] = [];
    const data = properties.sets(Property.runData);
    const words = this.#graph.children(properties, Property.runObjects).reverse();
    let equation: EquationBuilder | undefined;
    const endEquation = (): void => {
      const finished = equation?.finish();
      if (finished?.latex) runs.push(finished);
      equation = undefined;
    };
    const placeWord = (): void => {
      const word = words.pop();
      const ink = word && this.#ink.inline(word);
      if (ink) runs.push(ink);
    };

    for (const { text, style, link, index } of segments) {
      const { format, isMath } = style;
      const special = SPECIAL.test(text);
      if (isMath || equation?.isInsideObject || (special && text.includes(MATH_OBJECT_START))) {
        equation ??= new EquationBuilder();
        equation.add(text, data[index], isMath);
        continue;
      }
      if (equation) endEquation();
      for (const part of special ? text.split(/(\ufffc)/) : [text]) {
        const shown = part === OBJECT_MARK ? gapOf(data[index]) : special ? withoutMarks(part) : part;
        if (shown === undefined) placeWord();
        else if (shown) runs.push({ kind: "text", text: mapSymbolFont(shown, format.font), format, link });
      }
    }
    endEquation();
    while (words.length > 0) placeWord();
    return runs;
  }
}

/** In handwriting, an object mark may stand for a space or the end of a line, not for a word. */
function gapOf(data: PropertySet | undefined): string | undefined {
  const kind = data?.number(Property.inkGapKind);
  if (kind === END_OF_INK_LINE) return "\n";
  return kind !== undefined || data?.has(Property.inkGapWidth) ? " " : undefined;
}

function withoutMarks(text: string): string {
  return text.replace(/\r\n?|\v/g, "\n").replace(/[\ufdd0-\ufdef]/g, "");
}

function segmentsOf(text: string, properties: PropertySet, paragraphStyle: ParagraphStyle): Segment[] {
  const ends = properties.bytes(Property.runEnds);
  const styles = properties.ids(Property.runStyles);
  const segments: Segment[] = [];
  for (let index = 0, start = 0; start < text.length; index++) {
    const end = ends && index * 4 + 4 <= ends.length ? Math.min(u32At(ends, index * 4), text.length) : text.length;
    if (end <= start) continue;
    segments.push({
      text: text.slice(start, end),
      start,
      index,
      style: paragraphStyle.run(styles[index] ?? 0),
      link: undefined,
    });
    start = end;
  }
  return segments;
}
