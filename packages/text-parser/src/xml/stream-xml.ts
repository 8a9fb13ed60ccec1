import type { ParseContext } from "@quern/core";
import type { XmlHandler, XmlOptions } from "@quern/toolkit/xml";
import { decodeHTMLStrict } from "entities/decode";
import type { TextSource } from "../decode/text-source.js";

/**
 * Sends a document's events to `handler`, and awaits `between` after each piece. XML that is not well-formed gives
 * one warning and is read on. For metadata alone, only the start is read.
 */
export async function streamXml(
  source: TextSource,
  Reader: new (handler: XmlHandler, options: XmlOptions) => { write(text: string): void; end(): void },
  handler: XmlHandler,
  context: ParseContext,
  between: () => Promise<void>,
): Promise<void> {
  const warned = new Set<string>();
  const warnOnce = (code: string, message: string): void => {
    if (!warned.has(code)) context.warn(code, message);
    warned.add(code);
  };
  const options: XmlOptions = {
    limits: context.limits,
    onError: (reason: string) => warnOnce("CORRUPT", reason),
    // DTDs are not read, and nearly all take their names from ISO 8879, as HTML does.
    entity(name: string, isExternal: boolean): string {
      if (isExternal)
        warnOnce(
          "UNSUPPORTED",
          `the external entity "${name}" was left out; Quern opens no file that a document names`,
        );
      return isExternal ? "" : decodeHTMLStrict(`&${name};`);
    },
  };
  const reader = new Reader(handler, options);
  let isStart = true;
  for await (const piece of context.metadataOnly ? [source.sample] : source.pieces()) {
    reader.write(isStart ? piece.trimStart() : piece);
    isStart &&= piece.trim() === "";
    await between();
  }
  if (!context.metadataOnly || source.isWhole) reader.end();
}
