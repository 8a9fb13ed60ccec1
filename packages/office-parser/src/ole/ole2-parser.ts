import type { Parser } from "@quern/core";
import { readOleProperties } from "@quern/properties/ole-properties";
import { openOle2 } from "@quern/toolkit/ole2";
import { OLE2 } from "../media-types.js";
import { wrappedFile } from "./ole-object.js";

/** For compound files whose content has no parser, such as Project and Works: their properties, and a file they wrap. */
export const parseOle2: Parser["parse"] = async (input, handler, metadata, context) => {
  const root = openOle2(await input.randomAccess());
  readOleProperties(root, metadata, context);
  if (context.metadataOnly) return;
  const file = context.type.essence === OLE2 ? wrappedFile(root) : undefined;
  if (file) await context.embed(file, handler);
  else context.warn("NO_PARSER", `no parser reads the text of ${context.type.essence}; only its properties were read`);
};
