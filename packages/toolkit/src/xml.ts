export type { XmlAttribute, XmlHandler, XmlOptions, XmlTag } from "./xml/contracts.js";
export { XmlElement, type XmlNode } from "./xml/element.js";
export { parseXml, readXml } from "./xml/read.js";
export { XmlReader } from "./xml/reader.js";
