import { accessBytes, QuernError } from "@quern/core";
import { expect, test } from "vitest";
import { openOle2 } from "../src/ole2.js";
import { buildOle2, CLSID } from "./support/build-ole2.js";
import { join } from "./support/little-endian.js";
import { mutants, prose } from "./support/reading.js";

const WORD = "00020906-0000-0000-C000-000000000046";
const TREE = { Small: prose(4095), Large: prose(4096, 2), Empty: join(), Pool: { [CLSID]: WORD, Inner: prose(70) } };
const open = (bytes) => openOle2(accessBytes(bytes));
const treeOf = (storage) => ({
  ...(storage.clsid && { [CLSID]: storage.clsid }),
  ...Object.fromEntries(
    storage.children.map((child) => [child.name, child.kind === "stream" ? join(child.bytes()) : treeOf(child)]),
  ),
});
const sectorAt = (bytes, field) => 512 * (1 + bytes.readUInt32LE(field));

test.each([512, 4096])("reads streams, storages and class ids with sectors of %i bytes", (sectorBytes) => {
  expect(treeOf(open(buildOle2(TREE, { sectorBytes })))).toEqual(TREE);
});

test("looks names up whatever their case, and by kind", () => {
  const root = open(buildOle2(TREE));
  expect(root.storage("POOL").stream("inner").size).toBe(70);
  expect([root.stream("Pool"), root.storage("Small"), root.get("none")]).toEqual([undefined, undefined, undefined]);
});

test("reads a part of a stream whose table needs a DIFAT, and little else", () => {
  const data = Buffer.alloc(8 * 2 ** 20, prose(9001));
  const whole = accessBytes(buildOle2({ data }));
  let bytesRead = 0;
  const read = (offset, length) => {
    bytesRead += length;
    return whole.read(offset, length);
  };
  const part = openOle2({ size: whole.size, read })
    .stream("data")
    .access()
    .read(data.length - 700, 900);
  expect(join(part)).toEqual(data.subarray(-700));
  expect(bytesRead).toBeLessThan(data.length / 100);
});

test("follows sectors that are out of order", () => {
  const data = prose(4608);
  const bytes = buildOle2({ data });
  for (const [sector, next] of [
    [0, 2],
    [2, 1],
    [1, 3],
  ])
    bytes.writeUInt32LE(next, sectorAt(bytes, 76) + 4 * sector);
  const expected = join(data.subarray(500, 512), data.subarray(1024, 1536), data.subarray(512, 600));
  expect(join(open(bytes).stream("data").access().read(500, 612))).toEqual(expected);
});

test("ends a chain of sectors that loops", () => {
  const bytes = buildOle2({ data: prose(5000) });
  bytes.writeUInt32LE(0, sectorAt(bytes, 76) + 4);
  const stream = open(bytes).stream("data");
  expect([stream.isCutShort, stream.bytes().length]).toEqual([true, 1024]);
});

test("lists a storage that claims to hold itself only once", () => {
  const bytes = buildOle2({ Pool: { Inner: "x" } });
  bytes.writeUInt32LE(1, sectorAt(bytes, 48) + 2 * 128 + 72);
  expect(treeOf(open(bytes))).toEqual({ Pool: { Inner: join("x") } });
});

test("meets damage with a QuernError or with fewer bytes", () => {
  for (const bytes of mutants(buildOle2({ Small: "x", Pool: { Large: prose(4100) } }), 1000)) {
    try {
      treeOf(open(bytes));
    } catch (error) {
      expect(error).toBeInstanceOf(QuernError);
    }
  }
});
