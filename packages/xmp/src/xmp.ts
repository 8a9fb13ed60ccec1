export { parseXmp, type XmpProperties } from "./xmp/properties.js";
export { readXmp } from "./xmp/to-metadata.js";
