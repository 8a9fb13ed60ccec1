import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { textPlugin } from "../../text-parser/src/index.js";
import { be16, be32 } from "../../toolkit/test/support/big-endian.js";
import { join } from "../../toolkit/test/support/little-endian.js";
import { checkSamples } from "../../toolkit/test/support/samples.js";
import { mobiPlugin } from "../src/index.js";
import { bookRecords, buildKf8, buildMobi, kf8Records, palmDatabase } from "./build-mobi.js";

const PLUGINS = [textPlugin, mobiPlugin];
const parser = new AutoDetectParser(PLUGINS);
const read = (bytes) => parser.extract(bytes, { format: "markdown", embedded: "separate" });
const pictures = [Buffer.from("FONT"), Buffer.from("GIF89a")];

checkSamples(PLUGINS, {
  "small/mill.mobi": "rye is sold",
  "small/huffman.mobi": "rye is sold",
  "small/mill.azw3": "Rye",
});

test.each(["none", "palmDoc", "huffman"])("text over several records, with compression %s", async (compression) => {
  const text = "Die Mühle grinds rye 水. ".repeat(600).trim();
  expect((await read(buildMobi(`<p>${text}`, { compression }))).content.trim()).toBe(text);
});

test("page breaks part the text, and pictures are embedded", async () => {
  const { content, embedded } = await read(buildMobi('one<mbp:pagebreak/>two<img recindex="00002">', { pictures }));
  expect([content.trim(), embedded.map(({ name }) => name)]).toEqual([
    "one\n\ntwo![](embedded:image-2.gif)",
    ["image-2.gif"],
  ]);
});

test("KF8 fragments go into their skeletons, and style sheets are no text", async () => {
  const files = [
    ["<body><ul>", "<li>one</li>", "<li>two</li>", "</ul><p>after</p></body>"],
    [
      "<body>",
      '<p><a href="kindle:pos:fid:0001:off:0">link</a><img src="kindle:embed:0002?mime=image/gif"/></p>',
      "</body>",
    ],
  ];
  expect((await read(buildKf8(files, { pictures }))).content.trim()).toBe(
    "- one\n- two\n\nafter\n\nlink![](embedded:image-2.gif)",
  );
});

test("of a joint file only the KF8 book is read", async () => {
  const old = bookRecords("<p>old", { exth: [[121, be32(3)]] });
  const bytes = palmDatabase([...old, Buffer.from("BOUNDARY"), ...kf8Records([["<body>", "<p>new</p>", "</body>"]])]);
  expect((await read(bytes)).content.trim()).toBe("new");
});

test("a book under DRM is ENCRYPTED, and still has its metadata", async () => {
  const bytes = buildMobi("<p>a", {
    drm: 2,
    exth: [
      [100, "Author A"],
      [100, "Author B"],
      [524, "de"],
    ],
  });
  await expect(read(bytes)).rejects.toMatchObject({ code: "ENCRYPTED" });
  expect((await parser.readMetadata(bytes)).toJSON()).toMatchObject({
    "dc:title": "The mill",
    "dc:creator": ["Author A", "Author B"],
    "dc:language": "de",
  });
});

test("PalmDOC is plain text, and Print Replica is its PDF", async () => {
  const palmDoc = palmDatabase([join(be16(1, 0, 0, 0, 1, 4096, 7, 7)), Buffer.from("a <b> c")], "TEXtREAd");
  expect((await parser.extract(palmDoc)).content.trim()).toBe("a <b> c");
  const replica = buildMobi(join("%MOP", be32(1, 1, 20, 9), "%PDF-1.4\nrest"), { compression: "none" });
  expect((await read(replica)).embedded.map(({ metadata }) => metadata.get("Content-Length"))).toEqual(["9"]);
});

test("an unknown compression is named", async () => {
  const records = bookRecords("<p>a");
  records[0][1] = 9;
  await expect(read(palmDatabase(records))).rejects.toThrow(/unknown compression 9/);
});
