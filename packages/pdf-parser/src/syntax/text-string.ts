// Text strings and dates (7.9.2, 7.9.4).
import { asBuffer } from "@quern/toolkit/bytes";
import { latin1 } from "./characters.js";
import type { Dict, Direct } from "./objects.js";

/** PDFDocEncoding (D.3) differs from Latin-1 at 0x18 to 0x1f, and at 0x80 to 0xa0. */
const FROM_0X18 = "˘ˇˆ˙˝˛˚˜";
const FROM_0X80 = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€";
const LANGUAGE_ESCAPE = /\x1b[^\x1b]{1,4}\x1b/g;

export function decodePdfDoc(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x18-\x1f\x80-\xa0]/g, (character) => {
    const byte = character.charCodeAt(0);
    return byte < 0x80 ? FROM_0X18.charAt(byte - 0x18) : FROM_0X80.charAt(byte - 0x80);
  });
}

/** Undefined if a character is not in PDFDocEncoding. */
export function encodePdfDoc(text: string): Uint8Array | undefined {
  const bytes = Array.from(text, (character) => {
    if (FROM_0X18.includes(character)) return 0x18 + FROM_0X18.indexOf(character);
    return FROM_0X80.includes(character) ? 0x80 + FROM_0X80.indexOf(character) : character.charCodeAt(0);
  });
  return bytes.every((byte) => byte <= 0xff) ? Uint8Array.from(bytes) : undefined;
}

export function decodeUtf16(bytes: Uint8Array, littleEndian = false): string {
  const copy = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return (littleEndian ? copy : copy.swap16()).toString("utf16le");
}

/** Bytes of no declared encoding. Well-formed UTF-8 does not arise by chance, and some writers use it unmarked. */
function decodeUnmarked(bytes: Uint8Array): string {
  const utf8 = asBuffer(bytes).toString("utf8");
  return utf8.length < bytes.length && !utf8.includes("\ufffd") ? utf8 : decodePdfDoc(bytes);
}

function isPlainAscii(bytes: Uint8Array): boolean {
  const MOST_ARGUMENTS = 1024;
  if (bytes.length > MOST_ARGUMENTS) return false;
  for (let at = 0; at < bytes.length; at++) if (((bytes[at] as number) - 0x20) >>> 0 >= 0x5f) return false;
  return true;
}

export function decodeText(bytes: Uint8Array): string {
  if (isPlainAscii(bytes)) return String.fromCharCode.apply(null, bytes as ArrayLike<number> as number[]);
  const mark = latin1(bytes, 0, 2);
  const isUtf16 = mark === "\xfe\xff" || mark === "\xff\xfe";
  const text = isUtf16 ? decodeUtf16(bytes, mark === "\xff\xfe") : decodeUnmarked(bytes);
  return text
    .replace(LANGUAGE_ESCAPE, "")
    .replace(/^\ufeff|\0/g, "")
    .normalize("NFC");
}

/** ASCII as it is, and all else as UTF-16, which every version of PDF has. */
export function encodeText(text: string): Uint8Array {
  return /^[ -~]*$/.test(text) ? Buffer.from(text) : Buffer.from(`\ufeff${text}`, "utf16le").swap16();
}

/** The text of a string or a name. */
export function textOf(value: Direct | undefined): string | undefined {
  if (value instanceof Uint8Array) return decodeText(value);
  return typeof value === "string" ? decodeText(Buffer.from(value, "latin1")) : undefined;
}

/** The trimmed text of an entry; undefined if it has none. */
export function textAt(dict: Dict | undefined, key: string): string | undefined {
  return textOf(dict?.get(key))?.trim() || undefined;
}

const DATE = /^(?:D:)?\s*(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:\.\d+)?\s*(?:([Z+-])(\d\d?)?[':]?(\d\d)?'*)?$/;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?(?:\.\d+)?(?:([Z+-])(\d\d)?:?(\d\d)?)?)?$/;

const XMP_DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?:(Z)|([+-]\d\d):(\d\d))?)?)?)?$/;

/** The string for a date in ISO 8601; undefined for anything else. */
export function encodeDate(iso: string): Uint8Array | undefined {
  const [, year, month, day, hour, minute, second = hour && "00", utc, hours, minutes] = XMP_DATE.exec(iso) ?? [];
  if (!year || Number.isNaN(Date.parse(iso))) return undefined;
  // `Date.parse` lets every month have 31 days.
  if (day && new Date(`${year}-${month}-${day}`).getUTCDate() !== Number(day)) return undefined;
  return Buffer.from(["D:", year, month, day, hour, minute, second, utc, hours && `${hours}'${minutes}'`].join(""));
}

/** A date in ISO 8601: in UTC if it has a zone, and as written if it has none. */
export function dateAt(dict: Dict | undefined, key: string): string | undefined {
  const text = textAt(dict, key) ?? "";
  const match = DATE.exec(text) ?? ISO_DATE.exec(text);
  if (!match) return undefined;
  const [, year, month = "01", day = "01", hour = "00", minute = "00", second = "00", sign, hours, minutes] = match;
  const local = `${year}-${month}-${day}T${hour}:${minute}:${second}`;
  const time = Date.parse(`${local}Z`);
  if (Number.isNaN(time)) return undefined;
  if (!sign) return local;
  const offset =
    sign === "Z" ? 0 : (Number(hours ?? 0) * 60 + Number(minutes ?? 0)) * (sign === "-" ? -60_000 : 60_000);
  return new Date(time - offset).toISOString().replace(".000Z", "Z");
}
