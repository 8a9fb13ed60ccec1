import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/workspace.js";

const CORPUS = join(root, "test-corpus");
/** The scripts that make the samples, and samples that spend their time on deriving a key. */
const LEFT_OUT = /\.(js|sh|py|md)$|^source\.|locked\.od|aes.*7z/;

/** Shows 日本 in a font that is not embedded, so its text comes from two of Adobe's CMaps. */
function japanesePdf() {
  const content = "BT /F 12 Tf 20 100 Td <93FA967B> Tj ET";
  const collection = "<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>";
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    "<</Type/Pages/Kids[3 0 R]/Count 1>>",
    "<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>",
    `<</Length ${content.length}>> stream\n${content}\nendstream`,
    "<</Type/Font/Subtype/Type0/BaseFont/Ryumin/Encoding/90ms-RKSJ-H/DescendantFonts[6 0 R]>>",
    `<</Type/Font/Subtype/CIDFontType0/BaseFont/Ryumin/CIDSystemInfo${collection}>>`,
  ];
  let [file, table] = ["%PDF-1.4\n", "xref\n0 7\n0000000000 65535 f \n"];
  for (const [index, object] of objects.entries()) {
    table += `${String(file.length).padStart(10, "0")} 00000 n \n`;
    file += `${index + 1} 0 obj ${object} endobj\n`;
  }
  return `${file}${table}trailer <</Size 7/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
}

/** Each needs a table that is loaded on first use. */
const MADE_HERE = {
  "windows-1252.csv": "name,price\nCaf\xe9 cr\xe8me,3 \x80\nCr\xeape sucr\xe9e,4 \x80\n",
  "shift-jis.html": '<meta charset="shift_jis"><p>\x93\xfa\x96\x7b',
  "mac.html": '<meta charset="macintosh"><p>M\x9fhle',
  "japanese.pdf": japanesePdf(),
  "german.txt": "Der Mahlstein dreht sich den ganzen Tag, und am Abend wiegt die Frau das Mehl in der alten Scheune.",
  "only-mime-db-knows.mwf": "\x01\x02\x03\xff\x00\x00",
};

/** Fills `folder` with samples of all that Quern reads. */
export function writeEveryFamily(folder) {
  mkdirSync(folder);
  const families = readdirSync(CORPUS, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name: family } of families) {
    for (const file of readdirSync(join(CORPUS, family), { withFileTypes: true })) {
      if (file.isFile() && !LEFT_OUT.test(file.name))
        copyFileSync(join(CORPUS, family, file.name), join(folder, file.name));
    }
  }
  for (const [name, text] of Object.entries(MADE_HERE)) writeFileSync(join(folder, name), text, "latin1");
  return folder;
}
