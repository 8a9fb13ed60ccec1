import type { ParseContext } from "@quern/core";
import { Rereading } from "@quern/toolkit/rereading";
import { parseXml, type XmlElement, type XmlHandler, type XmlOptions } from "@quern/toolkit/xml";
import type { ZipArchive, ZipEntry } from "@quern/toolkit/zip";
import { type Pause, streamXml } from "./stream-xml.js";

/** One part of a package, whether it is an entry of a ZIP or an element of a flat file. */
export interface Part {
  bytes(): Uint8Array;
  /** The cheapest form for `context.embed`. */
  source(): Uint8Array | AsyncIterable<Uint8Array>;
  xml(): XmlElement;
  stream(handler: XmlHandler, pause?: Pause): Promise<void>;
  /** Each of the above does this itself. It is for a reader that takes the bytes in another way. */
  countReading(): void;
}

export interface Parts {
  readonly names: readonly string[];
  find(name: string): Part | undefined;
}

export function zipParts(zip: ZipArchive, context: ParseContext, options: XmlOptions): Parts {
  const found = new Map<ZipEntry, Part>();
  const rereading = new Rereading(context);
  return {
    names: zip.entries.filter((entry) => !entry.isDirectory).map((entry) => entry.name),
    find(name) {
      const entry = zip.find(name);
      if (entry && !found.has(entry)) found.set(entry, zipPart(zip, entry, rereading, context, options));
      return entry && found.get(entry);
    },
  };
}

function zipPart(
  zip: ZipArchive,
  entry: ZipEntry,
  rereading: Rereading,
  context: ParseContext,
  options: XmlOptions,
): Part {
  const countReading = rereading.counterFor(entry.size);
  const counted = (): ZipEntry => {
    countReading();
    return entry;
  };
  return {
    countReading,
    bytes: () => zip.read(counted(), context),
    source: () => zip.source(counted(), context),
    xml: () => parseXml(zip.read(counted(), context), options),
    stream: (handler, pause) =>
      streamXml(zip.stream(counted(), context), handler, tolerant(options, context, entry.name), pause),
  };
}

/** Reads with the limits of this parse. A tree that is too large for memory counts as work. */
export function xmlOptions(prefixes: ReadonlyMap<string, string>, context: ParseContext): XmlOptions {
  return { prefixes, limits: context.limits, countWork: (steps) => context.countWork(steps) };
}

/** Reads on after XML that is not well-formed, with one warning. */
export function tolerant(options: XmlOptions, context: ParseContext, where?: string): XmlOptions {
  let hasWarned = false;
  const onError = (reason: string): void => {
    if (!hasWarned) context.warn("CORRUPT", reason, where);
    hasWarned = true;
  };
  return { ...options, onError };
}

/** A part that the document can do without. Damage is a warning. */
export function optionalXml(parts: Parts, name: string, context: ParseContext): XmlElement | undefined {
  try {
    return parts.find(name)?.xml();
  } catch (error) {
    context.recover(error, name);
    return undefined;
  }
}
