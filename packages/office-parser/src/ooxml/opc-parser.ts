import type { Parser } from "@quern/core";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { OpcPackage } from "./opc-package.js";

/** For packages whose content has no parser, such as themes and DWFx: their properties, pictures and objects. */
export const parseOpc: Parser["parse"] = async (input, handler, metadata, context) => {
  const opc = await OpcPackage.open(input, context);
  readOpcProperties(opc, metadata);
  if (context.metadataOnly) return;
  context.warn("NO_PARSER", `no parser reads the text of ${context.type.essence}; only its properties were read`);
  await opc.embedRest(handler);
};
