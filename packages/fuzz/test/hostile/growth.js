// Files of any size, in the shapes that would show work that grows faster than the input.
import { gzipSync } from "node:zlib";
import { buildRar5 } from "../../../archive-parser/test/support/build-rar.js";
import { tarEntry } from "../../../archive-parser/test/support/build-tar.js";
import { buildChm } from "../../../chm-parser/test/build-chm.js";
import { buildDocx, paragraph, run } from "../../../office-parser/test/documents/build-docx.js";
import { documentOf, ppt, slide, slideEntry, text, textShape } from "../../../office-parser/test/slides/build-ppt.js";
import { label, xls } from "../../../office-parser/test/spreadsheets/build-biff.js";
import { buildCab } from "../../../toolkit/test/support/build-cab.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { prose } from "../../../toolkit/test/support/reading.js";
import { DATA_GROWTH } from "./data-files.js";
import {
  epubParts,
  lines,
  MAIL_HEAD,
  message,
  ods,
  odt,
  pptxParts,
  textShape as pptxShape,
  sample,
  times,
} from "./documents.js";
import { PUBLISHING_GROWTH } from "./publishing.js";

const sack = (at) => `Sack ${at} holds rye.`;
const entries = (count) => Object.fromEntries(times(count, (at) => [`sacks/${at}.txt`, sack(at)]));
const bigEndian = (bytes) => bytes.reverse();

/** For each file, a count that takes some tens of milliseconds, and how to build it for any count. */
export const GROWTH = {
  ...DATA_GROWTH,
  ...PUBLISHING_GROWTH,
  "lines.txt": [100_000, (count) => lines(count, (at) => `${sack(at)}\n`)],
  "one-line.txt": [100_000, (count) => lines(count, sack)],
  "rows.csv": [20_000, (count) => lines(count, (at) => `${at},"a,b",${sack(at)}\n`)],
  "one-cell.csv": [50_000, (count) => `a,b\n1,"${lines(count, (at) => `""${sack(at)}\n`)}"\n`],
  "paragraphs.html": [10_000, (count) => `<html>${lines(count, (at) => `<p><a href="#${at}">${sack(at)}</a>`)}`],
  "one-row.html": [10_000, (count) => `<html><table><tr>${lines(count, (at) => `<td>${at}`)}`],
  "elements.xml": [
    40_000,
    (count) => `<?xml version="1.0"?><a>${lines(count, (at) => `<b c="d">${sack(at)}</b>`)}</a>`,
  ],
  "attributes.xml": [40_000, (count) => `<?xml version="1.0"?><a ${lines(count, (at) => ` a${at}="b"`)}>c</a>`],
  "parts.eml": [
    500,
    (count) => message("multipart/mixed; boundary=b", `${lines(count, (at) => `--b\n\n${sack(at)}\n`)}--b--\n`),
  ],
  "recipients.eml": [5000, (count) => `${MAIL_HEAD}To: ${lines(count, (at) => `a${at}@example.org,\n `)}\n\nRye`],
  "messages.mbox": [
    200,
    (count) => lines(count, (at) => `From a Thu Jan  2 12:00:00 2020\n${message("text/plain", sack(at))}\n\n`),
  ],
  "paragraphs.rtf": [20_000, (count) => `{\\rtf1 ${lines(count, (at) => `{\\b ${sack(at)}}\\par `)}}`],
  "one-paragraph.rtf": [20_000, (count) => `{\\rtf1 ${lines(count, (at) => `{\\b ${at}}\\'e4`)}}`],
  "paragraphs.docx": [10_000, (count) => buildDocx(lines(count, (at) => paragraph(sack(at))))],
  "one-paragraph.docx": [
    10_000,
    (count) => buildDocx(paragraph(lines(count, (at) => run(sack(at), at % 2 ? "<w:b/>" : "")))),
  ],
  "paragraphs.odt": [20_000, (count) => odt(lines(count, (at) => `<text:p>${sack(at)}</text:p>`))],
  "rows.ods": [
    10_000,
    (count) =>
      ods(
        lines(
          count,
          (at) =>
            `<table:table-row><table:table-cell><text:p>${sack(at)}</text:p></table:table-cell></table:table-row>`,
        ),
      ),
  ],
  "rows.xls": [
    6000,
    (count) =>
      xls(
        [],
        times(count, (at) => label(at, 0, sack(at))),
      ),
  ],
  "slides.pptx": [200, (count) => buildZip(pptxParts(times(count, (at) => pptxShape(sack(at)))))],
  "shapes.ppt": [
    3000,
    (count) => ppt([{ 1: documentOf(slideEntry(2)), 2: slide(times(count, (at) => textShape(text(1, sack(at))))) }]),
  ],
  "chapters.epub": [200, (count) => buildZip(epubParts(times(count, sack)))],
  "topics.chm": [
    200,
    (count) => buildChm(Object.fromEntries(times(count, (at) => [`/${at}.htm`, `<p>${sack(at)}`])), { perChunk: 30 }),
  ],
  "entries.zip": [500, (count) => buildZip(entries(count))],
  "entries.tar": [500, (count) => join(times(count, (at) => tarEntry(`${at}.txt`, sack(at))))],
  "entries.cab": [500, (count) => buildCab(entries(count))],
  "entries.rar": [
    500,
    (count) =>
      buildRar5(
        times(count, (at) => ({ name: `${at}.txt`, data: sack(at) })),
        { stored: true },
      ),
  ],
  "text.gz": [2_000_000, (count) => gzipSync(prose(count), { level: 1 })],
  "members.gz": [300, (count) => join(times(count, (at) => gzipSync(sack(at))))],
  "comments.jpg": [
    3000,
    (count) => {
      const jpeg = sample("media/mill.jpg");
      const comments = times(count, (at) => [u8(0xff, 0xfe), bigEndian(u16(2 + sack(at).length)), sack(at)]);
      return join(jpeg.subarray(0, 2), comments, jpeg.subarray(2));
    },
  ],
  "comments.png": [
    3000,
    (count) => {
      const png = sample("media/mill.png");
      const chunks = times(count, (at) => [bigEndian(u32(8 + sack(at).length)), "tEXtComment\0", sack(at), u32(0)]);
      return join(png.subarray(0, 33), chunks, png.subarray(33));
    },
  ],
  "comments.flac": [
    3000,
    (count) => {
      const block = join(
        u32(0, count),
        times(count, (at) => [u32(8 + sack(at).length), "COMMENT=", sack(at)]),
      );
      return join(sample("media/mill.flac").subarray(0, 42), u8(0x84), bigEndian(u32(block.length)).subarray(1), block);
    },
  ],
};
