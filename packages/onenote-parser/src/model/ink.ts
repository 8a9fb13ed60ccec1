// Ink and recognised handwriting. Microsoft does not document them; the paths follow the Ink Serialized Format.

import { limitError } from "@quern/core";
import { u32At } from "@quern/toolkit/bytes";
import { guidAt, type Id } from "../store/ids.js";
import type { PropertySet } from "../store/property-set.js";
import { boundsOf, type Stroke, strokesToSvg, UNITS_PER_HALF_INCH, UNITS_PER_POINT } from "./ink-svg.js";
import type { Node, ObjectGraph } from "./object-graph.js";
import { ObjectType, Property } from "./schema.js";
import type { Ink } from "./types.js";

const EXTENDED_GUID_BYTES = 20;

export type Placement = Pick<Stroke, "x" | "y" | "scaleX" | "scaleY">;
const IN_PLACE: Placement = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

interface Word {
  readonly text: string;
  readonly line: number;
  readonly order: number;
}

/** Reads the ink of one page, and gives each recognised word to the ink that it was read in. */
export class InkReader {
  readonly #graph: ObjectGraph;
  readonly #unclaimed = new Set<Word>();
  #wordCount = 0;
  readonly #wordOfStroke = new Map<Id, Word>();

  constructor(graph: ObjectGraph, page: PropertySet) {
    this.#graph = graph;
    const under = (parent: Node): Node[] => graph.children(parent.properties, Property.recognitionChildren);
    for (const [line, node] of graph.children(page, Property.recognition).flatMap(under).entries()) {
      for (const { properties } of under(node).flatMap(under)) {
        this.#addWord(properties.string(Property.wordGuesses), line, this.#strokeIds(properties));
      }
    }
  }

  /** The strokes of an ink container, of the containers in it, or of bare ink data. */
  strokes({ type, properties }: Node, outer = IN_PLACE, depth = 0): Stroke[] {
    const graph = this.#graph;
    if (type === ObjectType.inkData) {
      // Older versions keep a word's guesses with its ink, not in the page's tree of recognised words.
      const [first] = properties.ids(Property.strokes);
      if (first && !this.#wordOfStroke.has(first)) this.#addWord(properties.string(Property.inkGuesses), -1, [first]);
      return graph.children(properties, Property.strokes).flatMap(({ id, properties: stroke }) => {
        const path = stroke.bytes(Property.strokePath);
        return path ? { id, path, pen: graph.shared(stroke.ids(Property.pen)[0]), ...outer } : [];
      });
    }
    if (type !== ObjectType.ink) return [];
    if (depth > graph.limits.elementDepth) {
      graph.report(limitError("elementDepth", graph.limits));
      return [];
    }
    const placement = {
      x: outer.x + (properties.float(Property.x) ?? 0) * UNITS_PER_HALF_INCH,
      y: outer.y + (properties.float(Property.y) ?? 0) * UNITS_PER_HALF_INCH,
      scaleX: properties.float(Property.inkScaleX) || 1,
      scaleY: properties.float(Property.inkScaleY) || 1,
    };
    const parts = [...graph.children(properties, Property.inkData), ...graph.children(properties, Property.content)];
    return parts.flatMap((part) => this.strokes(part, placement, depth + 1));
  }

  /** Ink that stands in an outline. */
  inline(node: Node): Ink | undefined {
    const strokes = this.strokes(node);
    const words = strokes
      .flatMap(({ id }) => this.#wordOfStroke.get(id) ?? [])
      .filter((word) => this.#unclaimed.delete(word));
    return inkOf(strokes, words);
  }

  /** All that was drawn on the page itself, with the words that no other ink has. Call it last. */
  free(strokes: readonly Stroke[]): (Ink & { x: number; y: number }) | undefined {
    const ink = inkOf(strokes, [...this.#unclaimed]);
    const { left, top } = boundsOf(strokes);
    return ink && { ...ink, x: left / UNITS_PER_POINT, y: top / UNITS_PER_POINT };
  }

  /** The best guess comes first. */
  #addWord(guesses: string | undefined, line: number, strokes: readonly Id[]): void {
    const text = guesses?.split("\0", 1)[0];
    if (!text) return;
    const word = { text, line, order: this.#wordCount++ };
    this.#unclaimed.add(word);
    for (const stroke of strokes) this.#wordOfStroke.set(stroke, word);
  }

  #strokeIds(word: PropertySet): Id[] {
    const bytes = word.bytes(Property.wordStrokes) ?? new Uint8Array(0);
    const ids: Id[] = [];
    for (let at = 0; at + EXTENDED_GUID_BYTES <= bytes.length; at += EXTENDED_GUID_BYTES) {
      ids.push(this.#graph.ids.of(guidAt(bytes, at), u32At(bytes, at + 16)));
    }
    return ids;
  }
}

function inkOf(strokes: readonly Stroke[], words: Word[]): Ink | undefined {
  if (strokes.length === 0 && words.length === 0) return undefined;
  const text = words
    .sort((a, b) => a.order - b.order)
    .map(({ text, line }, index) => (index === 0 ? "" : words[index - 1]?.line === line ? " " : "\n") + text)
    .join("");
  return { kind: "ink", recognizedText: text || undefined, svg: () => strokesToSvg(strokes) };
}
