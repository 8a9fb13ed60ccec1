// Writes data/ from Adobe's tables, as Debian ships them. Build the project first, and install:
//   apt-get install aglfn poppler-data python3-fonttools python3-reportlab
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { parseCMap } from "../dist/fonts/cmap-parser.js";

const DATA = new URL("../data/", import.meta.url);
const CMAPS = "/usr/share/poppler/cMap";
const COLLECTIONS = ["Adobe-CNS1", "Adobe-GB1", "Adobe-Japan1", "Adobe-Korea1", "Adobe-KR"];
/** Maps to other encodings than CIDs, and Unicode forms that ISO 32000 does not list. */
const UNUSED_CMAP = /^(?!Adobe-\w+-UCS2$)(?:Adobe-.*|.*-UCS2C?|UCS2-.*|.*UTF(?:8|32)-[HV])$/;

const LATIN_TABLES = `
import json
from fontTools import cffLib
from fontTools.ttLib.standardGlyphOrder import standardGlyphOrder
from reportlab.pdfbase import _fontdata
encodings = {name: [glyph or "" for glyph in _fontdata.encodings[name]] for name in _fontdata.encodings.keys()}
for font in ("Symbol", "ZapfDingbats"):
    encodings[font] = encodings.pop(font + "Encoding")
# The Mac OS encoding has mathematical signs where PDF's has gaps, and writers use them.
from fontTools.encodings.MacRoman import MacRoman
for code in range(128, 256):
    encodings["MacRomanEncoding"][code] = encodings["MacRomanEncoding"][code] or MacRoman[code]
print(json.dumps({
    "encodings": encodings,
    "widths": _fontdata.widthsByFontGlyph,
    "cffStrings": cffLib.cffStandardStrings,
    "cffExpertCharsets": [cffLib.cffIExpertStrings, cffLib.cffExpertSubsetStrings],
    "macGlyphOrder": standardGlyphOrder,
}, sort_keys=True))`;

/** @param {unknown} table */
const pack = (table) => brotliCompressSync(JSON.stringify(table)).toString("base64");

/** @param {string} name @param {unknown} content */
const write = (name, content) => writeFileSync(new URL(`${name}.json`, DATA), `${JSON.stringify(content, null, 1)}\n`);

/** @param {string} file @param {string} prefix */
function glyphList(file, prefix) {
  const lines = readFileSync(`/usr/share/aglfn/${file}`, "utf8").matchAll(/^(\w+);([\dA-F ]+)/gm);
  return [...lines].map(([, name, units = ""]) => [
    prefix + name,
    String.fromCodePoint(...units.split(" ").map((unit) => Number.parseInt(unit, 16))),
  ]);
}

/** The form that `StoredCMap` describes. @param {string} path */
function storedCMap(path) {
  let parent;
  const { vertical, ordering, codespaces, values } = parseCMap(readFileSync(path), (name) => {
    parent = name;
    return undefined;
  });
  const stored = { parent, vertical, ordering, codespaces, gaps: [], lengths: [], steps: [], texts: [] };
  let previous = { high: 0, value: 0 };
  for (const { low, high, value } of values.ranges.toSorted((a, b) => a.low - b.low)) {
    if (typeof value === "string") {
      stored.texts.push([low, value]);
      continue;
    }
    stored.gaps.push(low - previous.high);
    stored.lengths.push(high - low);
    stored.steps.push(value - previous.value);
    previous = { high, value };
  }
  return stored;
}

write("latin", pack(JSON.parse(execFileSync("/usr/bin/python3", ["-c", LATIN_TABLES], { encoding: "utf8" }))));
write("glyph-list", pack([...glyphList("glyphlist.txt", ""), ...glyphList("zapfdingbats.txt", "zapf:")]));
const cmaps = COLLECTIONS.flatMap((collection) =>
  readdirSync(`${CMAPS}/${collection}`)
    .filter((name) => !UNUSED_CMAP.test(name))
    .map((name) => [name, pack(storedCMap(`${CMAPS}/${collection}/${name}`))]),
);
write("cmaps", cmaps.sort());
