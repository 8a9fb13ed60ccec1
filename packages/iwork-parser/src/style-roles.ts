import type { ParagraphRole } from "@quern/flow/blocks";
import { roleOfStyle } from "@quern/flow/style-names";

/** iWork calls its first heading just "Heading". */
export function roleOfIworkStyle(name: string): ParagraphRole | undefined {
  return roleOfStyle(name) ?? roleOfStyle(`${name.replace(/ Red$/, "")} 1`);
}
