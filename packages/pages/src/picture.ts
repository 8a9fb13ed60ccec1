import type { Box } from "./geometry.js";

/** A picture on a page. Layout hands the same object back, so a parser may keep more in it. */
export interface Picture {
  readonly box: Box;
}
