// `quern/toolkit`. The built-in parsers import the same names from the modules below, so that each loads only the
// readers that it uses. test/imports.test.ts refuses any name that is not listed here.
export { asBuffer, ByteReader, corrupt, dateOfFileTime, u16At, u32At } from "./bytes.js";
export {
  type ByteOrderMark,
  byteOrderMark,
  type CharsetLabel,
  type CharsetVerdict,
  charsetName,
  codePageOfFontCharset,
  codePageOfLcid,
  createDecoder,
  type Decoder,
  decode,
  encodeInCodePage,
  guessCharset,
  judgeCharset,
} from "./charset.js";
export { type ContainerType, containerTypes } from "./container-types.js";
export { isoOfDosTime } from "./dos-time.js";
export { chunksOf, type ExpansionContext } from "./expansion.js";
export { isOle2, type Ole2Storage, type Ole2Stream, openOle2 } from "./ole2.js";
export { Rereading } from "./rereading.js";
export { SaxXmlReader } from "./sax-xml.js";
export {
  isSymbolFont,
  mapSymbolFont,
  type SymbolFont,
  symbolCodeOf,
  symbolFontOf,
  symbolText,
} from "./symbol-fonts.js";
export {
  parseXml,
  readXml,
  type XmlAttribute,
  type XmlElement,
  type XmlHandler,
  type XmlNode,
  type XmlOptions,
  XmlReader,
  type XmlTag,
} from "./xml.js";
export { ZipArchive, type ZipEntry } from "./zip.js";
