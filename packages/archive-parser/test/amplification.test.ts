// Small archives that ask for much work and give nothing.
import { crc32, deflateRawSync } from "node:zlib";
import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { archivePlugin } from "../src/index.js";
import { RarKeys } from "../src/rar/keys.js";

const number = (value) => join(u8(0xff), u32(value, 0));
const repeated = (bytes, count) => Buffer.alloc(bytes.length * count, bytes);

function sevenZipOf(header) {
  const packed = deflateRawSync(header);
  const coder = u8(0, 7, 11, 1, 0, 1, 3, 4, 1, 8, 12);
  const end = join(u8(0x17, 6, 0, 1, 9), number(packed.length), coder, number(header.length), u8(0, 0));
  const start = u32(packed.length, 0, end.length, 0, crc32(end));
  return join(u8(0x37, 0x7a, 0xbc, 0xaf, 0x27, 0x1c, 0, 4), u32(crc32(start)), start, packed, end);
}

/** Each of its folders has one file, and all have the same blocks. */
function cabinetOf(folders, method, block, count) {
  const filesAt = 36 + 8 * folders;
  return join(
    ["MSCF", u32(0, 0, 0, filesAt, 0), u8(3, 1), u16(folders, folders, 0, 0, 0)],
    repeated(join(u32(filesAt + 18 * folders), u16(count, method)), folders),
    Array.from({ length: folders }, (_, at) => join(u32(1, 0), u16(at, 0, 0, 0), "a\0")),
    repeated(block, count),
  );
}

test.each(
  Object.entries({
    "the folders of 7z": () =>
      sevenZipOf(join(u8(1, 5), number(8e7), u8(14), number(1e7), Buffer.alloc(1e7, 255), u8(0, 0))),
    "the streams of 7z": () => sevenZipOf(join(u8(1, 4, 6, 0), number(1e7), u8(9), Buffer.alloc(1e7), u8(0, 0, 0))),
    "the empty blocks of a cabinet": () => cabinetOf(100, 0, Buffer.alloc(8), 10_000),
    "the windows of a cabinet": () => cabinetOf(1500, 3 | (21 << 8), join(u32(0), u16(20, 1), Buffer.alloc(20)), 1),
  }),
)("%s are counted", async (_what, build) => {
  const { warnings } = await new AutoDetectParser([archivePlugin])
    .extract(build())
    .catch((error) => ({ warnings: [error] }));
  expect(warnings.map(({ message }) => message).join()).toMatch(/limits.(work|expansion)Ratio/);
});

test("salts that are alike as text give different keys", async () => {
  const keys = new RarKeys({ check() {}, password: async () => "rye" });
  const keyOf = async (byte) => (await keys.current({ power: 1, salt: Buffer.of(byte) }, Buffer.alloc(16))).key;
  expect(await keyOf(0xfe)).not.toEqual(await keyOf(0xff));
});
