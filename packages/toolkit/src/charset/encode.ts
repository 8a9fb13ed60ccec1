import { iconv } from "./iconv.js";

/** The bytes of `text` in a code page of Windows or DOS. Undefined if the code page lacks one of its characters. */
export function encodeInCodePage(text: string, codePage: number): Uint8Array | undefined {
  const bytes = iconv().encode(text, `cp${codePage}`);
  return iconv().decode(bytes, `cp${codePage}`) === text ? bytes : undefined;
}
