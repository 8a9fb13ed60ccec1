// The body, the cross-reference section and the trailer (7.5) of a new file, or of an update to one.
import { type Cipher, type Dict, Ref, Stream, type Value } from "@quern/pdf-parser/internal/objects";
import { type Part, sizeOf, wholeOf } from "../objects/stream-data.js";
import { bytesOf, changed, dictOf } from "../objects/values.js";
import { deflateStructure } from "./deflate.js";
import { type Encrypt, ObjectBuffer, objectText } from "./object-text.js";
import { XrefWriter } from "./xref-writer.js";

/** A reader unpacks a whole object stream to get at one object. */
const MAX_OBJECTS_IN_A_STREAM = 200;
const MAX_OBJECT_STREAM_BYTES = 2 ** 18;
const END_OF_STREAM = bytesOf("\nendstream\nendobj\n");

export interface WriterSettings {
  /** How many bytes of the file come before the first that is written. */
  readonly offset: number;
  /** The first object number that is free. */
  readonly size: number;
  /** Whether to use object streams and a cross-reference stream, which need PDF 1.5. */
  readonly objectStreams: boolean;
  readonly cipher: Cipher | undefined;
}

type Waiting = { ref: Ref; text: string } | { ref: Ref; dict: Dict; data: () => Part };

/** It holds only what was written since the last `drain`, and of a stream only its dictionary. */
export class FileWriter {
  readonly #settings: WriterSettings;
  readonly #xref = new XrefWriter();
  #offset: number;
  #size: number;
  #waiting: Waiting[] = [];
  /** The object stream that is being filled. */
  readonly #packed = { numbers: [] as number[], index: new ObjectBuffer(), body: new ObjectBuffer() };

  constructor(settings: WriterSettings) {
    this.#settings = settings;
    this.#offset = settings.offset;
    this.#size = settings.size;
  }

  get hasOutput(): boolean {
    return this.#waiting.length > 0;
  }

  /** A number for an object that must then be written. */
  allocate(): Ref {
    return new Ref(this.#size++, 0);
  }

  add(value: Value): Ref {
    const ref = this.allocate();
    this.write(ref, value);
    return ref;
  }

  write(ref: Ref, value: Value): void {
    if (!this.#settings.objectStreams || ref.generation !== 0) {
      this.writeUnpacked(ref, value);
      return;
    }
    const { numbers, index, body } = this.#packed;
    for (const number of [ref.number, body.length]) {
      index.value(number);
      index.text(" ");
    }
    body.value(value);
    body.text("\n");
    const count = numbers.push(ref.number);
    if (count >= MAX_OBJECTS_IN_A_STREAM || body.length >= MAX_OBJECT_STREAM_BYTES) this.#closeObjectStream();
  }

  /** Writes an object outside any object stream. */
  writeUnpacked(ref: Ref, value: Value, { encrypted = true } = {}): void {
    this.#waiting.push({ ref, text: objectText(value, encrypted ? this.#encryptionOf(ref) : undefined) });
  }

  /** `data` gives the bytes with their filters applied. It is called by `drain`. */
  writeStream(ref: Ref, dict: Dict, data: () => Part): void {
    this.#waiting.push({ ref, dict, data });
  }

  *drain(): Generator<Part> {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const object of waiting) {
      const { ref } = object;
      this.#xref.addPlain(ref.number, ref.generation, this.#offset);
      const start = `${ref.number} ${ref.generation} obj\n`;
      if ("text" in object) {
        yield this.#counted(bytesOf(`${start}${object.text}\nendobj\n`));
        continue;
      }
      const data = this.#encrypted(ref, object.dict, object.data());
      object.dict.entries.set("Length", sizeOf(data));
      yield this.#counted(bytesOf(`${start}${objectText(object.dict, this.#encryptionOf(ref))}\nstream\n`));
      yield this.#counted(data);
      yield this.#counted(END_OF_STREAM);
    }
  }

  /** Ends the file. /Size is added to `trailer`. */
  *finish(trailer: Dict): Generator<Part> {
    this.#closeObjectStream();
    yield* this.drain();
    const start = this.#offset;
    if (this.#settings.objectStreams) {
      const { number } = this.allocate();
      this.#xref.addPlain(number, 0, start);
      const { entries, data } = this.#xref.stream(Math.max(start, number));
      const dict = changed(trailer, { Type: "XRef", Size: this.#size, ...entries, Length: data.length });
      yield* [bytesOf(`${number} 0 obj\n${objectText(dict)}\nstream\n`), data, END_OF_STREAM];
    } else yield bytesOf(`${this.#xref.table()}trailer\n${objectText(changed(trailer, { Size: this.#size }))}\n`);
    yield bytesOf(`startxref\n${start}\n%%EOF\n`);
  }

  /** 7.5.7. */
  #closeObjectStream(): void {
    const { numbers, index, body } = this.#packed;
    if (numbers.length === 0) return;
    const ref = this.allocate();
    for (const [at, number] of numbers.entries()) this.#xref.addCompressed(number, ref.number, at);
    const dict = dictOf({ Type: "ObjStm", N: numbers.length, First: index.length, Filter: "FlateDecode" });
    const data = deflateStructure(Buffer.concat([index.take(), body.take()]));
    numbers.length = 0;
    this.writeStream(ref, dict, () => data);
  }

  #encryptionOf(ref: Ref): Encrypt | undefined {
    const { cipher } = this.#settings;
    return cipher && ((bytes) => cipher.string(ref, bytes, "encrypt"));
  }

  #encrypted(ref: Ref, dict: Dict, data: Part): Part {
    const { cipher } = this.#settings;
    return cipher ? cipher.stream(Object.assign(new Stream(dict, -1), { ref }), wholeOf(data), "encrypt") : data;
  }

  #counted(part: Part): Part {
    this.#offset += sizeOf(part);
    return part;
  }
}
