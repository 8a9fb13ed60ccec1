// node make-large.js FILE PAGES BYTES: a PDF for benchmarks. Each page has 50 lines of text, a font object of its own,
// a link, and a picture that brings the file to about BYTES. The page tree is flat and the cross-reference a table.
import { closeSync, openSync, writeSync } from "node:fs";
import { deflateSync } from "node:zlib";

const [file, pages, bytes] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
const WORDS = "the mill stone grinds grain into flour while water turns a wheel beside our village".split(" ");
const OBJECTS_PER_PAGE = 5;
const FIRST_PAGE = 4;

const descriptor = openSync(file, "w");
const offsets = [];
let position = writeSync(descriptor, "%PDF-1.7\n");

function add(body, data) {
  offsets.push(position);
  const parts = data ? [`<<${body}/Length ${data.length}>>\nstream\n`, data, "\nendstream"] : [`<<${body}>>`];
  const object = [`${offsets.length} 0 obj\n`, ...parts, "\nendobj\n"].map((part) => Buffer.from(part));
  position += writeSync(descriptor, Buffer.concat(object));
}

function content(page) {
  const line = (row) =>
    Array.from({ length: 16 }, (_, at) => WORDS[(page + row * 7 + at * at) % WORDS.length]).join(" ");
  const lines = Array.from({ length: 50 }, (_, row) => `(${line(row)})'${row % 10 === 9 ? " 0 -8 Td" : ""}`);
  return `q 99 0 0 20 72 20 cm/I Do Q BT/F 18 Tf 72 750 Td(Section ${page})Tj/F 10 Tf 12 TL 0 -12 Td\n${lines.join("\n")} ET`;
}

const kids = Array.from({ length: pages }, (_, page) => `${FIRST_PAGE + page * OBJECTS_PER_PAGE} 0 R`);
add("/Type/Catalog/Pages 2 0 R");
add(`/Type/Pages/Count ${pages}/MediaBox[0 0 612 792]/Kids[${kids.join(" ")}]`);
add("/Title(A long book)/Author(Author A)");
const picture = Buffer.alloc(Math.max(1, Math.ceil(bytes / pages)), 0x80);
for (let page = 1; page <= pages; page++) {
  const [text, font, image, link] = [2, 3, 4, 5].map((step) => `${offsets.length + step} 0 R`);
  add(
    `/Type/Page/Parent 2 0 R/Contents ${text}/Resources<</Font<</F ${font}>>/XObject<</I ${image}>>>>/Annots[${link}]`,
  );
  add("/Filter/FlateDecode", deflateSync(content(page)));
  add("/Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding");
  // No two pictures are the same, or a merge would store them once.
  picture.write(String(page));
  add(`/Subtype/Image/Width ${picture.length}/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8`, picture);
  add(`/Subtype/Link/Rect[72 745 140 770]/A<</S/URI/URI(https://example.org/${page})>>`);
}
const entries = offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
const size = offsets.length + 1;
writeSync(descriptor, `xref\n0 ${size}\n0000000000 65535 f \n${entries}`);
writeSync(descriptor, `trailer\n<</Size ${size}/Root 1 0 R/Info 3 0 R>>\nstartxref\n${position}\n%%EOF\n`);
closeSync(descriptor);
