import type { EmbeddedDocument } from "@quern/core";
import { baseName } from "@quern/parts/part-names";
import { asBuffer, u32At } from "@quern/toolkit/bytes";

const MARKER = Buffer.from("IconOnly\0", "utf16le");
const COMMENT_RECORD = 0x46;
const COMMENT_HEADER_BYTES = 12;
const PADDED_MARKER_BYTES = 20;

/**
 * An object that is shown as an icon has its file's name as the icon's label, and often nowhere else. Windows puts the
 * label in the EMF, as the comment after one that reads "IconOnly".
 */
export function labelOfIcon(icon: Uint8Array | undefined): string | undefined {
  const marker = icon ? asBuffer(icon).indexOf(MARKER) : -1;
  const record = marker + PADDED_MARKER_BYTES;
  if (!icon || marker < 0 || u32At(icon, record) !== COMMENT_RECORD) return undefined;
  const start = record + COMMENT_HEADER_BYTES;
  const label = asBuffer(icon.subarray(start, start + u32At(icon, record + 8))).toString("utf16le");
  const name = baseName(label.split("\0", 1)[0] ?? "").trim();
  return /\.\w{1,8}$/.test(name) ? name : undefined;
}

export function namedByLabel(
  object: EmbeddedDocument | undefined,
  name: string | undefined,
): EmbeddedDocument | undefined {
  return object && !object.name && name ? { ...object, name } : object;
}

export function namedByIcon(
  object: EmbeddedDocument | undefined,
  icon: Uint8Array | undefined,
): EmbeddedDocument | undefined {
  return namedByLabel(object, labelOfIcon(icon));
}
