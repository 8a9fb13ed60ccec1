export interface ByteOrderMark {
  readonly charset: string;
  readonly length: number;
}

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-32LE", [0xff, 0xfe, 0, 0]],
  ["UTF-32BE", [0, 0, 0xfe, 0xff]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
  ["GB18030", [0x84, 0x31, 0x95, 0x33]],
];

/** The mark that `bytes` start with, if any. */
export function byteOrderMark(bytes: Uint8Array): ByteOrderMark | undefined {
  const found = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  return found && { charset: found[0], length: found[1].length };
}
