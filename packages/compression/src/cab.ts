export { Cabinet } from "./cab/cabinet.js";
export { type CabinetMember, listCabinet } from "./cab/listing.js";
