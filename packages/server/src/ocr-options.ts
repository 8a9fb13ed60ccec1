import type { OcrOptions } from "@quern/core";
import { HttpError } from "./http/answer.js";
import type { RequestOptions } from "./request-options.js";

/** Tika's strategies govern a PDF's pages. Images are read under all of them. */
const STRATEGIES = new Map<string, Partial<OcrOptions>>([
  ["no_ocr", { pdfPages: false }],
  ["auto", { mode: "auto" }],
  ["ocr_only", { mode: "always" }],
  ["ocr_and_text", { mode: "always" }],
  ["ocr_and_text_extraction", { mode: "always" }],
]);
/** A language such as `chi_sim`, or a script such as `script/Latin`. */
const LANGUAGE = /^(?:script\/)?\w{2,20}$/;
const MOST_LANGUAGES = 8;
const LEAST_DPI = 72;
const MOST_DPI = 600;

const skipsOcr = ({ skipOcr }: RequestOptions): boolean => skipOcr?.toLowerCase() === "true";

export function asksForOcr(asked: RequestOptions): boolean {
  const { ocrStrategy = "no_ocr", ocrLanguage, skipOcr } = asked;
  return !skipsOcr(asked) && Boolean(ocrStrategy.toLowerCase() !== "no_ocr" || ocrLanguage || skipOcr);
}

/** A request can steer OCR or turn it off. Where the server has none, not even a malformed option is refused. */
export function ocrOptionsOf(asked: RequestOptions, ofServer: OcrOptions | undefined): OcrOptions | undefined {
  if (!ofServer || skipsOcr(asked)) return undefined;
  const { ocrStrategy, ocrLanguage, ocrDpi } = asked;
  const strategy = ocrStrategy ? STRATEGIES.get(ocrStrategy.toLowerCase()) : {};
  if (!strategy) throw new HttpError(400, `The OCR strategy must be one of ${[...STRATEGIES.keys()].join(", ")}.`);
  const languages = ocrLanguage ? ocrLanguage.replaceAll("\\", "/").split("+") : undefined;
  if (languages && (languages.length > MOST_LANGUAGES || !languages.every((language) => LANGUAGE.test(language))))
    throw new HttpError(400, "The OCR language must be like eng+deu or script/Latin.");
  if (ocrDpi && !/^\d+$/.test(ocrDpi)) throw new HttpError(400, "The OCR resolution must be a whole number.");
  return {
    ...ofServer,
    ...strategy,
    ...(languages && { languages }),
    ...(ocrDpi && { dpi: Math.min(MOST_DPI, Math.max(LEAST_DPI, Number(ocrDpi))) }),
  };
}
