import { STANDARD_PARSER_MODULE } from "./parser-module.js";

/** What the workers of `quern serve` and `quern mcp` load. */
export const WORKER_MODULES = {
  parser: STANDARD_PARSER_MODULE,
  renderer: new URL("../dist/render.js", import.meta.url).href,
};
