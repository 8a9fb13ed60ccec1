import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

let loaded: typeof Iconv | undefined;

/** iconv-lite, loaded on first use: most documents are in Unicode or a code page that Node decodes itself. */
export function iconv(): typeof Iconv {
  loaded ??= createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
  return loaded;
}
