import type { OptionDeclarations } from "@quern/core";

export interface OneNoteOptions {
  /** Add each page's earlier versions. */
  history?: boolean | undefined;
  /** Add the conflict pages that synchronisation left. */
  conflicts?: boolean | undefined;
  /** Check the file's CRCs and hashes, and report each mismatch as a `CHECKSUM` warning. */
  verify?: boolean | undefined;
  /** Add a notebook's recycle bin. */
  recycleBin?: boolean | undefined;
  /**
   * The folder that the input lies in. Only with it are other files read, and never from outside it: a section's
   * `_onefiles`, and for a table of contents the whole notebook.
   */
  folder?: string | undefined;
}

export const ONENOTE_OPTIONS = {
  history: {
    type: "boolean",
    default: false,
    description:
      'Each page\'s earlier versions follow it, newest first, in `section class="version"` under a line with time and author',
  },
  conflicts: {
    type: "boolean",
    default: false,
    description: 'Each page\'s conflict pages follow it, in `section class="conflict"`',
  },
  recycleBin: { type: "boolean", default: false, description: "Adds a notebook's recycle bin" },
  verify: {
    type: "boolean",
    default: false,
    description: "Checks the file's CRCs and hashes. Each mismatch is a `CHECKSUM` warning",
  },
  folder: {
    type: "string",
    description:
      "The folder that the input lies in. Only then are files beside it read: a section's `_onefiles`, or for a table of contents the whole notebook. Links that lead out of the folder are not followed",
  },
} satisfies OptionDeclarations<OneNoteOptions>;
