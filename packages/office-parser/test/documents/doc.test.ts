import { unlockXor } from "@quern/encryption/office-crypto";
import { describe, expect, it } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { bodyOf, read, textOf } from "../spreadsheets/read.js";
import { buildDoc, docStreams } from "./build-doc.js";

const SPECIAL = join(u16(0x0855), u8(1));

describe("doc", () => {
  it("puts a fast-saved text together from its pieces, with their formatting", async () => {
    const bold = (1 << 8) | (85 << 1);
    const pieces = [
      [10, 16, bold],
      [0, 5],
      [16, 17],
    ];
    expect(await bodyOf(buildDoc([["\x93end\x94stalestart \r"]], { pieces }))).toBe("<p><b>start </b>“end”</p>");
  });

  it("hides the instructions of nested fields", async () => {
    const text = 'a \x13IF \x13PAGE\x141\x15 = 1 "b\r"\x14b\x15 \x13HYPERLINK "https://example.org/"\x14c\x15\r';
    expect(await bodyOf(buildDoc([[text]]))).toBe('<p>a b <a href="https://example.org/">c</a></p>');
  });

  it("keeps the text after a field that never ends", async () => {
    expect(await textOf(buildDoc([["a\x13 b\rc\r"]]))).toBe("a b\nc\n");
  });

  it("shows the state of a check box", async () => {
    const name = join(u16(0), u16(0));
    const data = join(
      u32(0x60),
      u16(0x44),
      Buffer.alloc(0x3e),
      u32(0xffffffff),
      u16(1 | (1 << 2), 0, 20),
      name,
      u16(0),
    );
    const stored = join(SPECIAL, u16(0x0806), u8(1), u16(0x6a03), u32(0));
    expect(await textOf(buildDoc([["\x13 FORMCHECKBOX "], ["\x01", stored], ["\x15 yes\r"]], { data }))).toBe(
      "☒ yes\n",
    );
  });

  it("reads the text as it lies when the table stream is lost", async () => {
    const { content, warnings } = await read(buildOle2({ WordDocument: docStreams([["one\rtwo\r"]]).WordDocument }));
    expect(content).toBe("one\ntwo\n");
    expect(warnings).toMatchObject([{ code: "CORRUPT" }]);
  });

  it("gives the text of a file that was cut short before its directory", async () => {
    const whole = buildOle2({ WordDocument: join(docStreams([["one\rtwo\r"]]).WordDocument, Buffer.alloc(2048)) });
    const { type, content, warnings } = await read(whole.subarray(0, whole.indexOf("two") + 600));
    expect([type.essence, content, warnings[0].code]).toEqual(["application/msword", "one\ntwo\n", "CORRUPT"]);
  });

  it("does not take the text after a field without an end for its instruction", async () => {
    expect(await textOf(buildDoc([["a\x13b \x13PAGE\x14c\x15 d\r"]]))).toBe("ab c d\n");
  });

  it("opens XOR obfuscation", async () => {
    // The key and the verifier of the password "abc", by [MS-OFFCRYPTO] 2.3.7.
    const stored = { key: 20810, verifier: 52250 };
    const mask = unlockXor(stored, "abc", "word");
    const hide = (bytes) => bytes.map((byte, at) => (byte && byte ^ mask[at % 16]) || byte);
    const { WordDocument: main, "0Table": table } = docStreams([["hidden words\r"]]);
    main.set(join(u16(0x8100, 0), u16(stored.verifier, stored.key)), 0x0a);
    const doc = buildOle2({ WordDocument: join(main.subarray(0, 68), hide(main).subarray(68)), "0Table": hide(table) });
    expect(await textOf(doc, { password: "abc" })).toBe("hidden words\n");
    await expect(read(doc, { password: "other" })).rejects.toMatchObject({ code: "ENCRYPTED" });
  });
});

describe("Word 6 and 95", () => {
  const font = (name, charset) => join(u8(6 + name.length, 0), u16(400), u8(charset, 0), name, u8(0));

  it("decodes by the document's language, or by the font", async () => {
    const fonts = join(u16(0), font("Times", 0), font("Greek", 161));
    const runs = [["\xec\xf3\xea\xe0 "], ["\xe1\xe2", join(u8(93), u16(1))], ["\r"]];
    expect(await textOf(buildDoc(runs, { isOld: true, language: 0x419, fonts }))).toBe("мука αβ\n");
  });

  it("reads emphasis, deletions and tables", async () => {
    const inTable = u8(24, 1);
    const rowEnd = join(inTable, u8(25, 1, 190), u16(8), u8(2), u16(0, 900, 1800));
    const runs = [
      ["bold", u8(85, 1)],
      [" gone", u8(65, 1)],
      ["\r"],
      ["a\x07", undefined, inTable],
      ["b\x07", undefined, inTable],
      ["\x07", undefined, rowEnd],
      ["\r"],
    ];
    expect(await bodyOf(buildDoc(runs, { isOld: true }))).toBe(
      "<p><b>bold</b></p><table><tr><td>a</td><td>b</td></tr></table>",
    );
  });
});
