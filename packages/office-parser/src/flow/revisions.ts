import { checkOptions, type ParseContext } from "@quern/core";
import { DELETED, INSERTED } from "@quern/flow/blocks";
import { OFFICE_OPTIONS } from "../options.js";

const HIDDEN = new Map([
  ["accept", DELETED],
  ["reject", INSERTED],
  ["all", 0],
]);

/** What becomes of tracked changes, by the `office.trackedChanges` option. */
export class Revisions {
  readonly #hidden: number;

  constructor({ options }: ParseContext) {
    const trackedChanges = options.office?.trackedChanges ?? OFFICE_OPTIONS.trackedChanges.default;
    checkOptions({ office: OFFICE_OPTIONS }, { office: { trackedChanges } });
    this.#hidden = HIDDEN.get(trackedChanges) ?? 0;
  }

  /** Whether content of this format, which may be INSERTED or DELETED, is left out. */
  hides(format: number): boolean {
    return (format & this.#hidden) !== 0;
  }

  /** The format to write: changes are marked only when both kinds are kept. */
  shown(format: number): number {
    return this.#hidden === 0 ? format : format & ~(INSERTED | DELETED);
  }
}
