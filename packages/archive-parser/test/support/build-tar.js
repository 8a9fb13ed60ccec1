import { join } from "../../../toolkit/test/support/little-endian.js";

/** One entry of a V7 archive. `edit` may change the header before its checksum is made. */
export function tarEntry(name, data, edit = () => {}) {
  const header = Buffer.alloc(512);
  header.write(name);
  header.write(data.length.toString(8), 124);
  edit(header);
  const sum = header.reduce((total, byte) => total + byte, 256);
  header.write(`${sum.toString(8).padStart(6, "0")}\0 `, 148);
  return join(header, data, Buffer.alloc(-data.length & 511));
}
