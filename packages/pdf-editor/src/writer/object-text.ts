// Objects as they are written in a file (7.3).
import { CLASSES, type Dict, REGULAR, Ref, type Value } from "@quern/pdf-parser/internal/objects";
import { asBuffer } from "@quern/toolkit/bytes";

export type Encrypt = (bytes: Uint8Array) => Uint8Array;

const [CARRIAGE_RETURN, SPACE, HASH, OPEN, CLOSE, MINUS, POINT, ZERO, BACKSLASH, TILDE] = [
  0x0d, 0x20, 0x23, 0x28, 0x29, 0x2d, 0x2e, 0x30, 0x5c, 0x7e,
];
/** Most numbers are below this and have few decimals. They are written digit by digit, which is several times faster. */
const SMALL_NUMBER = 2 ** 30;
const DECIMAL_SCALE = 100_000;
/** A sign, ten digits, a point and five decimals, with a space before. */
const MAX_SMALL_NUMBER_BYTES = 18;

/** Builds the bytes of objects. A merge writes tens of thousands, for which joining strings costs too much garbage. */
export class ObjectBuffer {
  length = 0;
  #bytes = Buffer.allocUnsafeSlow(4096);

  /** What was written. It is valid until more is written, which then starts again from the beginning. */
  take(): Buffer {
    const bytes = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return bytes;
  }

  /** Text with a character for each byte. */
  text(text: string): void {
    const bytes = this.#room(text.length);
    for (let at = 0; at < text.length; at++) bytes[this.length++] = text.charCodeAt(at);
  }

  value(value: Value, encrypt?: Encrypt): void {
    if (typeof value === "number") this.#number(value);
    else if (typeof value === "string") this.#name(value);
    else if (typeof value === "boolean" || value === null) this.text(String(value));
    else if (value instanceof Ref) this.#reference(value);
    else if (Array.isArray(value)) this.#array(value, encrypt);
    else if (!(value instanceof Uint8Array)) this.#dict(value, encrypt);
    else if (encrypt) this.#hex(encrypt(value));
    else this.#string(value);
  }

  /** A value that follows another, with a space unless it starts with a delimiter. */
  #next(value: Value, encrypt: Encrypt | undefined): void {
    const isDelimited = typeof value === "string" || (typeof value === "object" && value && !(value instanceof Ref));
    if (!isDelimited) this.#room(1)[this.length++] = SPACE;
    this.value(value, encrypt);
  }

  #array(items: readonly Value[], encrypt: Encrypt | undefined): void {
    this.text("[");
    if (items.length > 0) this.value(items[0] as Value, encrypt);
    for (let at = 1; at < items.length; at++) this.#next(items[at] as Value, encrypt);
    this.text("]");
  }

  #dict({ entries }: Dict, encrypt: Encrypt | undefined): void {
    this.text("<<");
    entries.forEach((item, key) => {
      this.#name(key);
      // The value of a signature is hexadecimal (12.8.1), and never encrypted (7.6.2).
      if (key === "Contents" && item instanceof Uint8Array && entries.has("ByteRange")) this.#hex(item);
      else this.#next(item, encrypt);
    });
    this.text(">>");
  }

  #reference({ number, generation }: Ref): void {
    this.#number(number);
    this.text(generation === 0 ? " 0 R" : ` ${generation} R`);
  }

  #name(name: string): void {
    this.text("/");
    const bytes = this.#room(3 * name.length);
    for (let at = 0; at < name.length; at++) {
      const byte = name.charCodeAt(at);
      if (CLASSES[byte] === REGULAR && byte > SPACE && byte <= TILDE && byte !== HASH) bytes[this.length++] = byte;
      else this.text(`#${(byte & 0xff).toString(16).padStart(2, "0")}`);
    }
  }

  /** Readers turn a bare carriage return in a string into a line feed (7.3.4.2). */
  #string(value: Uint8Array): void {
    const bytes = this.#room(2 * value.length + 2);
    bytes[this.length++] = OPEN;
    for (let at = 0; at < value.length; at++) {
      const byte = value[at] as number;
      if (byte === CARRIAGE_RETURN) this.text("\\r");
      else {
        if (byte === OPEN || byte === CLOSE || byte === BACKSLASH) bytes[this.length++] = BACKSLASH;
        bytes[this.length++] = byte;
      }
    }
    bytes[this.length++] = CLOSE;
  }

  #hex(value: Uint8Array): void {
    this.text(`<${asBuffer(value).toString("hex")}>`);
  }

  #number(number: number): void {
    const size = Math.abs(number);
    const scaled = Math.round(size * DECIMAL_SCALE);
    if (!(size < SMALL_NUMBER) || scaled / DECIMAL_SCALE !== size) {
      this.text(unusualNumberText(number));
      return;
    }
    const bytes = this.#room(MAX_SMALL_NUMBER_BYTES);
    if (number < 0) bytes[this.length++] = MINUS;
    const whole = size | 0;
    let digits = 1;
    for (let rest = whole; rest > 9; rest = (rest / 10) | 0) digits++;
    for (let at = this.length + digits - 1, rest = whole; at >= this.length; at--, rest = (rest / 10) | 0) {
      bytes[at] = ZERO + (rest % 10);
    }
    this.length += digits;
    let fraction = (scaled - whole * DECIMAL_SCALE) | 0;
    if (fraction > 0) bytes[this.length++] = POINT;
    for (let unit = DECIMAL_SCALE / 10; fraction > 0; fraction %= unit, unit = (unit / 10) | 0) {
      bytes[this.length++] = ZERO + ((fraction / unit) | 0);
    }
  }

  #room(count: number): Buffer {
    if (this.length + count > this.#bytes.length) {
      const larger = Buffer.allocUnsafeSlow(2 * (this.length + count));
      this.#bytes.copy(larger, 0, 0, this.length);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

/** PDF has no exponents. */
function unusualNumberText(number: number): string {
  if (!Number.isFinite(number)) return "0";
  const text = String(number);
  return text.includes("e") ? number.toLocaleString("en-US", { useGrouping: false, maximumFractionDigits: 20 }) : text;
}

const scratch = new ObjectBuffer();

/** With a character for each byte. */
export function objectText(value: Value, encrypt?: Encrypt): string {
  scratch.length = 0;
  scratch.value(value, encrypt);
  return scratch.take().toString("latin1");
}
