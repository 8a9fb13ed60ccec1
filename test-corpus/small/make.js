// Makes the samples in this folder for which Debian has no writer.
import { writeFileSync } from "node:fs";
import { appleSingle } from "../../packages/apple-parser/test/build-apple.js";
import { buildAccess } from "../../packages/database-parser/test/build-access.js";
import { dwg2004, extTextOut, font, select, wmf } from "../../packages/graphics-parser/test/build-graphics.js";
import { buildKf8, buildMobi } from "../../packages/mobi-parser/test/build-mobi.js";

const html = "<html><body><h1>The mill</h1><p>Rye is ground here, and rye is sold here.</p></body></html>";
const files = {
  "mill.mobi": buildMobi(html),
  "huffman.mobi": buildMobi(html, { compression: "huffman" }),
  "mill.azw3": buildKf8([["<html><body>", "<p>Rye is ground here.</p>", "</body></html>"]]),
  "label.wmf": wmf(font("Arial"), select(0), extTextOut("Sluice", 0, 0)),
  "plan.dwg": dwg2004(["The mill"]),
  "note.as": appleSingle({ 3: "note.txt", 1: "Rye is ground here." }),
  "../data/sacks.mdb": buildAccess({ name: 10, note: 12 }, [["rye", "Ground on Monday. ".repeat(20)]]),
};
for (const [name, bytes] of Object.entries(files)) writeFileSync(new URL(name, import.meta.url), bytes);
