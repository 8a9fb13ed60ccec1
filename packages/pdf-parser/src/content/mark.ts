import type { Dict } from "../syntax/objects.js";

/** A marked-content sequence that the structure tree can point to (14.7.5). */
export interface Mark {
  /** The page or the form XObject in whose content it stands. */
  readonly owner: Dict;
  readonly id: number;
}
