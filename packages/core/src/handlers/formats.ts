import { checkOptions } from "../options/check-options.js";
import { METHOD_OPTIONS } from "../options/core-options.js";
import { BodyContentHandler } from "./body-content-handler.js";
import { MarkdownContentHandler } from "./markdown/markdown-content-handler.js";
import { HtmlContentHandler, XhtmlContentHandler } from "./markup-handlers.js";
import type { TextHandler, TextHandlerOptions } from "./text-handler.js";

const HANDLERS = {
  text: BodyContentHandler,
  markdown: MarkdownContentHandler,
  xhtml: XhtmlContentHandler,
  html: HtmlContentHandler,
};

export type Format = "text" | "markdown" | "xhtml" | "html";

/** A new handler that writes `format`. */
export function handlerFor(format: Format, options?: TextHandlerOptions): TextHandler {
  checkOptions(METHOD_OPTIONS, { format });
  return new HANDLERS[format](options);
}
