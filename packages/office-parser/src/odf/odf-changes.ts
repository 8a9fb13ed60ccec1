import { DELETED, INSERTED } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";

/** Tracked changes (ODF 1.3 part 3, 5.5). They are declared before the text, which only marks their places. */
export class OdfChanges {
  /** INSERTED or DELETED while the text is inside such a region. */
  current = 0;
  readonly #regions = new Map<string, XmlElement>();
  /** The regions that the text is inside. */
  readonly #insertions = new Set<string>();
  readonly #deletions = new Set<string>();
  #isRestoring = false;

  declare(trackedChanges: XmlElement): void {
    for (const region of trackedChanges.elements()) {
      this.#regions.set(region.attr("text:id") ?? region.attr("xml:id") ?? "", region);
    }
  }

  /** For `text:change-start` and `text:change-end`. */
  mark(element: XmlElement): void {
    const id = element.attr("text:change-id") ?? "";
    const region = element.name === "text:change-start" ? this.#regions.get(id) : undefined;
    const [inserted, deleted] = [this.#insertions, this.#deletions];
    if (region?.child("text:deletion")) deleted.add(id);
    else if (region?.child("text:insertion")) inserted.add(id);
    else if (!deleted.delete(id)) inserted.delete(id);
    this.current = (inserted.size > 0 ? INSERTED : 0) | (deleted.size > 0 || this.#isRestoring ? DELETED : 0);
  }

  /** Calls `read` with what was deleted at a `text:change`, once. */
  readDeleted(change: XmlElement, read: (deletion: XmlElement) => void): void {
    const id = change.attr("text:change-id") ?? "";
    const deletion = this.#regions.get(id)?.child("text:deletion");
    if (!deletion || this.#isRestoring) return;
    this.#regions.delete(id);
    const outer = this.current;
    this.current |= DELETED;
    this.#isRestoring = true;
    read(deletion);
    this.#isRestoring = false;
    this.current = outer;
  }
}
