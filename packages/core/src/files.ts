// For the packages that write outputs or walk folders.
export { undecodablePathOf } from "./input/undecodable-path.js";
export { replaceKeepingRights } from "./write/file-rights.js";
