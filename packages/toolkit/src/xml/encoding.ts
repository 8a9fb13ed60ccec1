import { asBuffer } from "../bytes.js";

/** Enough bytes to hold any real XML declaration. */
export const DECLARATION_BYTES = 256;
const DECLARED = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/;

/** The encoding of a document that starts with `head`, by XML 1.0 appendix F. */
export function encodingOf(head: Uint8Array, given: string | undefined): string {
  const start = asBuffer(head).toString("latin1", 0, DECLARATION_BYTES);
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (/^(\xff\xfe|<\0)/.test(start)) return "utf-16le";
  if (/^(\xfe\xff|\0<)/.test(start)) return "utf-16be";
  const named = (given ?? DECLARED.exec(start)?.[1] ?? "utf-8").trim().toLowerCase();
  // Text that was saved again as UTF-8 often keeps its old declaration.
  return /^(utf-?(8|16|32)|unicode|ucs)/.test(named) ? "utf-8" : named;
}
