import { accessBytes, QuernError } from "@quern/core";
import { describe, expect, test } from "vitest";
import { buildCab } from "../../toolkit/test/support/build-cab.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { mutants, prose, recordingContext } from "../../toolkit/test/support/reading.js";
import { Cabinet } from "../src/cab.js";
import { LzxDecoder } from "../src/lzx.js";

const FILES = { "a.txt": prose(70_001), "Mühle/b.txt": prose(50_000, 2), empty: join() };
const open = (bytes, context = recordingContext()) => new Cabinet(accessBytes(bytes), context);
const contents = (cabinet) =>
  Object.fromEntries(cabinet.members.toReversed().map((member) => [member.name, cabinet.read(member).toString()]));

describe.each(["none", "mszip", "lzx"])("with %s", (method) => {
  test.each([0, 5])("reads members backwards past %i reserved bytes", (reserve) => {
    const expected = Object.fromEntries(Object.entries(FILES).map(([name, data]) => [name, data.toString()]));
    expect(contents(open(buildCab(FILES, { method, reserve })))).toEqual(expected);
  });

  test("gives the start of a member that is cut short", () => {
    const bytes = buildCab({ data: prose(70_000) }, { method });
    const context = recordingContext();
    expect(contents(open(bytes.subarray(0, -10), context))).toEqual({ data: prose(65_536).toString() });
    expect(context.warnings).toEqual([expect.stringMatching(/data ends after 65536 of 70000/)]);
  });

  test("meets damage with a QuernError or a warning", () => {
    for (const bytes of mutants(buildCab({ a: prose(900), b: "x" }, { method }), 300)) {
      try {
        contents(open(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(QuernError);
      }
    }
  });
});

test("goes back in a folder too large to keep without starting it again", () => {
  const files = Array.from({ length: 24 }, (_, index) => Buffer.alloc(2 ** 20 + 7, prose(999, index)));
  const context = recordingContext();
  const cabinet = open(buildCab({ ...files }), context);
  const matches = cabinet.members.toReversed().map((member) => cabinet.read(member).equals(files[member.name]));
  expect(matches).toEqual(files.map(() => true));
  expect(context.expanded).toBeLessThan(2 * 24 * 2 ** 20);
});

test("warns of a wrong checksum", () => {
  const bytes = buildCab({ a: "text" }, { method: "none" });
  bytes[bytes.length - 12] = 1;
  const context = recordingContext();
  expect(contents(open(bytes, context))).toEqual({ a: "text" });
  expect(context.warnings).toEqual([expect.stringMatching(/wrong checksum/)]);
});

test("LZX makes the targets of calls relative again", () => {
  // Translation on with a range of 2^16, then an uncompressed block of 16 bytes.
  const header = u16(0x8000, 0x8000, 0x3000, 0x0100);
  const stored = join(u8(0x90, 0xe8), u32(0x101), Buffer.alloc(10));
  const frame = new LzxDecoder(15).decode(join(header, u32(1, 1, 1), stored), 16);
  expect(join(frame)).toEqual(join(u8(0x90, 0xe8), u32(0x100), Buffer.alloc(10)));
});
