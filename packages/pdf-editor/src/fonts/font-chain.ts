import type { Dict } from "@quern/pdf-parser/internal/objects";
import bidiFactory, { type Bidi } from "bidi-js";
import { operands } from "../appearance/content.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { objectText } from "../writer/object-text.js";
import type { Typeface } from "./typeface.js";

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** The package's types describe an ES module, and its main file is not one. */
const createBidi = bidiFactory as unknown as () => Bidi;
let bidi: Bidi | undefined;

/** Each character with its marks and joiners. Any kind of space is a space, and other unseen characters are left out. */
export function clustersOf(text: string): string[] {
  const plain = text
    .replace(/[\p{Zs}\t\r\n]/gu, " ")
    .replace(/\u2010|\u2011/g, "-")
    .replace(/(?<![\u0600-\u0dff])[\u200c\u200d]|(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu, "");
  return plain.match(/.(?:\p{M}|\u200c|\u200d)*/gsu) ?? [];
}

interface Run {
  readonly face: Typeface;
  /** Odd for text that runs from right to left. */
  readonly level: number;
  /** Where it starts in the line. */
  readonly start: number;
  text: string;
}

/** Draws each character with the first of several fonts that has it. */
export class FontChain {
  readonly #names = new Map<Typeface, string>();

  /** `own` is the field's font, with the name that it has in the form. */
  constructor(
    readonly pdf: EditablePdf,
    readonly faces: readonly Typeface[],
    readonly own: readonly [Typeface, string] | undefined,
  ) {}

  /** In ems. */
  widthOf(text: string): number {
    this.pdf.host.countWork(text.length);
    return this.#runsOf(text).reduce((width, run) => width + run.face.widthOf(run.text), 0);
  }

  /** The operators that show one line from the current point on. */
  show(text: string, size: number): string {
    const shown = this.#runsOf(text).map(({ face, level, text: part }) => {
      const name = this.#names.get(face) ?? (face === this.own?.[0] ? this.own[1] : `Quern${this.#names.size}`);
      this.#names.set(face, name);
      return `${objectText(name)} ${operands(size)} Tf ${face.show(part, size, level % 2 === 1)}`;
    });
    return shown.join(" ");
  }

  /** The fonts that `show` has used. */
  resources(): Dict {
    return this.pdf.dict(Array.from(this.#names, ([face, name]) => [name, face.resource()] as const));
  }

  /** From left to right, by the Unicode Bidirectional Algorithm. */
  #runsOf(given: string): Run[] {
    const clusters = clustersOf(given);
    const line = clusters.join("");
    if (RIGHT_TO_LEFT.test(line)) bidi ??= createBidi();
    const embedding = RIGHT_TO_LEFT.test(line) ? bidi?.getEmbeddingLevels(line) : undefined;
    const runs: Run[] = [];
    let start = 0;
    for (const cluster of clusters) {
      const level = embedding?.levels[start] ?? 0;
      const text = (level % 2 === 1 && bidi?.getMirroredCharacter(cluster)) || cluster;
      const face = this.faces.find((each) => each.has(text)) ?? (this.faces[0] as Typeface);
      const last = runs.at(-1);
      if (last?.face === face && last.level === level) last.text += text;
      else runs.push({ face, level, start, text });
      start += cluster.length;
    }
    if (!embedding) return runs;
    const places = new Map(bidi?.getReorderedIndices(line, embedding).map((index, place) => [index, place]));
    return runs.sort((a, b) => (places.get(a.start) ?? 0) - (places.get(b.start) ?? 0));
  }
}
