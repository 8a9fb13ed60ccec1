import { asBuffer } from "@quern/toolkit/bytes";
import type { PropertySet } from "../store/property-set.js";
import { Property } from "./schema.js";

/** What windows-1252 has where Latin-1 has control characters. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A paragraph's characters, hidden ones and marks included, from whichever property holds them. */
export function storedText(paragraph: PropertySet): string {
  const wide = paragraph.string(Property.text);
  if (wide !== undefined) return wide;
  const narrow = paragraph.bytes(Property.narrowText);
  if (narrow) return decodeNarrow(narrow);
  const old = paragraph.bytes(Property.textOf2007);
  return old ? decodeText2007(old) : "";
}

function decodeNarrow(bytes: Uint8Array): string {
  const text = asBuffer(bytes).toString("latin1");
  return /[\x80-\x9f]/.test(text)
    ? text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS.charAt(control.charCodeAt(0) - 0x80))
    : text;
}

/** OneNote 2007 closes a paragraph with a carriage return and NULs. */
function decodeText2007(bytes: Uint8Array): string {
  const end = bytes.findLastIndex((byte) => byte !== 0);
  return decodeNarrow(bytes.subarray(0, bytes[end] === 0x0d ? end : end + 1));
}
