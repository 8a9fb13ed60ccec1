// New versions of objects, with their own cross-reference section, to append to a file (7.5.6).
import { createHash } from "node:crypto";
import { corrupt } from "@quern/toolkit/bytes";
import { Dict, Ref, Stream, type Value } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import type { Xref } from "../xref/xref-chain.js";
import { objectText } from "./object-writer.js";

/** What describes one section, and not the file. */
const OF_THE_SECTION = /^(?:Type|W|Index|Length|DL|Filter|DecodeParms|DP|F|FFilter|FDecodeParms|XRefStm|DocChecksum)$/;
/** Annex C. */
const HIGHEST_NUMBER = 8_388_607;
const OFFSET_BYTES = 6;

export class IncrementalUpdate {
  readonly trailer: Map<string, Value>;
  readonly #store: ObjectStore;
  readonly #xref: Xref;
  readonly #offsets = new Map<Ref, number>();
  #size: number;
  /** A character for each byte. The file may lack a last line end. */
  #text = "\n";

  /** Call it when all objects have been read, since wrong cross-reference data shows only then. */
  constructor(store: ObjectStore) {
    if (!store.xref || !(store.xref.size < HIGHEST_NUMBER)) {
      throw corrupt("its cross-reference data is damaged, so nothing can be added; repair it first, as qpdf does");
    }
    this.#store = store;
    this.#xref = store.xref;
    this.#size = store.xref.size;
    this.trailer = new Map([...store.trailer.entries].filter(([key]) => !OF_THE_SECTION.test(key)));
  }

  /** Writes a dictionary, or with `data` a stream, as the object `replaced` or else as a new one. */
  put(replaced: Ref | undefined, entries: ReadonlyMap<string, Value>, data?: Uint8Array): Ref {
    const ref = replaced ?? new Ref(this.#size++, 0);
    const { cipher } = this.#store;
    const stream = Object.assign(new Stream(new Dict(new Map(entries), this.#store), 0), { ref });
    const stored = data && cipher ? cipher.stream(stream, data, "encrypt") : data;
    this.#write(ref, stream.entries, stored, cipher && ((bytes) => cipher.string(ref, bytes, "encrypt")));
    return ref;
  }

  /** The bytes to append. The new section is of the same kind as the one before it. */
  finish(): Uint8Array {
    const { trailer } = this;
    const { file } = this.#store;
    const start = file.size + this.#text.length;
    // The first identifier is permanent, and a part of the key of an encrypted file (14.4).
    const [permanent] = this.#store.trailer.items("ID");
    if (permanent) trailer.set("ID", [permanent, createHash("md5").update(`${start}${this.#text}`).digest()]);
    trailer.set("Prev", this.#xref.latest.offset);
    if (this.#xref.latest.kind === "stream") this.#writeXrefStream(start);
    else this.#writeXrefTable();
    return Buffer.from(`${this.#text}startxref\n${start}\n%%EOF\n`, "latin1");
  }

  #write(ref: Ref, entries: Map<string, Value>, data?: Uint8Array, encrypt?: (bytes: Uint8Array) => Uint8Array): void {
    this.#offsets.set(ref, this.#store.file.size + this.#text.length);
    if (data) entries.set("Length", data.length);
    const dict = objectText(new Dict(entries, this.#store), encrypt);
    const stream = data ? `\nstream\n${Buffer.from(data).toString("latin1")}\nendstream` : "";
    this.#text += `${ref.number} ${ref.generation} obj\n${dict}${stream}\nendobj\n`;
  }

  get #entries(): [Ref, number][] {
    return [...this.#offsets].sort(([a], [b]) => a.number - b.number);
  }

  #writeXrefTable(): void {
    const padded = (number: number, digits: number): string => String(number).padStart(digits, "0");
    // Some readers take a table that does not start at object 0 for a damaged one.
    this.#text += "xref\n0 1\n0000000000 65535 f \n";
    for (const [{ number, generation }, offset] of this.#entries)
      this.#text += `${number} 1\n${padded(offset, 10)} ${padded(generation, 5)} n \n`;
    this.trailer.set("Size", this.#size);
    this.#text += `trailer\n${objectText(new Dict(this.trailer, this.#store))}\n`;
  }

  #writeXrefStream(start: number): void {
    const own = new Ref(this.#size++, 0);
    this.#offsets.set(own, start);
    const rows = this.#entries.map(([{ generation }, offset]) => {
      const row = Buffer.alloc(1 + OFFSET_BYTES + 2, 1);
      row.writeUintBE(offset, 1, OFFSET_BYTES);
      row.writeUint16BE(generation & 0xffff, 1 + OFFSET_BYTES);
      return row;
    });
    const index = this.#entries.flatMap(([{ number }]) => [number, 1]);
    this.trailer.set("Type", "XRef").set("Size", this.#size).set("W", [1, OFFSET_BYTES, 2]).set("Index", index);
    this.#write(own, this.trailer, Buffer.concat(rows));
  }
}
