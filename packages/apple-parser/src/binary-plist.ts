import { type ParseContext, QuernError, WorkCost } from "@quern/core";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { Rereading } from "@quern/toolkit/rereading";

const TRAILER_BYTES = 32;
const YEAR_2001_MS = 978_307_200_000;
/** The high half of an object's first byte, as Core Foundation's CFBinaryPList.c describes it. */
const Marker = { simple: 0, integer: 1, real: 2, date: 3, data: 4, ascii: 5, utf16: 6, utf8: 7, uid: 8 } as const;
const Collection = { array: 10, orderedSet: 11, set: 12, dictionary: 13 } as const;
const LENGTH_FOLLOWS = 15;
const BOOLEANS: Readonly<Record<number, string>> = { 8: "false", 9: "true" };

/** The members of an array, a set or a dictionary, by their numbers. Only a dictionary has keys. */
export interface Members {
  readonly keys: readonly number[];
  readonly values: readonly number[];
}

/** Numbers, dates and truth values come as their text. */
export type PlistValue = string | Uint8Array | Members;

export function isMembers(value: PlistValue | undefined): value is Members {
  return typeof value === "object" && !(value instanceof Uint8Array);
}

/** A table of numbered objects, each decoded when it is asked for. */
export class BinaryPlist {
  readonly root: number;
  readonly #bytes: Uint8Array;
  readonly #offsetBytes: number;
  readonly #referenceBytes: number;
  readonly #count: number;
  readonly #table: number;
  readonly #context: ParseContext;
  readonly #rereading: Rereading;

  constructor(bytes: Uint8Array, context: ParseContext) {
    const version = asBuffer(bytes).toString("latin1", 6, 8);
    if (version.startsWith("1")) {
      throw new QuernError("UNSUPPORTED", `it is a property list of Apple's private version ${version}`);
    }
    const trailer = new ByteReader(bytes, "the property list", bytes.length - TRAILER_BYTES);
    trailer.skip(6);
    this.#offsetBytes = trailer.u8();
    this.#referenceBytes = trailer.u8();
    this.#count = unsigned(trailer.take(8));
    this.root = unsigned(trailer.take(8));
    this.#table = unsigned(trailer.take(8));
    if (!this.#offsetBytes || !this.#referenceBytes || this.#table + this.#count * this.#offsetBytes > bytes.length) {
      throw corrupt("the property list is cut short, or its trailer is damaged");
    }
    this.#bytes = bytes;
    this.#context = context;
    this.#rereading = new Rereading(context, bytes.length);
  }

  get(number: number): PlistValue {
    this.#context.countWork(WorkCost.heldObject);
    if (number >= this.#count) throw corrupt("the property list refers to an object that it does not have");
    const reader = new ByteReader(this.#bytes, "the property list", this.#table + number * this.#offsetBytes);
    reader.position = unsigned(reader.take(this.#offsetBytes));
    const first = reader.u8();
    const [marker, size] = [first >> 4, first & 15];
    switch (marker) {
      case Marker.simple:
        return BOOLEANS[size] ?? "";
      case Marker.integer:
        return integerText(asBuffer(reader.take(2 ** Math.min(size, 4))));
      case Marker.real:
        return String(size === 2 ? Number(asBuffer(reader.take(4)).readFloatBE().toPrecision(7)) : double(reader));
      case Marker.date:
        return new Date(YEAR_2001_MS + 1000 * double(reader)).toJSON()?.replace(".000", "") ?? "";
      case Marker.uid:
        return String(unsigned(reader.take(size + 1)));
      default:
        return this.#sized(
          marker,
          size === LENGTH_FOLLOWS ? unsigned(reader.take(2 ** (reader.u8() & 3))) : size,
          reader,
        );
    }
  }

  /** The numbers of a dictionary's values by their keys. Empty for any other object. */
  dictionary(number: number | undefined): ReadonlyMap<PlistValue, number | undefined> {
    const value = number === undefined ? undefined : this.get(number);
    return new Map(isMembers(value) ? value.keys.map((key, index) => [this.get(key), value.values[index]]) : []);
  }

  #sized(marker: number, length: number, reader: ByteReader): PlistValue {
    const references = (): number[] => {
      this.#rereading.count(Math.min(length, reader.remaining));
      const list = new ByteReader(reader.take(length * this.#referenceBytes), reader.what);
      return Array.from({ length }, () => unsigned(list.take(this.#referenceBytes)));
    };
    const text = (width: number, charset: string): string => {
      const bytes = reader.take(width * length);
      this.#context.countWork(length);
      return decode(bytes, charset);
    };
    switch (marker) {
      case Marker.data:
        return reader.take(length);
      case Marker.ascii:
      case Marker.utf8:
        return text(1, "utf-8");
      case Marker.utf16:
        return text(2, "utf-16be");
      case Collection.array:
      case Collection.orderedSet:
      case Collection.set:
        return { keys: [], values: references() };
      case Collection.dictionary:
        return { keys: references(), values: references() };
      default:
        throw corrupt(`the property list has an object of the unknown kind ${marker}`);
    }
  }
}

function unsigned(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => sum * 256 + byte, 0);
}

function double(reader: ByteReader): number {
  return asBuffer(reader.take(8)).readDoubleBE();
}

/** Integers of one, two and four bytes have no sign. */
function integerText(bytes: Buffer): string {
  return String(
    bytes.length < 8 ? unsigned(bytes) : BigInt.asIntN(8 * bytes.length, BigInt(`0x${bytes.toString("hex")}`)),
  );
}
