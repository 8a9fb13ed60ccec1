import { isUtf8 } from "node:buffer";
import { dateOfFileTime, u16At, u32At } from "@quern/toolkit/bytes";
import { codePageOfLcid, decode, guessCharset } from "@quern/toolkit/charset";

/** Record codes of the #SYSTEM file. */
const CONTENTS_FILE = 0;
const DEFAULT_TOPIC = 2;
const TITLE = 3;
const LOCALE = 4;
const COMPILER = 9;
const WESTERN = 1252;

/** The settings that a help file was compiled with. */
export class Project {
  readonly lcid: number;
  /** Undefined for Windows-1252: that is the compiler's default, so it says nothing of the text. */
  readonly codePage: number | undefined;
  readonly #records = new Map<number, Uint8Array>();

  constructor(system: Uint8Array | undefined, systemLcid: number) {
    for (let at = 4; system && at + 4 <= system.length; at += 4 + u16At(system, at + 2)) {
      this.#records.set(u16At(system, at), system.subarray(at + 4, at + 4 + u16At(system, at + 2)));
    }
    const locale = this.#records.get(LOCALE);
    this.lcid = (locale && u32At(locale, 0)) || systemLcid;
    const codePage = codePageOfLcid(this.lcid);
    this.codePage = codePage === WESTERN ? undefined : codePage;
  }

  get title(): string | undefined {
    return this.#text(TITLE);
  }

  get compiler(): string | undefined {
    return this.#text(COMPILER);
  }

  get contentsFile(): string | undefined {
    return this.#text(CONTENTS_FILE);
  }

  get defaultTopic(): string | undefined {
    return this.#text(DEFAULT_TOPIC);
  }

  get compiled(): Date | undefined {
    const locale = this.#records.get(LOCALE);
    return locale && dateOfFileTime(u32At(locale, 20) + u32At(locale, 24) * 2 ** 32);
  }

  /** Text of the project's own files, which state no charset. */
  decode(bytes: Uint8Array): string {
    return decode(bytes, isUtf8(bytes) ? "UTF-8" : (this.codePage ?? guessCharset(bytes)));
  }

  /** The text at `offset`, up to a NUL. */
  textAt(bytes: Uint8Array, offset: number): string {
    const end = bytes.indexOf(0, offset);
    return this.decode(bytes.subarray(offset, end < 0 ? undefined : end));
  }

  #text(code: number): string | undefined {
    const record = this.#records.get(code);
    return (record && this.textAt(record, 0).trim()) || undefined;
  }
}
