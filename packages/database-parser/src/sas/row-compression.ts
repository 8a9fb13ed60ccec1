import { ByteReader, corrupt } from "@quern/toolkit/bytes";

/** "@", a space and NUL have commands of their own. */
const FILLERS = [0x40, 0x20, 0];

const damaged = () => corrupt("a compressed row is damaged");

/** COMPRESS=CHAR. The high half of a byte is a command, and the low half a part of its count. */
export function unpackRle(packed: Uint8Array, size: number): Uint8Array {
  const reader = new ByteReader(packed, "a compressed row");
  const row = new Uint8Array(size);
  let at = 0;
  const claim = (count: number): number => {
    at += count;
    if (at > size) throw damaged();
    return at - count;
  };
  const copy = (count: number) => row.set(reader.take(count), claim(count));
  const fill = (count: number, byte = 0) => row.fill(byte, claim(count), at);
  while (reader.remaining > 0) {
    const control = reader.u8();
    const [command, low] = [control >> 4, control & 15];
    if (command <= 1) copy(64 + 4096 * command + 256 * low + reader.u8());
    else if (command === 2) copy(96 + low);
    else if (command === 3) throw damaged();
    else if (command === 4) fill(18 + 256 * low + reader.u8(), reader.u8());
    else if (command <= 7) fill(17 + 256 * low + reader.u8(), FILLERS[command - 5]);
    else if (command <= 11) copy(1 + 16 * (command - 8) + low);
    else if (command === 12) fill(3 + low, reader.u8());
    else fill(2 + low, FILLERS[command - 13]);
  }
  if (at !== size) throw damaged();
  return row;
}

/** COMPRESS=BINARY, which is Ross Data Compression. Each of sixteen flags tells a literal byte from a run or a copy. */
export function unpackRdc(packed: Uint8Array, size: number): Uint8Array {
  const reader = new ByteReader(packed, "a compressed row");
  const row = new Uint8Array(size);
  let at = 0;
  for (let [flags, mask] = [0, 0]; reader.remaining > 0; mask >>= 1) {
    if (mask === 0) [flags, mask] = [reader.u8() * 256 + reader.u8(), 0x8000];
    const byte = reader.u8();
    const [command, low] = [byte >> 4, byte & 15];
    if (!(flags & mask)) row[at++] = byte;
    else if (command <= 1) {
      const count = command === 0 ? 3 + low : 19 + low + 16 * reader.u8();
      row.fill(reader.u8(), at, at + count);
      at += count;
    } else {
      const distance = 3 + low + 16 * reader.u8();
      const end = at + (command === 2 ? 16 + reader.u8() : command);
      if (distance > at) throw damaged();
      for (; at < end; at++) row[at] = row[at - distance] as number;
    }
    if (at > size) throw damaged();
  }
  if (at !== size) throw damaged();
  return row;
}
