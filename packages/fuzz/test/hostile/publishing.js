// Growing and hostile files of iWork, XPS, Visio, Publisher, HWP, WordPerfect and IDML.
import * as hwp from "../../../hwp-parser/test/build-hwp.js";
import * as idml from "../../../idml-parser/test/build-idml.js";
import {
  index09,
  objects,
  packIwa,
  ref,
  storage,
  tableObjects,
  textCell,
} from "../../../iwork-parser/test/build-iwork.js";
import { PAGE, publication2002, textBox } from "../../../publisher-parser/test/build-publisher.js";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { prose } from "../../../toolkit/test/support/reading.js";
import { packVsd, visioDocument, vsdxParts, xmlShape } from "../../../visio-parser/test/build-visio.js";
import { text6, wp6 } from "../../../wordperfect-parser/test/build-wordperfect.js";
import { glyphs, xpsParts } from "../../../xps-parser/test/build-xps.js";
import { lines, times } from "./documents.js";

const sack = (at) => `Sack ${at} holds ${(at * 7919) % 1009} kg.`;
const sacks = (count) => lines(count, (at) => `${sack(at)}\n`);
const workbook = (rows, strings) =>
  packIwa(objects({ 1: [1, { 1: ref(10) }], 10: [2, { 2: ref(100) }], ...tableObjects(rows, strings) }));

export const PUBLISHING_GROWTH = {
  "paragraphs.pages": [10_000, (count) => packIwa(objects({ 1: [10000, { 4: ref(2) }], 2: storage(sacks(count)) }))],
  "paragraphs-09.pages": [
    5000,
    (count) =>
      buildZip({
        "index.xml": index09(
          "sl:document",
          `<sf:text-storage><sf:text-body>${lines(count, (at) => `<sf:p>${sack(at)}</sf:p>`)}</sf:text-body></sf:text-storage>`,
        ),
      }),
  ],
  "rows.numbers": [
    2000,
    (count) =>
      workbook(
        times(count, (at) => [textCell(at), textCell(0)]),
        times(count, sack),
      ),
  ],
  "pages.xps": [
    20,
    (count) =>
      buildZip(xpsParts(times(count, (page) => lines(40, (at) => glyphs(100, 100 + 20 * at, sack(40 * page + at)))))),
  ],
  "shapes.vsdx": [2000, (count) => buildZip(vsdxParts(lines(count, (at) => xmlShape(at, `<Text>${sack(at)}</Text>`))))],
  "shapes.vsd": [
    2000,
    (count) =>
      packVsd(
        visioDocument(
          11,
          times(count, (at) => ({ y: at, text: sack(at) })),
        ),
      ),
  ],
  "boxes.pub": [
    2000,
    (count) => buildOle2(publication2002(times(count, sack), [PAGE, ...times(count, (at) => textBox(0, at + 1, at))])),
  ],
  "paragraphs.hwp": [
    3000,
    (count) => hwp.packHwp({ info: hwp.DOC_INFO, section: hwp.records(times(count, (at) => hwp.paragraph(sack(at)))) }),
  ],
  "paragraphs.hwpx": [3000, (count) => buildZip(hwp.hwpxParts(lines(count, (at) => hwp.p(`<t>${sack(at)}</t>`))))],
  "paragraphs.wpd": [10_000, (count) => wp6(text6(sacks(count)))],
  "paragraphs.idml": [
    3000,
    (count) =>
      buildZip(idml.idmlParts(idml.frame("a", 0, 0), { a: lines(count, (at) => idml.paragraph(idml.text(sack(at)))) })),
  ],
};

const LONG = String(prose(30_000)).replace(/\W+/g, " ");

/** Very many places refer to one long text, or a few cells to a vast grid. */
export const PUBLISHING_REPEATS = {
  "one-string.numbers": () =>
    workbook(
      times(20_000, () => [textCell(0)]),
      [LONG],
    ),
  "one-master.vsdx": () => {
    const parts = vsdxParts(lines(20_000, (at) => xmlShape(at, "", 'Master="2"')));
    return buildZip({
      ...parts,
      "visio/masters/master1.xml": `<a><Shapes><Shape><Text>${LONG}</Text></Shape></Shapes></a>`,
    });
  },
  "one-page.xps": () => {
    const parts = xpsParts([lines(40, (at) => glyphs(100, 100 + 20 * at, sack(at)))]);
    return buildZip({
      ...parts,
      "Documents/1/Document.fdoc": `<a>${lines(20_000, (at) => `<PageContent n="${at}" Source="Pages/0.fpage"/>`)}</a>`,
    });
  },
  "far-cell.hwpx": () =>
    buildZip(
      hwp.hwpxParts(hwp.p(`<tbl><tr><tc>${hwp.p("<t>Rye</t>")}<cellAddr colAddr="2000000000"/></tc></tr></tbl>`)),
    ),
};
