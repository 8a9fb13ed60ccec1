import { DEFAULT_LIMITS, type OcrOptions, QuernError, type Recognizer, XhtmlWriter } from "@quern/core";
import { chooseEngine } from "./engines/choose-engine.js";
import { DEFAULT_MAX_PIXELS, PageRenderer, positive } from "./render/page-renderer.js";
import { writeText } from "./write-text.js";

const DEFAULT_DPI = 300;
const POINTS_PER_INCH = 72;
/** No letter can be read in less. */
const SHORTEST_SIDE = 8;
/** Under the default `limits.expansionRatio`, with which it grows. */
const USUAL_IMAGE_PIXELS = 150_000_000;
/** Tesseract takes anything else for a list of files and addresses to read, so nothing else may reach it. */
const IMAGE_START = /^(\x89PNG\r\n\x1a\n|\xff\xd8\xff|II\*\0|MM\0\*|GIF8[79]a|BM|RIFF....WEBP|P[1-6]\s)/s;
const HEAD_BYTES = 12;

export const readImage: Recognizer["readImage"] = async (input, handler, metadata, context) => {
  const options = context.options.ocr as OcrOptions;
  const { engine, languages } = await chooseEngine(options);
  const [width, height] = [Number(metadata.get("tiff:ImageWidth")), Number(metadata.get("tiff:ImageLength"))];
  if (Math.min(width, height) < SHORTEST_SIDE) return;
  const mostPixels = USUAL_IMAGE_PIXELS * Math.max(1, context.limits.expansionRatio / DEFAULT_LIMITS.expansionRatio);
  if (width * height > mostPixels) {
    throw new QuernError(
      "LIMIT",
      `the image has more than ${mostPixels} pixels; if you trust the file, raise limits.expansionRatio`,
    );
  }
  const head = await input.peek(HEAD_BYTES);
  if (head.length < HEAD_BYTES || !IMAGE_START.test(String.fromCharCode(...head))) {
    throw new QuernError("UNSUPPORTED", "it does not start as a PNG, JPEG, TIFF, GIF, BMP, WebP or PNM image does");
  }

  const out = XhtmlWriter.on(handler);
  const pages = await engine.recognize(await input.bytes(), { languages, signal: context.signal });
  for (const [index, text] of pages.entries()) {
    if (pages.length > 1) out.startElement("div", { class: "page" });
    writeText(out, text, engine.name, 1, options.words);
    if (pages.length > 1) out.endElement("div");
    context.progress("page", index + 1, pages.length);
    await out.drain();
  }
};

export const openPages: Recognizer["openPages"] = async (input, context) => {
  const options = context.options.ocr as OcrOptions;
  const drawing = { dpi: positive("ocr.dpi", options.dpi ?? DEFAULT_DPI), maxPixels: DEFAULT_MAX_PIXELS, forOcr: true };
  const { engine, languages } = await chooseEngine(options);
  const renderer = new PageRenderer(await input.randomAccess(), context);
  return {
    async read(number, handler) {
      const { png, dpi } = await renderer.render(number, drawing);
      const [text = []] = await engine.recognize(png, { languages, signal: context.signal });
      writeText(XhtmlWriter.on(handler), text, engine.name, POINTS_PER_INCH / dpi, options.words);
    },
    close: () => renderer.close(),
  };
};
