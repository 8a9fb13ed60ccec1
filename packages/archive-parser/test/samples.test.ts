import { assertSurvives, parserContract } from "@quern/core/testing";
import { describe, expect, test } from "vitest";
import { mutants } from "../../toolkit/test/support/reading.js";
import { buildRar4, buildRar5 } from "./support/build-rar.js";
import { PLUGINS, parser, sample, trickle, unpack, WITH_RAR } from "./support/reading.js";

const LEDGER = Buffer.from(
  Array.from({ length: 400 }, (_, at) => `Sack ${at + 1} holds ${(at + 1) ** 2 % 97} kg of rye.\n`).join(""),
);
const LONG =
  "notes/a folder whose name is long enough to need more than the hundred bytes that a tar header has for it";
const FILES = {
  "ledger.txt": LEDGER,
  [`${LONG}/Mühle.txt`]: Buffer.from("Die Mühle mahlt.\n"),
  "empty.txt": Buffer.alloc(0),
};
const ENTRIES = Object.entries(FILES).map(([name, data]) => ({ name, data }));

const BUILT = { "mill-4.rar": buildRar4(ENTRIES, { solid: true }), "mill-5.rar": buildRar5(ENTRIES, { solid: true }) };
const bytesOf = (name) => BUILT[name] ?? sample(name);
const named = (pattern, ...words) => words.map((word) => pattern.replace("*", word));

const ARCHIVES = [
  ...named("mill*.zip", "", "-deflate64", "-bzip2", "-lzma", "-xz"),
  ...named("mill*.7z", "", "-ppmd", "-bcj2"),
  ...Object.keys(BUILT),
  "mill.cab",
];
const WRAPPED = [...named("mill-*.tgz", "gnu", "pax", "ustar"), ...named("mill-*.cpgz", "newc", "odc", "bin")];
const LOCKED = ["mill-zipcrypto.zip", "mill-aes.zip", "mill-aes.7z", "mill-aes-names.7z"];
const COMPRESSED = {
  gz: "application/gzip",
  bz2: "application/x-bzip2",
  xz: "application/x-xz",
  lzma: "application/x-lzma",
  lz: "application/x-lzip",
  zst: "application/zstd",
  lz4: "application/x-lz4",
  br: "application/x-brotli",
  Z: "application/x-compress",
};

test.each([...ARCHIVES, ...WRAPPED])("%s gives its files, without its name", async (name) => {
  const { files, messages } = await unpack(trickle(bytesOf(name), 61), {}, WRAPPED.includes(name) ? 2 : 1);
  expect(files).toEqual(FILES);
  expect(messages).toEqual([]);
});

test("ar gives its files, which have no folders", async () => {
  expect(Object.keys((await unpack(sample("mill.a"))).files)).toEqual(["ledger.txt", "Mühle.txt", "empty.txt"]);
});

test.each(["mill.zip", "mill.7z", ...WRAPPED])("%s shows a link and does not follow it", async (name) => {
  expect((await unpack(sample(name))).content).toContain("latest → ledger.txt");
});

test.each(["mill.zip", "mill.7z", "mill-5.rar"])(
  "%s gives times, and lists its names when files are apart",
  async (name) => {
    const { embedded, content } = await parser.extract(bytesOf(name), { ...WITH_RAR, embedded: "separate" });
    expect(embedded[0].metadata.get("dcterms:modified")).toBe("2020-01-02T12:00:00Z");
    for (const file of Object.keys(FILES)) expect(content).toContain(file);
    expect(content).not.toContain("Sack");
  },
);

test.each(named("mill-holes-*.tgz", "gnu", "0.0", "0.1", "1.0"))("%s has zeros in its holes", async (name) => {
  const { files } = await unpack(sample(name), {}, 2);
  const holes = Buffer.concat([Buffer.concat([Buffer.from("start\n")], 100_000), Buffer.from("end\n")]);
  expect([Object.keys(files), files["holes.txt"].equals(holes)]).toEqual([["holes.txt", "empty.txt"], true]);
});

describe.each(LOCKED)("%s", (name) => {
  test("opens with its password", async () => {
    const { files, metadata } = await unpack(sample(name), { password: "flour" });
    expect([files, metadata.get("quern:encrypted")]).toEqual([FILES, "true"]);
  });

  test("tells a missing password from a wrong one", async () => {
    await expect(unpack(sample(name))).rejects.toMatchObject({
      code: "ENCRYPTED",
      message: expect.stringMatching(/give the/),
    });
    await expect(unpack(sample(name), { password: "Flour" })).rejects.toThrow(/password is wrong/);
  });
});

describe.each(Object.entries(COMPRESSED))(".%s", (extension, type) => {
  const name = `mill.txt.${extension}`;

  test.each([1, 500])("unpacks from pieces of %i bytes, under its name less the ending", async (size) => {
    const result = await unpack(trickle(sample(name), size), { name });
    expect([String(result.type), result.files, result.messages]).toEqual([type, { "mill.txt": LEDGER }, []]);
  });

  test.skipIf(["lzma", "br", "Z"].includes(extension))(
    "joins several streams, and notices a changed byte",
    async () => {
      const { files } = await unpack(Buffer.concat([sample(name), sample(name)]), { name });
      expect(files["mill.txt"].toString()).toBe(`${LEDGER}${LEDGER}`);
      const changed = sample(name);
      changed[changed.length >> 1] ^= 4;
      const codes = await unpack(changed, { name }).then(
        ({ warnings }) => warnings,
        (error) => [error],
      );
      expect(codes.map(({ code }) => code)).toContain("CORRUPT");
    },
  );
});

const ALL = [...ARCHIVES, ...WRAPPED, "mill.a", ...named("mill.txt.*", ...Object.keys(COMPRESSED))];
const CONTRACT = [
  "mill.zip",
  "mill.7z",
  "mill-5.rar",
  "mill.cab",
  "mill.a",
  "mill-pax.tgz",
  "mill-newc.cpgz",
  "mill.txt.xz",
];
const samples = CONTRACT.map((name) => ({
  name,
  bytes: bytesOf(name),
  contains: ["Sack 400 holds"],
  options: WITH_RAR,
}));
for (const { name, run } of parserContract(PLUGINS, samples)) test(name, run);

test.each(ALL)("%s survives damage", async (name) => {
  for (const bytes of mutants(bytesOf(name), 25)) await assertSurvives(parser, bytes, { ...WITH_RAR, name });
});
