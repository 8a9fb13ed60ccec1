import { Keys, type Metadata, type ParseContext } from "@quern/core";

/** False for content that another document includes as its own, such as the body of a mail. */
export function isFileOfItsOwn(metadata: Metadata, context: ParseContext): boolean {
  return context.depth === 0 || metadata.has(Keys.embeddedDepth);
}
