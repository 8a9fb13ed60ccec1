// What the command and the server need to read options that come as text or JSON.
export { optionFaults, unknownOption } from "./options/check-options.js";
export { METHOD_OPTIONS } from "./options/core-options.js";
export { entryOf, isOption } from "./options/declaration.js";
export { valueFromText } from "./options/option-text.js";
