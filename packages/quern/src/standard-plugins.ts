import { applePlugin } from "@quern/apple-parser";
import { archivePlugin } from "@quern/archive-parser";
import { chmPlugin } from "@quern/chm-parser";
import type { Plugin } from "@quern/core";
import { databasePlugin } from "@quern/database-parser";
import { graphicsPlugin } from "@quern/graphics-parser";
import { hwpPlugin } from "@quern/hwp-parser";
import { idmlPlugin } from "@quern/idml-parser";
import { iworkPlugin } from "@quern/iwork-parser";
import { mailPlugin } from "@quern/mail-parser";
import { mediaPlugin } from "@quern/media-parser";
import { mobiPlugin } from "@quern/mobi-parser";
import { notebookPlugin } from "@quern/notebook-parser";
import { ocrPlugin } from "@quern/ocr";
import { officePlugin } from "@quern/office-parser";
import { onenotePlugin } from "@quern/onenote-parser";
import { pdfPlugin } from "@quern/pdf-editor/plugin";
import { publisherPlugin } from "@quern/publisher-parser";
import { textPlugin } from "@quern/text-parser";
import { visioPlugin } from "@quern/visio-parser";
import { warcPlugin } from "@quern/warc-parser";
import { wordperfectPlugin } from "@quern/wordperfect-parser";
import { xpsPlugin } from "@quern/xps-parser";

/** From the general to the particular, since later detectors are asked first. */
export const STANDARD_PLUGINS: readonly Plugin[] = [
  textPlugin,
  mediaPlugin,
  archivePlugin,
  chmPlugin,
  notebookPlugin,
  warcPlugin,
  applePlugin,
  databasePlugin,
  mobiPlugin,
  graphicsPlugin,
  mailPlugin,
  iworkPlugin,
  visioPlugin,
  publisherPlugin,
  hwpPlugin,
  wordperfectPlugin,
  xpsPlugin,
  idmlPlugin,
  officePlugin,
  pdfPlugin,
  onenotePlugin,
  ocrPlugin,
];
