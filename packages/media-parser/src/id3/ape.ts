import type { RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { latin1, littleEndian, splitAtNul } from "../fields.js";

const FOOTER_BYTES = 32;
const ITEM_HEADER_BYTES = 8;

export function endsApeTag(access: RandomAccess, end: number): boolean {
  return latin1(access.read(end - FOOTER_BYTES, FOOTER_BYTES)).startsWith("APETAGEX");
}

/**
 * The APEv2 tag that ends at `end`, with new values for those of the `changes` that it has. Tools that set the
 * volume add one to MP3 files, and readers trust it above ID3. Names are in lower case.
 */
export function updateApeTag(
  access: RandomAccess,
  soundStart: number,
  end: number,
  changes: ReadonlyMap<string, readonly string[] | null>,
): { start: number; bytes: Uint8Array } | undefined {
  const footer = access.read(end - FOOTER_BYTES, FOOTER_BYTES);
  if (!endsApeTag(access, end)) return undefined;
  const itemsStart = end - littleEndian(footer, 12, 4);
  // The footer's flag for a header is not always true, and a header is like a footer.
  const start = itemsStart - (endsApeTag(access, itemsStart) ? FOOTER_BYTES : 0);
  if (start < soundStart || itemsStart > end - FOOTER_BYTES) damaged();

  const items: Uint8Array[] = [];
  let rest = access.read(itemsStart, end - FOOTER_BYTES - itemsStart);
  for (let left = littleEndian(footer, 16, 4); left > 0 && rest.length > 0; left--) {
    const [name] = splitAtNul(rest.subarray(ITEM_HEADER_BYTES));
    const valueAt = ITEM_HEADER_BYTES + name.length + 1;
    if (valueAt + littleEndian(rest, 0, 4) > rest.length) damaged();
    const item = rest.subarray(0, valueAt + littleEndian(rest, 0, 4));
    rest = rest.subarray(item.length);
    const values = changes.get(latin1(name).toLowerCase());
    if (values === undefined) items.push(item);
    if (!values) continue;
    const changed = Buffer.concat([item.subarray(0, valueAt), Buffer.from(values.join("\0"))]);
    changed.writeUInt32LE(changed.length - valueAt);
    items.push(changed);
  }
  const body = Buffer.concat([...items, rest]);
  const [header, newFooter] = [access.read(start, itemsStart - start), footer].map((old) => {
    const copy = Buffer.from(old);
    if (copy.length > 0) copy.writeUInt32LE(items.length, copy.writeUInt32LE(body.length + FOOTER_BYTES, 12));
    return copy;
  }) as [Buffer, Buffer];
  return { start, bytes: Buffer.concat([header, body, newFooter]) };
}

function damaged(): never {
  throw corrupt("its APE tag is damaged, so it cannot be changed safely");
}
