import {
  type ContentHandler,
  AutoDetectParser as CoreParser,
  type DetectedLanguage,
  type Detector,
  type Embedder,
  type Extracted,
  type ExtractedBlocks,
  type ExtractOptions,
  type MediaType,
  type Metadata,
  type MetadataChanges,
  type OutputStream,
  type ParseOptions,
  type ParseResult,
  type Parser,
  type Plugin,
  type Source,
  type WriteOptions,
  type WriteResult,
} from "@quern/core";
import { STANDARD_PLUGINS } from "./standard-plugins.js";

/** Detects a document's type and parses it. It has all the standard parsers, each loaded on first use. */
export class AutoDetectParser extends CoreParser {
  /** `plugins` are registered after the standard ones, and so come before them. */
  constructor(plugins: readonly (Parser | Detector | Embedder | Plugin)[] = []) {
    super([...STANDARD_PLUGINS, ...plugins]);
  }

  /** `parse` on a default instance. */
  static parse(
    source: Source,
    handler: ContentHandler,
    metadata?: Metadata,
    options?: ParseOptions,
  ): Promise<ParseResult> {
    return defaultParser().parse(source, handler, metadata, options);
  }
}

let instance: AutoDetectParser | undefined;

export function defaultParser(): AutoDetectParser {
  instance ??= new AutoDetectParser();
  return instance;
}

/** A document's content as a string, with its type, metadata, warnings and embedded documents. */
export function extract(source: Source, options?: ExtractOptions): Promise<Extracted> {
  return defaultParser().extract(source, options);
}

/** A document's content as blocks with their kinds and places, with its pages, type, metadata and warnings. */
export function extractBlocks(source: Source, options?: ParseOptions): Promise<ExtractedBlocks> {
  return defaultParser().extractBlocks(source, options);
}

/** A document's media type: by its bytes first, then by its name and the `type` hint. */
export function detect(source: Source, options?: ParseOptions): Promise<MediaType> {
  return defaultParser().detect(source, options);
}

/** The language of a text; undefined when there is too little of it to tell. */
export function detectLanguage(text: string): Promise<DetectedLanguage | undefined> {
  return defaultParser().detectLanguage(text);
}

/** A document's metadata, without reading its content. */
export function readMetadata(source: Source, options?: ParseOptions): Promise<Metadata> {
  return defaultParser().readMetadata(source, options);
}

/** Writes the document to `output` with the named keys changed, and all else as it was. `output` stays open. */
export function writeMetadata(
  source: Source,
  changes: MetadataChanges,
  output: OutputStream,
  options?: WriteOptions,
): Promise<WriteResult> {
  return defaultParser().writeMetadata(source, changes, output, options);
}

/** Changes a file's metadata. Whatever goes wrong, the file is either wholly the old one or wholly the new. */
export function writeMetadataInPlace(
  path: string | URL,
  changes: MetadataChanges,
  options?: WriteOptions,
): Promise<WriteResult> {
  return defaultParser().writeMetadataInPlace(path, changes, options);
}
