import type { HeadingForm } from "./heading-form.js";

/** A heading that stands where it stood on the page before is a running head: a letterhead, or a slide's title again. */
export class RepeatedHeadings {
  #page = 0;
  #places = new Set<string>();

  /** Gives such headings their role, and returns the others. */
  without(headings: readonly HeadingForm[], page: number): HeadingForm[] {
    const before = page === this.#page + 1 ? this.#places : undefined;
    this.#page = page;
    this.#places = new Set();
    let isAtHead = true;
    return headings.filter(({ block, text, statedLevel }) => {
      const place = `${Math.round(block.top)} ${text}`;
      this.#places.add(place);
      // The pages of a reference manual have the same headings in the same places, under a name that changes.
      isAtHead &&= before?.has(place) === true && statedLevel === undefined;
      if (!isAtHead) return true;
      block.kind = "paragraph";
      block.role = "header";
      return false;
    });
  }
}
