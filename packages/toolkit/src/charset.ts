export { type ByteOrderMark, byteOrderMark } from "./charset/byte-order-mark.js";
export { createDecoder, type Decoder, decode } from "./charset/decode.js";
export { encodeInCodePage } from "./charset/encode.js";
export { type CharsetVerdict, guessCharset, judgeCharset } from "./charset/guess.js";
export { type CharsetLabel, charsetName } from "./charset/names.js";
export { codePageOfFontCharset, codePageOfLcid } from "./charset/windows-locale.js";
