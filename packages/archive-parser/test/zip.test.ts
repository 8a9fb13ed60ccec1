import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { join, u8 } from "../../toolkit/test/support/little-endian.js";
import { parser, sample, unpack } from "./support/reading.js";

const legacyZip = (charset, names) => buildZip(names.map((name) => ({ name: iconv.encode(name, charset), data: "x" })));

test.each([
  ["cp437", ["Übersicht.txt", "Größe/Müller.txt"]],
  ["cp850", ["Relatório de ações.txt"]],
  ["cp850", ["résumé.txt"]],
  ["windows-1252", ["Übersicht.txt", "Größe/Müller.txt"]],
  ["cp866", ["Договор поставки.txt", "Отчёт за январь.txt"]],
  ["cp866", ["Документы/Счет.txt"]],
  ["cp852", ["Příloha číslo čtyři.txt", "Žádost o vyjádření.txt"]],
  ["shift_jis", ["予定表/会議の資料.txt", "ソフトウェア一覧.txt"]],
  ["gbk", ["项目报告/会议记录.txt"]],
  ["big5", ["專案報告/會議記錄與說明.txt"]],
  ["euc-kr", ["회의 자료/보고서.txt"]],
  ["utf8", ["Mühle/水車.txt"]],
])("guesses names in %s: %j", async (charset, names) => {
  expect(Object.keys((await unpack(legacyZip(charset, names))).files)).toEqual(names);
});

test("takes the code page of names from the caller", async () => {
  const zip = legacyZip("cp737", ["α.txt"]);
  expect(Object.keys((await unpack(zip, { archive: { nameCharset: "cp737" } })).files)).toEqual(["α.txt"]);
  await expect(unpack(zip, { archive: { nameCharset: "none" } })).rejects.toMatchObject({ code: "CONFIG" });
});

test("gives comments as metadata", async () => {
  const zip = buildZip([{ name: "a.txt", data: "x", comment: "on the file" }], { comment: "on the whole" });
  const { metadata, embedded } = await parser.extract(zip, { embedded: "separate" });
  expect([metadata.get("zip:comment"), embedded[0].metadata.get("zip:comment")]).toEqual([
    "on the whole",
    "on the file",
  ]);
});

test("loses only the entries that are locked or packed in an unknown way", async () => {
  const { files, warnings } = await unpack(
    buildZip([
      { name: "locked", data: "x".repeat(20), flags: 1 },
      { name: "odd", data: "x", method: 97 },
      { name: "open", data: "text" },
    ]),
  );
  expect(Object.keys(files)).toEqual(["open"]);
  expect(warnings.map(({ code, where }) => [code, where])).toEqual([
    ["ENCRYPTED", "/locked"],
    ["UNSUPPORTED", "/odd"],
  ]);
});

test("refuses every wrong password, also those that pass ZipCrypto's one-byte check", async () => {
  const zip = sample("mill-zipcrypto.zip");
  for (let guess = 0; guess < 600; guess++)
    await expect(unpack(zip, { password: `${guess}` })).rejects.toThrow(/is wrong/);
});

test("lists the names of a locked archive when its files are not wanted", async () => {
  expect((await parser.extract(sample("mill-aes.zip"), { embedded: "skip" })).content).toContain("ledger.txt");
});

test("explodes the method of PKZIP 1", async () => {
  const flatTree = u8(3, 0xf5, 0xf5, 0xf5, 0xf5);
  // The literals "a" and "b", then a match of 4 at distance 2.
  const bits = ["1", "10000110", "1", "01000110", "0", "100000", "111111", "111101", "00"].join("").padEnd(40, "0");
  const packed = join(
    flatTree,
    flatTree,
    u8(...bits.match(/.{8}/g).map((byte) => Number.parseInt([...byte].reverse().join(""), 2))),
  );
  const { files, messages } = await unpack(buildZip([{ name: "old", data: "ababab", method: 6, packed }]));
  expect([String(files.old), messages]).toEqual(["ababab", []]);
});

test.each([
  ["application/java-archive", "META-INF/MANIFEST.MF", "a/B.class"],
  ["application/x-tika-java-web-archive", "META-INF/MANIFEST.MF", "WEB-INF/web.xml"],
  ["application/x-tika-java-enterprise-archive", "META-INF/MANIFEST.MF", "META-INF/application.xml"],
  ["application/vnd.android.package-archive", "AndroidManifest.xml", "classes.dex", "META-INF/MANIFEST.MF"],
  ["application/x-itunes-ipa", "Payload/Mill.app/Info.plist"],
  ["application/x-xpinstall", "manifest.json", "META-INF/mozilla.rsa"],
  ["application/vnd.google-earth.kmz", "mills.kml", "files/icon.png"],
  ["application/zip", "mills.kml", "report.pdf"],
  ["application/zip", "project/META-INF/MANIFEST.MF"],
])("detects %s by its entries, and still reads them", async (type, ...names) => {
  const result = await unpack(buildZip(names.map((name) => ({ name, data: "x" }))));
  expect([String(result.type), Object.keys(result.files)]).toEqual([type, names]);
});

test("a bomb costs only its entry, and the warning names the limit", async () => {
  const { files, messages } = await unpack(buildZip({ zeros: Buffer.alloc(40 * 2 ** 20), note: "rye" }));
  expect([files, messages]).toEqual([{ note: join("rye") }, [expect.stringMatching(/limits\.expansionRatio/)]]);
});

test("reads a ZIP archive behind a script if its name says so, and no other file that holds one", async () => {
  const bytes = join("#!/bin/sh\nexit\n", buildZip({ a: "rye" }));
  expect(await unpack(bytes, { name: "run.zip" })).toMatchObject({ files: { a: join("rye") }, messages: [] });
  expect(String(await parser.detect(join(bytes, "more"), { name: "run.zip" }))).not.toBe("application/zip");
});

test("names the last part of a split archive, also if the directory began before it", async () => {
  const part = buildZip({ a: "rye" }).subarray(-30);
  part.writeUInt16LE(2, 12);
  expect((await unpack(part, { name: "a.zip" })).messages).toEqual([expect.stringMatching(/one part of a split/)]);
});
