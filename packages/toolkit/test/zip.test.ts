import { deflateRawSync } from "node:zlib";
import { accessBytes, QuernError } from "@quern/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ZipArchive } from "../src/zip.js";
import { buildZip } from "./support/build-zip.js";
import { join, u8, u16, u32 } from "./support/little-endian.js";
import { mutants, prose, recordingContext } from "./support/reading.js";

const FILES = { "a.txt": "first", "Docs/My Part.xml": "<second/>".repeat(50), "c.bin": "" };
const open = (bytes) => ZipArchive.open(accessBytes(bytes));
const contents = (zip, context = recordingContext()) =>
  Object.fromEntries(zip.entries.map((entry) => [entry.name, Buffer.from(zip.read(entry, context)).toString()]));
const withoutDirectory = (bytes) => bytes.subarray(0, bytes.indexOf("PK\x01\x02"));

describe.each([{}, { zip64: true }, { descriptors: true }, { zip64: true, descriptors: true }])(
  "with %j",
  (options) => {
    test("gives back any files", () => {
      const files = fc.array(fc.record({ name: fc.stringMatching(/^[a-zü]{1,9}$/), data: fc.uint8Array() }));
      const property = fc.property(files, (entries) => {
        const zip = open(buildZip(entries, options));
        const read = zip.entries.map((entry) => [entry.name, [...zip.read(entry, recordingContext())]]);
        expect(read).toEqual(entries.map(({ name, data }) => [name, [...data]]));
        expect(zip.damage).toBeUndefined();
      });
      fc.assert(property, { seed: 1, numRuns: 30 });
    });

    test("finds the entries without the central directory, and says so", () => {
      const zip = open(withoutDirectory(buildZip(FILES, options)));
      const context = recordingContext();
      expect(contents(zip, context)).toEqual(FILES);
      expect(zip.damage).toMatch(/directory is missing/);
      expect(context.warnings).toEqual([]);
    });

    test("reads past a program in front and a long comment behind", () => {
      const zip = open(join(prose(5000), buildZip(FILES, { ...options, comment: "PK\x05\x06".repeat(9000) })));
      expect([contents(zip), zip.damage]).toEqual([FILES, undefined]);
    });

    test("meets damage with a QuernError or a warning", () => {
      for (const bytes of mutants(buildZip(FILES, options), 300)) {
        try {
          contents(open(bytes));
        } catch (error) {
          expect(error).toBeInstanceOf(QuernError);
        }
      }
    });
  },
);

test("finds a name whatever its case, slashes and escapes, but prefers the exact one", () => {
  const zip = open(buildZip({ ...FILES, "A.TXT": "other", "dir\\b": "x" }));
  const names = ["/docs/my%20part.XML", "a.txt", "A.TXT", "dir/b", "none"].map((name) => zip.find(name)?.name);
  expect(names).toEqual(["Docs/My Part.xml", "a.txt", "A.TXT", "dir/b", undefined]);
});

test("opens each input once", () => {
  const access = accessBytes(buildZip(FILES));
  expect(ZipArchive.open(access)).toBe(ZipArchive.open(access));
});

test("does not take a stored archive for the one around it that was cut short", () => {
  const outer = buildZip([
    { name: "a", data: "first" },
    { name: "inner.zip", data: buildZip(FILES), method: 0 },
  ]);
  const cut = outer.subarray(0, outer.indexOf("PK\x05\x06") + 22);
  expect(open(cut).entries.map(({ name }) => name)).toEqual(["a", "inner.zip"]);
});

test("prefers the Unicode name and the UTC time of the extra fields", () => {
  const extra = join(u16(0x7075, 7), u8(1), u32(0), "ü", u16(0x5455, 5), u8(1), u32(86400));
  const [labelled, bare] = open(buildZip([{ name: u8(0x81), extra }, { name: u8(0x81) }])).entries;
  expect([labelled.name, labelled.hasLegacyName, labelled.modified]).toEqual(["ü", false, new Date(86400_000)]);
  expect([bare.hasLegacyName, bare.modified]).toEqual([true, "2020-01-02T12:00:00"]);
});

test("streams a large entry in pieces, and counts it", async () => {
  const data = Buffer.alloc(5 * 2 ** 20, prose(9000));
  const zip = open(buildZip({ data }));
  const context = recordingContext();
  const pieces = [];
  for await (const piece of zip.stream(zip.entries[0], context)) pieces.push(piece);
  expect([pieces.length > 4, join(pieces).equals(data), context.expanded]).toEqual([true, true, data.length]);
  expect(join(zip.peek(zip.entries[0], 3000))).toEqual(data.subarray(0, 3000));
});

test("counts a large entry before its first piece", async () => {
  const zip = open(buildZip({ data: Buffer.alloc(5 * 2 ** 20) }));
  const context = recordingContext();
  const pieces = zip.stream(zip.entries[0], context);
  await pieces.next();
  expect(context.expanded).toBe(5 * 2 ** 20);
  await pieces.return();
});

test("counts an entry that is larger than it claims before it has been unpacked", () => {
  const zip = open(buildZip([{ name: "bomb", data: "x", packed: deflateRawSync(Buffer.alloc(2 ** 22)) }]));
  const context = recordingContext();
  const strict = { ...context, countExpanded: (bytes) => expect(bytes).toBeLessThan(2 ** 20) };
  expect(() => zip.read(zip.entries[0], strict)).toThrow(/less than/);
  expect(zip.read(zip.entries[0], context)).toHaveLength(2 ** 22);
  expect(context.warnings).toEqual([expect.stringMatching(/checksum is wrong/)]);
});

test("gives the start of an entry that is cut short", () => {
  const data = prose(50_000);
  const zip = open(buildZip({ data }).subarray(0, 3000));
  const context = recordingContext();
  const start = join(zip.read(zip.entries[0], context));
  expect([start.length > 5000, start]).toEqual([true, data.subarray(0, start.length)]);
  expect(context.warnings).toEqual([expect.stringMatching(/cut short/)]);
});
