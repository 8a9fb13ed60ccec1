export { CUSTOM_PREFIX, holdsDate, INFO_ENTRIES, type InfoEntry } from "../document/info-entries.js";
export { describedBy } from "../document/properties.js";
export { countMarkup } from "../host.js";
