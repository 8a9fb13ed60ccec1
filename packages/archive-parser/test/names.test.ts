import { crc32, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { tarEntry } from "./support/build-tar.js";
import { unpack } from "./support/reading.js";

const namesIn = async (bytes, options) => Object.keys((await unpack(bytes, options)).files);

test("the Unicode path counts beside an ASCII name, unless the entry was renamed", async () => {
  const real = Buffer.from("Рожь.txt");
  const extra = join(u16(0x7075, 5 + real.length), u8(1), u32(crc32("____.txt")), real);
  const zip = buildZip(["____.txt", "new.txt"].map((name) => ({ name: Buffer.from(name), data: "rye", extra })));
  expect(await namesIn(zip)).toEqual(["Рожь.txt", "new.txt"]);
});

test("a name whose code page is a close call has a warning", async () => {
  const { warnings } = await unpack(buildZip([{ name: Buffer.from("zvu\xe8ni.txt", "latin1"), data: "rye" }]));
  expect(warnings).toMatchObject([{ code: "CHARSET", message: expect.stringContaining("archive.nameCharset") }]);
});

test.each([
  ["download.gz", "prices.txt", "prices.txt"],
  ["a.gz", "C:\\mill\\prices.txt.gz", "prices.txt"],
  ["prices.txt.gz", "tmp8f3a", "prices.txt"],
])("%s with the stored name %s holds %s", async (name, stored, inner) => {
  const plain = gzipSync("rye");
  const named = join(plain.subarray(0, 3), u8(8), plain.subarray(4, 10), `${stored}\0`, plain.subarray(10));
  expect(await namesIn(named, { name })).toEqual([inner]);
});

test("the twins that macOS adds are left out, and files that only have such a name are not", async () => {
  const twin = Buffer.from("\0\x05\x16\x07\0\x02\0\0");
  expect(await namesIn(buildZip({ "a/b.txt": "rye", "__MACOSX/a/._b.txt": twin, "._c": "oats" }))).toEqual([
    "a/b.txt",
    "._c",
  ]);
  const tar = join(
    tarEntry("._b.txt", twin),
    tarEntry("b.txt", Buffer.from("rye")),
    tarEntry("._c", Buffer.from("oats")),
  );
  expect(await namesIn(tar, { name: "a.tar" })).toEqual(["b.txt", "._c"]);
});
