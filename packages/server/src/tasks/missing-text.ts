// An answer without text must not look like a document without text.
import { type Attributes, ContentHandlerDecorator, Keys, Metadata, type ParseResult, type Warning } from "@quern/core";
import { allWarnings, type Task, type TaskRun } from "@quern/pipes/task";
import type { Outcome } from "./outcome.js";

export interface OcrDemand {
  /** The request asks for OCR, and the server has none. */
  readonly lacksOcr?: boolean;
}

export const OCR_UNAVAILABLE: Warning = {
  code: "OCR_UNAVAILABLE",
  message: "the request asks for OCR, but the server runs without it; start the server with --ocr auto",
};
/** The kinds of image that scanners write. */
const SCANNED_TYPES = /^image\/(?:png|jpeg|tiff|gif|bmp|webp|jp2|x-portable-\w+)$/;

export function addWarning(metadata: Metadata, { code, message }: Warning): void {
  metadata.add(Keys.warning, `${code}: ${message}`);
}

/** Adds the server's own warnings to each parse of a task, and the codes of all warnings to its outcome. */
export function withWarnings<Settings, Result extends Outcome>(
  task: Task<Settings, Result>,
): Task<Settings & OcrDemand, Result> {
  return async (run, settings) => {
    const warnings = settings.lacksOcr ? [OCR_UNAVAILABLE] : [];
    const parse: TaskRun["parse"] = async (source, handler, metadata = new Metadata(), options = {}) => {
      if (settings.lacksOcr) addWarning(metadata, OCR_UNAVAILABLE);
      const watcher = new TextWatcher(handler);
      const result = await run.parse(source, watcher, metadata, options);
      const scan = !watcher.hasText && isScan(result) ? scanWarning(result) : undefined;
      if (scan) addWarning(metadata, scan);
      const added = [...(settings.lacksOcr ? [OCR_UNAVAILABLE] : []), ...(scan ? [scan] : [])];
      const all = { ...result, warnings: [...result.warnings, ...added] };
      for (const warning of allWarnings(all)) warnings.push(warning);
      return all;
    };
    const outcome = await task({ ...run, parse }, settings);
    return {
      ...outcome,
      warningCodes: [...new Set([...(outcome.warningCodes ?? []), ...warnings.map(({ code }) => code)])],
    };
  };
}

function isScan({ type, metadata, warnings }: ParseResult): boolean {
  return (
    SCANNED_TYPES.test(type.essence) ||
    metadata.has(Keys.ocr) ||
    warnings.some(({ code }) => code === "IMAGE_ONLY_PAGE")
  );
}

function scanWarning({ metadata }: ParseResult): Warning {
  const cause = metadata.has(Keys.ocr) ? "OCR found no text in it" : "it was not read with OCR";
  return { code: "SCAN_WITHOUT_TEXT", message: `it is a scan or a picture, and ${cause}` };
}

class TextWatcher extends ContentHandlerDecorator {
  hasText = false;
  #inBody = false;

  override startElement(name: string, attributes: Attributes): void {
    this.#inBody ||= name === "body";
    super.startElement(name, attributes);
  }

  override characters(text: string): void {
    this.hasText ||= this.#inBody && /\S/.test(text);
    super.characters(text);
  }
}
