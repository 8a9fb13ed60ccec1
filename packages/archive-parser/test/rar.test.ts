import { describe, expect, test } from "vitest";
import { join, u8, u32 } from "../../toolkit/test/support/little-endian.js";
import { prose } from "../../toolkit/test/support/reading.js";
import { buildRar4, buildRar5 } from "./support/build-rar.js";
import { unpack } from "./support/reading.js";

const FILES = [
  { name: "a.txt", data: prose(3000) },
  { name: "dir/b.txt", data: prose(2000) },
];
const EXPECTED = { files: Object.fromEntries(FILES.map(({ name, data }) => [name, data])), messages: [] };

describe.each([
  ["RAR 4", buildRar4],
  ["RAR 5", buildRar5],
])("%s", (_, build) => {
  test.each([{}, { stored: true }, { solid: true }])("unpacks with %j", async (options) => {
    expect(await unpack(build(FILES, options))).toMatchObject(EXPECTED);
  });

  test.each([false, true])("needs its password, with hidden names %s", async (hidden) => {
    const rar = build(FILES, { password: "Mühle", hidden, solid: true });
    expect(await unpack(rar, { password: "Mühle" })).toMatchObject(EXPECTED);
    await expect(unpack(rar)).rejects.toThrow(/give the password/);
    await expect(unpack(rar, { password: "mill" })).rejects.toThrow(/password is wrong/);
  });

  test.each([
    [{ type: "delta", channels: 2 }, u8(255, 255, 255, 246, 0, 0), u8(1, 10, 2, 10, 3, 10)],
    [{ type: "jumps" }, join(u8(0xe9), u32(0x103), u8(0)), join(u8(0xe9), u32(0x100), u8(0))],
  ])("applies the filter %j to its block alone", async (filter, stored, block) => {
    const file = { name: "a", data: join("<<", stored, ">>"), restored: join("<<", block, ">>") };
    const result = await unpack(build([{ ...file, filters: [{ ...filter, at: 2, length: 6 }] }]));
    expect(result).toMatchObject({ files: { a: file.restored }, messages: [] });
  });

  test("keeps the files before the place where it is cut short", async () => {
    const { files, messages } = await unpack(build(FILES).subarray(0, -200));
    expect([files["a.txt"], messages[0]]).toEqual([FILES[0].data, expect.stringMatching(/cut short/)]);
  });
});

test("without the option, gives the type and a warning that names the option", async () => {
  const { type, files, warnings } = await unpack(buildRar5(FILES), { archive: {} });
  expect([String(type), files]).toEqual(["application/x-rar-compressed", {}]);
  expect(warnings).toEqual([
    { code: "NO_PARSER", message: expect.stringContaining("archive.rar"), needs: "archive.rar" },
  ]);
});

test("decodes the packed Unicode names of RAR 4", async () => {
  // On page 4: a byte of that page, a run copied from the plain name, and a whole character.
  const name = join("?.txt?\0", u8(4, 0b01_11_10_00, 0x2f, 2, 0x34, 0x6c));
  expect(Object.keys((await unpack(buildRar4([{ name, data: "x" }]))).files)).toEqual(["Я.txt水"]);
});
