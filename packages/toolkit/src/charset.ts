export { type ByteOrderMark, byteOrderMark } from "./charset/byte-order-mark.js";
export { createDecoder, type Decoder, decode, encodeInCodePage } from "./charset/decode.js";
export { type CharsetVerdict, guessCharset, judgeCharset } from "./charset/guess.js";
export { type CharsetLabel, charsetName } from "./charset/names.js";
export { codePageOfFontCharset, codePageOfLcid } from "./charset/windows-locale.js";
