import { parserContract } from "@quern/core/testing";
import { describe, expect, test } from "vitest";
import { rc4 } from "../../../encryption/src/rc4.js";
import { cryptoApiScheme, encryptAgile } from "../../../encryption/test/office-crypto/encrypt.js";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { officePlugin } from "../../src/index.js";
import { atom, container, documentOf, ppt, shape, slide, slideEntry, text, textShape } from "../slides/build-ppt.js";
import { label, record, workbookStream } from "../spreadsheets/build-biff.js";
import { parser, read, sample, textOf } from "../spreadsheets/read.js";

const password = "millstone";

describe.each([
  "spreadsheets/mill-locked.xlsx",
  "spreadsheets/mill-locked.xls",
  "spreadsheets/mill-locked.ods",
  "spreadsheets/mill-locked-blowfish.ods",
  "slides/mill-locked.pptx",
  "slides/mill-locked.odp",
])("%s", (path) => {
  test("reads as its open form does", async () => {
    const [locked, open] = [
      await read(sample(path), { password }),
      await read(sample(path.replace(/-locked[^.]*/, ""))),
    ];
    expect([String(locked.type), locked.content, locked.warnings]).toEqual([String(open.type), open.content, []]);
    expect(locked.metadata.get("quern:encrypted")).toBe("true");
  });

  test("tells a missing password from a wrong one", async () => {
    await expect(read(sample(path))).rejects.toMatchObject({
      code: "ENCRYPTED",
      message: expect.stringContaining("give the password"),
    });
    await expect(read(sample(path), { password: "x" })).rejects.toMatchObject({
      code: "ENCRYPTED",
      message: expect.stringContaining("is wrong"),
    });
  });
});

function lockedWorkbook(key) {
  const { info, stream } = encryptAgile(sample("spreadsheets/mill.xlsx"), key);
  return buildOle2({ EncryptionInfo: info, EncryptedPackage: stream });
}

describe("an encrypted package", () => {
  test("opens with Excel's default password, unasked and whatever else is given", async () => {
    const neverAsked = () => {
      throw new Error("asked");
    };
    for (const given of [undefined, "other", neverAsked]) {
      expect(await textOf(lockedWorkbook("VelvetSweatshop"), { password: given })).toContain("Harvest");
    }
  });

  test("opens with accents composed either way, and gives its properties", async () => {
    const metadata = await parser.readMetadata(lockedWorkbook("caf\u00e9"), { password: "cafe\u0301" });
    expect(metadata.get("dc:title")).toBe("Mill accounts");
    expect(metadata.get("Content-Type")).toContain("spreadsheetml.sheet");
  });

  const samples = [
    { name: "locked.xlsx", bytes: lockedWorkbook(password), options: { password }, contains: ["Harvest"] },
  ];
  for (const { name, run } of parserContract(officePlugin, samples)) test(name, run);
});

test.each([
  [
    "a package",
    { EncryptedPackage: "x", "\x06DataSpaces": { TransformInfo: { DRMEncryptedTransform: { "\x06Primary": "x" } } } },
  ],
  ["a binary file", { "\tDRMContent": "x", WordDocument: "a notice for old versions" }],
])("rights management is named for %s", async (_name, tree) => {
  await expect(read(buildOle2(tree), { password })).rejects.toMatchObject({
    code: "ENCRYPTED",
    message: expect.stringContaining("rights-managed"),
  });
});

describe("xls", () => {
  /** Encrypts the data of each record after FilePass, but for BOF and a sheet's offset. */
  function locked(filePass, encryptByte) {
    const stream = workbookStream([record(0x2f, filePass)], [[label(0, 0, "x".repeat(600)), label(1, 0, "secret")]]);
    for (let at = 0; at < stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
      const [type, size] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
      if (type === 0x809 || type === 0x2f) continue;
      for (let byte = at + (type === 0x85 ? 8 : 4); byte < at + 4 + size; byte++)
        stream[byte] = encryptByte(stream[byte], byte, size);
    }
    return buildOle2({ Workbook: stream });
  }

  test("under CryptoAPI, with the default password", async () => {
    const { header, keyOf } = cryptoApiScheme("VelvetSweatshop", 128);
    const keyStream = join([0, 1].map((block) => rc4(keyOf(block), Buffer.alloc(1024))));
    expect(await textOf(locked([u16(1), header], (byte, at) => byte ^ keyStream[at]))).toMatch(
      /^S1\nx{600}\nsecret\n$/,
    );
  });

  test("under XOR obfuscation", async () => {
    const key = Buffer.from("accca4abd6bac3bad6a32b45d37929bb", "hex");
    const bytes = locked(
      u16(0, 20810, 52250),
      (byte, at, size) => (((byte ^ key[(at + size) % 16]) * 0x101) >> 3) & 0xff,
    );
    expect(await textOf(bytes, { password: "abc" })).toMatch(/^S1\nx{600}\nsecret\n$/);
  });
});

test("ppt under CryptoAPI, with a picture", async () => {
  const { header, keyOf } = cryptoApiScheme(password, 40);
  const picture = join("\x89PNG picture");
  const fields = [join(u16(0x6e00, 0xf01e), u32(17 + picture.length)), Buffer.alloc(16), u8(255), picture];
  const store = container(
    0x40b,
    container(0xf000, container(0xf001, atom(0xf007, [u8(6, 6), Buffer.alloc(18), u32(0, 1, 0, 0)]))),
  );
  const page = slide([textShape(text(4, "secret")), shape(atom(0xf00b, [u16(0x4104), u32(1)], 1))]);
  const objects = {
    1: rc4(keyOf(1), documentOf(slideEntry(2), store)),
    2: rc4(keyOf(2), page),
    3: atom(0x2f14, header),
  };
  const bytes = ppt([objects], {
    sessionId: 3,
    streams: { Pictures: join(fields.map((field) => rc4(keyOf(0), field))) },
  });
  const files = [];
  expect(
    await textOf(bytes, { password, onEmbedded: async (file) => void files.push(Buffer.from(await file.bytes())) }),
  ).toBe("secret\n");
  expect(files).toEqual([picture]);
  await expect(read(bytes)).rejects.toMatchObject({ code: "ENCRYPTED" });
});
