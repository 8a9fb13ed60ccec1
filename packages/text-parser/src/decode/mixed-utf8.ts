import { isUtf8 } from "node:buffer";
import { asBuffer } from "@quern/toolkit/bytes";
import { type Decoder, decode } from "@quern/toolkit/charset";

/** Runs of right characters, or one wrong byte. */
const PIECES = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})+)|[\x80-\xff]/g;
const UNFINISHED = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

/**
 * UTF-8 in which a wrong byte is read as windows-1252. Such bytes come from a line that an older program added, and
 * would otherwise be lost.
 */
export class MixedUtf8Decoder implements Decoder {
  readonly #onWrongByte: () => void;
  #held: Uint8Array = new Uint8Array(0);
  #isStart = true;

  constructor(onWrongByte: () => void) {
    this.#onWrongByte = onWrongByte;
  }

  write(chunk: Uint8Array): string {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : asBuffer(chunk);
    const end = bytes.length - (UNFINISHED.exec(bytes.subarray(-3).toString("latin1"))?.[0].length ?? 0);
    this.#held = Uint8Array.from(bytes.subarray(end));
    const text = this.#decode(bytes.subarray(0, end));
    const hasMark = this.#isStart && text.startsWith("\ufeff");
    this.#isStart &&= text === "";
    return hasMark ? text.replace(/^\ufeff+/, "") : text;
  }

  end(): string {
    return this.#decode(asBuffer(this.#held));
  }

  #decode(bytes: Buffer): string {
    if (isUtf8(bytes)) return bytes.toString("utf8");
    this.#onWrongByte();
    return bytes.toString("latin1").replace(PIECES, (piece, run: string | undefined) => {
      const raw = Buffer.from(piece, "latin1");
      return run ? raw.toString("utf8") : decode(raw, "windows-1252");
    });
  }
}
