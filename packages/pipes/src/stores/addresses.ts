// From an address to the store behind it.
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { QuernError } from "@quern/core";
import type { Emitter, Fetcher, ItemIterator, ParseCache, Store } from "../contracts.js";
import { FileCache } from "./file-cache.js";
import { FileEmitter } from "./file-emitter.js";
import { FileSource, realPathOf } from "./file-source.js";
import { HttpSource } from "./http-source.js";
import { JsonLinesEmitter } from "./json-lines-emitter.js";
import { isStream, JsonLinesStream } from "./json-lines-stream.js";
import { s3Cache } from "./s3-cache.js";
import { S3Emitter } from "./s3-emitter.js";
import { s3Source } from "./s3-source.js";
import { IndexEmitter } from "./search-index/index-emitter.js";

export interface StoreOptions {
  /** Further schemes, or replacements for `s3`, `http` and `https`. */
  stores?: readonly Store[] | undefined;
  /** Hosts that an HTTP source may ask beside its own, each as `name` or `name:port`. */
  allowedHosts?: readonly string[] | undefined;
  /** How often a request to a store is repeated. Unless given, 5 times, or for five minutes if the store is overloaded. */
  retries?: number | undefined;
  /** Tells a file's versions apart by the SHA-256 of its bytes, not by its size and times. */
  checksum?: boolean | undefined;
  /** Removes what came from documents that are gone or now fail, and the attachments that a document has lost. */
  prune?: boolean | undefined;
}

export interface ItemSource extends Fetcher, Partial<ItemIterator> {
  idOf?(line: string): string;
  /** False for an id that the listing would not give even if its document were there. */
  covers?(id: string): boolean;
}

/** What of a run's options decides how its outputs are written. */
type EmitterOptions = StoreOptions & { attachments?: boolean | undefined };

const schemeOf = (address: string): string => /^([a-z][a-z\d+.-]+):\/\//i.exec(address)?.[1]?.toLowerCase() ?? "file";
const pathOf = (address: string): string => (/^file:\/\//i.test(address) ? fileURLToPath(address) : address);

export const isJsonLines = (address: unknown): boolean =>
  typeof address === "string" &&
  !isIndex(address) &&
  (/\.(?:jsonl|ndjson)$/i.test(address) || (schemeOf(address) === "file" && isStream(pathOf(address))));

export const isIndex = (address: unknown): boolean =>
  typeof address === "string" && /^(?:opensearch|elasticsearch)\+https?$/.test(schemeOf(address));

/** The address as another process would have to write it. */
export const absoluteAddress = (address: string): string =>
  schemeOf(address) === "file" ? resolve(pathOf(address)) : address;

/** Where the source lies in the output folder, such as `in/`, if it does. Outputs there could replace documents. */
export function placeInOutput(source: Fetcher, output: string): string | undefined {
  const asFolder = (address: string): string => address.replaceAll(sep, "/").replace(/\/?$/, "/");
  const outer = asFolder(schemeOf(output) === "file" ? realPathOf(absoluteAddress(output)) : output);
  const inner = asFolder(source.address);
  return (inner.startsWith(outer) && inner.slice(outer.length)) || undefined;
}

function unknownScheme(address: string, role: string, known: string): never {
  throw new QuernError("CONFIG", `${schemeOf(address)}: cannot be ${role}; use ${known}, or add a store with --store`);
}

const pluginFor = (address: string, { stores = [] }: StoreOptions): Store | undefined =>
  stores.findLast(({ scheme }) => scheme === schemeOf(address));

/** `written` has the addresses that the run writes to, which are left out of a listing. */
export function openSource(address: string, options: StoreOptions = {}, written: readonly string[] = []): ItemSource {
  const scheme = schemeOf(address);
  const avoid = written.filter((each) => schemeOf(each) === scheme);
  const ofPlugin = pluginFor(address, options)?.source?.(address);
  if (ofPlugin) return ofPlugin;
  if (scheme === "s3") return s3Source(address, avoid);
  if (options.checksum && /^https?$/.test(scheme))
    throw new QuernError("CONFIG", "checksum (--checksum) is for folders; for the web, give checksums in the list");
  if (scheme === "http" || scheme === "https") return new HttpSource(address, options.allowedHosts);
  if (scheme !== "file") unknownScheme(address, "an input", "a folder, s3: or http(s):");
  const paths = avoid.flatMap((each) => {
    const path = realPathOf(absoluteAddress(each));
    return isJsonLines(each) ? [path, `${path}.lock`, `${path}.unfinished`] : [path];
  });
  return new FileSource(pathOf(address), paths, options.checksum);
}

export function openEmitter(address: string, options: EmitterOptions = {}, warn?: (message: string) => void): Emitter {
  const ofPlugin = pluginFor(address, options)?.emitter?.(address);
  if (ofPlugin) return ofPlugin;
  if (isIndex(address)) return new IndexEmitter(address, options.retries);
  const dropsAttachments = Boolean(options.prune && options.attachments);
  if (schemeOf(address) === "file") {
    const path = pathOf(address);
    if (!isJsonLines(address)) return new FileEmitter(path, dropsAttachments);
    return isStream(path) ? new JsonLinesStream(path) : new JsonLinesEmitter(path, warn);
  }
  if (schemeOf(address) !== "s3")
    unknownScheme(address, "an output", "a folder, a .jsonl file, s3:, opensearch+https: or elasticsearch+https:");
  if (isJsonLines(address))
    throw new QuernError("CONFIG", "JSON Lines needs a local file, since an S3 object cannot be appended to");
  return new S3Emitter(address, options, dropsAttachments);
}

export function openCache(address: string | ParseCache, options: StoreOptions = {}): ParseCache {
  if (typeof address !== "string") return address;
  const ofPlugin = pluginFor(address, options)?.cache?.(address);
  if (ofPlugin) return ofPlugin;
  if (schemeOf(address) === "file") return new FileCache(pathOf(address));
  return schemeOf(address) === "s3" ? s3Cache(address) : unknownScheme(address, "a cache", "a folder or s3:");
}
