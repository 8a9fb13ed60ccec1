export { LZX_FRAME_BYTES, LzxDecoder } from "./lzx/decoder.js";
