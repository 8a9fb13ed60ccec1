import { asBuffer, dateOfFileTime, u32At } from "@quern/toolkit/bytes";
import { charsetName, codePageOfLcid, decode, judgeCharset } from "@quern/toolkit/charset";
import { Id, Type } from "./property-ids.js";

interface Property {
  readonly type: number;
  read(): Uint8Array;
}

/** The Windows code page of the people who send mail in each Internet one. */
const WINDOWS_CODE_PAGES: Readonly<Record<number, number>> = {
  20866: 1251,
  21866: 1251,
  28591: 1252,
  28592: 1250,
  28595: 1251,
  28596: 1256,
  28597: 1253,
  28598: 1255,
  28599: 1254,
  28605: 1252,
  38598: 1255,
  50220: 932,
  50221: 932,
  50222: 932,
  50225: 949,
  51932: 932,
  52936: 936,
};

/** The MAPI properties of a message, a recipient or an attachment. */
export class Properties {
  readonly #values = new Map<number, Property>();
  readonly #message: Properties | undefined;
  #charset: string | undefined;

  /** A recipient or an attachment is in the code page of its `message`. */
  constructor(message?: Properties) {
    this.#message = message;
  }

  set(id: number, type: number, read: () => Uint8Array): void {
    this.#values.set(id, { type, read });
  }

  typeOf(id: number): number | undefined {
    return this.#values.get(id)?.type;
  }

  bytes(id: number): Uint8Array | undefined {
    return this.#values.get(id)?.read();
  }

  /** The first of these that is not empty. */
  string(...ids: readonly number[]): string | undefined {
    for (const id of ids) {
      const { type, read } = this.#values.get(id) ?? {};
      if (!read || (type !== Type.string && type !== Type.string8)) continue;
      const text = type === Type.string ? asBuffer(read()).toString("utf16le") : this.#decode(read());
      const end = text.indexOf("\0");
      if (text !== "" && end !== 0) return end < 0 ? text : text.slice(0, end);
    }
    return undefined;
  }

  number(id: number): number | undefined {
    const property = this.#values.get(id);
    return property?.type === Type.integer32 ? u32At(property.read(), 0) : undefined;
  }

  /** The first of these that is set, in whole seconds like the dates of other mail. */
  date(...ids: readonly number[]): Date | undefined {
    const times = ids.filter((id) => this.typeOf(id) === Type.time).map((id) => this.bytes(id) as Uint8Array);
    const dates = times.map((bytes) => dateOfFileTime(u32At(bytes, 0) + u32At(bytes, 4) * 2 ** 32));
    // Outlook writes the year 4501 for "none".
    const date = dates.find((each) => each && each.getUTCFullYear() < 4500);
    date?.setUTCMilliseconds(0);
    return date;
  }

  #decode(padded: Uint8Array): string {
    const end = padded.indexOf(0);
    const bytes = end < 0 ? padded : padded.subarray(0, end);
    const owner = this.#message ?? this;
    owner.#charset ??= owner.#judgeCharset();
    // With nothing to go by but ASCII, each string is judged by itself.
    return decode(bytes, judgeCharset(bytes, owner.#charset || undefined).charset);
  }

  /** [MS-OXMSG] 2.1.3 names three properties for it, of which old messages often have none. */
  #judgeCharset(): string {
    const internet = this.number(Id.internetCodepage) ?? 0;
    const stated = [this.number(Id.messageCodepage) ?? 0, WINDOWS_CODE_PAGES[internet] ?? internet]
      .map(charsetName)
      .find((name) => name && !/^(UTF|US-ASCII)/.test(name));
    if (stated) return stated;
    const strings = [...this.#values.values()].filter(({ type }) => type === Type.string8).map(({ read }) => read());
    const { charset, rival } = judgeCharset(Buffer.concat(strings).map((byte) => byte || 0x0a));
    const locale = this.number(Id.messageLocaleId);
    if (locale !== undefined && (rival || charset === "UTF-8")) return charsetName(codePageOfLcid(locale)) ?? "";
    return charset === "UTF-8" ? "" : charset;
  }
}
