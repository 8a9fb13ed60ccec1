import { QuernError } from "@quern/core";
import { corrupt } from "../bytes.js";
import type { XmlHandler, XmlOptions } from "./contracts.js";
import type { XmlElement } from "./element.js";
import { XmlReader } from "./reader.js";

/** The events of a whole document. */
export function readXml(source: Uint8Array | string, handler: XmlHandler, options?: XmlOptions): void {
  const reader = new XmlReader(handler, options);
  reader.write(source);
  reader.end();
}

/** The root of a small document. */
export function parseXml(source: Uint8Array | string, options?: XmlOptions): XmlElement {
  let root: XmlElement | undefined;
  const element = (whole: XmlElement): void => {
    root ??= whole;
  };
  readXml(source, { open: (_name, tag) => tag.collect(), element }, options);
  if (!root) throw corrupt("the XML has no root element");
  return root;
}

/** The root and as much as there is of its content, from the first bytes of what may be XML. */
export function readXmlRoot(head: Uint8Array, options?: XmlOptions): XmlElement | undefined {
  let root: XmlElement | undefined;
  const handler: XmlHandler = {
    open: (_name, tag) => tag.collect(),
    element(partial) {
      root ??= partial;
    },
  };
  try {
    readXml(head, handler, options);
  } catch (error) {
    if (!(error instanceof QuernError)) throw error;
  }
  return root;
}
