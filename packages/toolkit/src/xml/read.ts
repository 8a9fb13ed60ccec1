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
