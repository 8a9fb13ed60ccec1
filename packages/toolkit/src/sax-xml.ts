export { SaxXmlReader } from "./xml/sax-reader.js";
