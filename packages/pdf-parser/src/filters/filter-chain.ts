import { QuernError, WorkCost } from "@quern/core";
import type { Host } from "../host.js";
import { Dict, EMPTY_DICT } from "../syntax/objects.js";
import { inflate } from "./flate.js";
import { decodeLzw } from "./lzw.js";
import { unpredict } from "./predictor.js";
import { decodeAscii85, decodeAsciiHex, decodeRunLength } from "./simple-filters.js";

export interface Filter {
  readonly name: string;
  readonly parameters: Dict;
}

/** Meant for inline images (8.9.7), but met in streams too. */
const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ["Fl", "FlateDecode"],
  ["LZW", "LZWDecode"],
  ["A85", "ASCII85Decode"],
  ["AHx", "ASCIIHexDecode"],
  ["RL", "RunLengthDecode"],
  ["CCF", "CCITTFaxDecode"],
  ["DCT", "DCTDecode"],
]);

/** The filters of a stream, in the order of decoding (7.3.8.2). */
export function filtersOf(stream: Dict): Filter[] {
  const parameters = stream.list(stream.has("DP") ? "DP" : "DecodeParms");
  const filters: Filter[] = [];
  for (const [index, name] of stream.list("Filter").entries()) {
    if (typeof name !== "string") continue;
    const own = parameters[index];
    filters.push({ name: ABBREVIATIONS.get(name) ?? name, parameters: own instanceof Dict ? own : EMPTY_DICT });
  }
  return filters;
}

export function applyFilters(encoded: Uint8Array, filters: readonly Filter[], host: Host): Uint8Array {
  return filters.reduce((data, filter) => applyFilter(data, filter, host), encoded);
}

function applyFilter(data: Uint8Array, { name, parameters }: Filter, host: Host): Uint8Array {
  host.countWork(WorkCost.part);
  switch (name) {
    case "FlateDecode":
      return unpredict(inflate(data, host), parameters);
    case "LZWDecode":
      return unpredict(decodeLzw(data, parameters.number("EarlyChange") === 0 ? 0 : 1, host), parameters);
    case "ASCII85Decode":
      return decodeAscii85(data, host);
    case "ASCIIHexDecode":
      return decodeAsciiHex(data);
    case "RunLengthDecode":
      return decodeRunLength(data, host);
    case "Crypt":
      // Decryption comes before all filters, and has looked at this one.
      return data;
    default:
      throw new QuernError("UNSUPPORTED", `a stream uses the filter ${name}, which Quern cannot decode`);
  }
}
