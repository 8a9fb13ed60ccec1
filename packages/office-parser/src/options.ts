import type { OptionDeclarations } from "@quern/core";

export interface OfficeOptions {
  /**
   * `"accept"`, the default, keeps tracked insertions and drops deletions; `"reject"` does the opposite; `"all"` keeps
   * both, as `ins` and `del` elements.
   */
  trackedChanges?: "accept" | "reject" | "all" | undefined;
}

export const OFFICE_OPTIONS = {
  trackedChanges: {
    type: "string",
    values: ["accept", "reject", "all"],
    default: "accept",
    description: "Keeps tracked insertions and drops deletions, or does the opposite, or keeps both as `ins` and `del`",
  },
} satisfies OptionDeclarations<OfficeOptions>;
