import type { OptionDeclarations } from "@quern/core";

export interface ArchiveOptions {
  /** The code page of entry names that are not UTF-8, such as `cp866`. It is guessed unless given. */
  nameCharset?: string | undefined;
  /** Reads RAR archives. Without it, one gives its type, its size and a warning. */
  rar?: boolean | undefined;
}

export const ARCHIVE_OPTIONS = {
  nameCharset: {
    type: "string",
    description: "The code page of entry names that are not UTF-8, such as `cp866`. It is guessed unless given",
  },
  rar: {
    type: "boolean",
    default: false,
    description: "Reads RAR archives. Without it, one gives its type, its size and a warning",
  },
} satisfies OptionDeclarations<ArchiveOptions>;
