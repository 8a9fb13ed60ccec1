import { type Limits, limitError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { BINARY, CLOSE, END, OPEN, type RtfScanner, WORD } from "./rtf-scanner.js";
import { CHARACTERS, decodeText } from "./rtf-text.js";

/** The largest tables of lists and styles that Word writes have under a million. */
const MAX_TOKENS = 2_000_000;

export type RtfItem =
  | RtfGroup
  | { readonly kind: "word"; readonly word: string; readonly parameter: number | undefined }
  | { readonly kind: "text" | "binary"; readonly start: number; readonly end: number };

/** A group that holds data and not running text, such as a font or a picture, as a small tree. */
export class RtfGroup {
  readonly kind = "group";
  readonly items: RtfItem[] = [];
  /** Its first control word. */
  name: string;
  readonly #bytes: Buffer;

  /** Reads to the end of the scanner's current group. */
  constructor(scanner: RtfScanner, limits: Limits, name: string, depth = 0, read = { tokens: 0 }) {
    if (depth > limits.elementDepth) throw limitError("elementDepth", limits);
    this.#bytes = scanner.bytes;
    this.name = name;
    for (let token = scanner.next(); token !== CLOSE && token !== END; token = scanner.next()) {
      if (++read.tokens > MAX_TOKENS) throw corrupt("a group of settings is impossibly large");
      if (token === OPEN) this.items.push(new RtfGroup(scanner, limits, "", depth + 1, read));
      else if (token !== WORD)
        this.items.push({ kind: token === BINARY ? "binary" : "text", start: scanner.start, end: scanner.position });
      else if (scanner.word !== "*") {
        this.name ||= scanner.word;
        this.items.push({
          kind: "word",
          word: scanner.word,
          parameter: scanner.hasParameter ? scanner.parameter : undefined,
        });
      }
    }
  }

  groups(name?: string): RtfGroup[] {
    return this.items.filter(
      (item): item is RtfGroup => item.kind === "group" && (name === undefined || item.name === name),
    );
  }

  /** The first group of that name at any depth. */
  find(name: string): RtfGroup | undefined {
    for (const group of this.groups()) {
      const found = group.name === name ? group : group.find(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The parameter of a control word of its own; 1 if the word has none. */
  number(word: string): number | undefined {
    for (const item of this.items) if (item.kind === "word" && item.word === word) return item.parameter ?? 1;
    return undefined;
  }

  /** Its own text, without that of inner groups. */
  text(codePage: number): string {
    let [text, substitutes, skipped] = ["", 1, 0];
    for (const item of this.items) {
      if (item.kind === "text") text += decodeText(this.#bytes, item.start, item.end, codePage, skipped);
      skipped = 0;
      if (item.kind !== "word") continue;
      if (item.word === "uc") substitutes = item.parameter ?? 1;
      if (item.word === "u") skipped = substitutes;
      text += item.word === "u" ? String.fromCharCode(item.parameter ?? 0) : (CHARACTERS.get(item.word) ?? "");
    }
    return text;
  }

  /** Its own data, which is binary or in hexadecimal digits. */
  data(): Uint8Array {
    const binary = this.items.flatMap((item) =>
      item.kind === "binary" ? this.#bytes.subarray(item.start, item.end) : [],
    );
    if (binary.length > 0) return Buffer.concat(binary);
    const digits = this.items.map((item) =>
      item.kind === "text" ? this.#bytes.toString("latin1", item.start, item.end) : "",
    );
    return Buffer.from(digits.join("").replace(/[^\da-fA-F]+/g, ""), "hex");
  }
}
