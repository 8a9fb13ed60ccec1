import type { Entities } from "./entities.js";

export const SPACE = 0x20;
export const QUOTE = 0x22;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;

/** Not zero for a byte that keeps text from being a plain slice: part of a longer character, a reference or a CR. */
export const NEEDS_DECODING = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte >= 0x80 || byte === AMPERSAND || byte === 0x0d),
);

/** A stretch of a document in UTF-8. Most text is ASCII, and is cut from `latin1` without any decoding. */
export class Window {
  readonly latin1: string;

  constructor(
    readonly bytes: Buffer,
    readonly entities: Entities,
  ) {
    this.latin1 = bytes.toString("latin1");
  }

  /** With line ends as XML 1.0, 2.11 has them. */
  decode(start: number, end: number): string {
    const text = this.bytes.toString("utf8", start, end);
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }

  text(start: number, end: number): string {
    return this.entities.expand(this.decode(start, end));
  }

  attributeValue(start: number, end: number): string {
    return this.entities.expandAttribute(this.decode(start, end));
  }
}
