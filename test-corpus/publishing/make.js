// Writes this folder's files with the builders of the parsers' tests: node test-corpus/publishing/make.js
import { writeFileSync } from "node:fs";
import { DOC_INFO, HWPX, packHwp, SECTION } from "../../packages/hwp-parser/test/build-hwp.js";
import { IDML } from "../../packages/idml-parser/test/build-idml.js";
import { KEYNOTE, NUMBERS, PAGES, PAGES_09, packIwa } from "../../packages/iwork-parser/test/build-iwork.js";
import { PUBLICATION } from "../../packages/publisher-parser/test/build-publisher.js";
import { buildOle2 } from "../../packages/toolkit/test/support/build-ole2.js";
import { buildZip } from "../../packages/toolkit/test/support/build-zip.js";
import { packVsd, SHAPES, VSDX, visioDocument } from "../../packages/visio-parser/test/build-visio.js";
import { VERSION_5, VERSION_6 } from "../../packages/wordperfect-parser/test/build-wordperfect.js";
import { PAGES as XPS_PAGES, xpsParts } from "../../packages/xps-parser/test/build-xps.js";

const FILES = {
  "mill.pages": packIwa(PAGES),
  "mill-09.pages": buildZip({ "index.xml": PAGES_09 }),
  "mill.numbers": packIwa(NUMBERS),
  "mill.key": packIwa(KEYNOTE),
  "mill.xps": buildZip(xpsParts(XPS_PAGES)),
  "mill.vsdx": buildZip(VSDX),
  "mill.vsd": packVsd(visioDocument(11, SHAPES)),
  "mill.pub": buildOle2(PUBLICATION),
  "mill.hwp": packHwp({ info: DOC_INFO, section: SECTION }, 0),
  "mill.hwpx": buildZip(HWPX),
  "mill.wpd": VERSION_6,
  "mill.wp5": VERSION_5,
  "mill.idml": buildZip(IDML),
};

for (const [name, bytes] of Object.entries(FILES)) writeFileSync(new URL(name, import.meta.url), bytes);
