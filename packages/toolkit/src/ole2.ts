export { isOle2, Ole2Storage, Ole2Stream, openOle2 } from "./ole2/storage.js";
