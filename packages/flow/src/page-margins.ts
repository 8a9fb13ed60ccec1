import { type Block, division, textOfBlocks } from "./blocks.js";
import { withoutPageNumbers } from "./page-numbers.js";

/** The headers and footers of all sections. One that only repeats another is kept once. */
export class PageMargins {
  readonly #seen = new Set<string>();
  readonly #kept: Record<"header" | "footer", Block[]> = { header: [], footer: [] };

  add(kind: "header" | "footer", saved: readonly Block[]): void {
    const blocks = withoutPageNumbers(saved);
    const text = textOfBlocks(blocks).trim();
    if (text && this.#seen.has(kind + text)) return;
    this.#seen.add(kind + text);
    this.#kept[kind].push(division(kind, blocks));
  }

  /** Those that were added since the last call. */
  take(kind: "header" | "footer"): Block[] {
    return this.#kept[kind].splice(0);
  }
}
