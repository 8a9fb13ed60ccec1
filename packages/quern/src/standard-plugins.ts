import { archivePlugin } from "@quern/archive-parser";
import { chmPlugin } from "@quern/chm-parser";
import type { Plugin } from "@quern/core";
import { mailPlugin } from "@quern/mail-parser";
import { mediaPlugin } from "@quern/media-parser";
import { ocrPlugin } from "@quern/ocr";
import { officePlugin } from "@quern/office-parser";
import { onenotePlugin } from "@quern/onenote-parser";
import { pdfPlugin } from "@quern/pdf-editor/plugin";
import { textPlugin } from "@quern/text-parser";

/** From the general to the particular, since later detectors are asked first. */
export const STANDARD_PLUGINS: readonly Plugin[] = [
  textPlugin,
  mediaPlugin,
  archivePlugin,
  chmPlugin,
  mailPlugin,
  officePlugin,
  pdfPlugin,
  onenotePlugin,
  ocrPlugin,
];
