import { accessBytes } from "@quern/core";
import { assertSurvives, parserContract } from "@quern/core/testing";
import { ZipArchive } from "@quern/toolkit/zip";
import { describe, it } from "vitest";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { officePlugin } from "../../src/index.js";
import { parser, sample } from "../spreadsheets/read.js";

const mill = (extension) => sample(`documents/mill.${extension}`);
const ROUNDS = 40;

describe("the parser contract", () => {
  const samples = ["docx", "xml", "doc", "rtf", "odt", "fodt"].map((extension) => ({
    name: `mill.${extension}`,
    bytes: mill(extension),
    contains: ["Winnow it"],
  }));
  for (const { name, run } of parserContract(officePlugin, samples)) it(name, run);
});

describe("changed bytes give a result or a QuernError", () => {
  let seed = 1;
  const random = (below) => {
    seed = (Math.imul(seed, 1_103_515_245) + 12_345) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
  const changed = (bytes) => {
    const copy = Buffer.from(bytes);
    for (let left = 1 + random(copy.length / 200); left > 0; left--)
      copy[random(copy.length)] = [0, 0xff, 0x39, copy[random(copy.length)]][random(4)];
    return copy;
  };

  it.each(["doc", "rtf", "xml", "fodt"])("in %s", async (extension) => {
    for (let round = 0; round < ROUNDS; round++) await assertSurvives(parser, changed(mill(extension)));
  });

  it.each(["docx", "odt"])("in the parts of %s", async (extension) => {
    const zip = ZipArchive.open(accessBytes(mill(extension)));
    const parts = zip.entries.map((entry) => [entry.name, zip.read(entry, { countExpanded() {}, warn() {} })]);
    for (let round = 0; round < ROUNDS; round++) {
      await assertSurvives(
        parser,
        buildZip(Object.fromEntries(parts.map(([name, bytes]) => [name, random(3) ? bytes : changed(bytes)]))),
      );
    }
  });
});
