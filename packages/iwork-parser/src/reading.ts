import type { ContentHandler, Metadata, ParseContext } from "@quern/core";
import type { ZipArchive } from "@quern/toolkit/zip";
import type { Bundle } from "./bundle.js";
import type { DataFiles } from "./data-files.js";

/** What the reader of either generation is given. */
export interface Reading {
  readonly zip: ZipArchive;
  readonly bundle: Bundle;
  readonly files: DataFiles;
  readonly handler: ContentHandler;
  readonly metadata: Metadata;
  readonly context: ParseContext;
}
