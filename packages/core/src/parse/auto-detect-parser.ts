import { basename } from "node:path";
import { Budget } from "../budget.js";
import { QuernError } from "../errors.js";
import { type ContentHandler, IGNORING_HANDLER } from "../events/content-handler.js";
import type { Block, Page } from "../handlers/blocks/block.js";
import { BlockContentHandler } from "../handlers/blocks/block-content-handler.js";
import { type Format, handlerFor } from "../handlers/formats.js";
import type { OutputStream } from "../handlers/stream-sink.js";
import type { ContentOptions, TextHandler } from "../handlers/text-handler.js";
import type { OpenInput, Source } from "../input/document-input.js";
import { labelOf, openInput } from "../input/open-input.js";
import type { DetectedLanguage } from "../language/language-detector.js";
import { resolveLimits } from "../limits.js";
import { MediaType } from "../media-type/media-type.js";
import type { MediaTypeRegistry } from "../media-type/registry.js";
import { Keys } from "../metadata/keys.js";
import { Metadata } from "../metadata/metadata.js";
import { checkOptions, optionFaults } from "../options/check-options.js";
import { PARSE_OPTIONS } from "../options/core-options.js";
import type { OptionDeclarations } from "../options/declaration.js";
import type { MetadataChanges, WriteOptions, WriteResult } from "../write/write-metadata.js";
import type { Detector, Parser } from "./contracts.js";
import { parseInFrame } from "./document-context.js";
import { DocumentParse } from "./document-parse.js";
import { loadFailureIn } from "./faults.js";
import type { ParseOptions, ParseResult } from "./options.js";
import { type Addition, PluginRegistry } from "./plugin-registry.js";

export interface ExtractOptions extends ParseOptions, ContentOptions {
  /** `"text"` unless given. */
  format?: Format | undefined;
}

export interface Extracted extends ParseResult {
  content: string;
  embedded: Extracted[];
}

export interface ExtractedBlocks extends ParseResult {
  blocks: Block[];
  pages: Page[];
  embedded: ExtractedBlocks[];
}

/** Detects a document's type and runs the parser for it. One instance serves any number of parses at once. */
export class AutoDetectParser {
  readonly #registry = new PluginRegistry();

  constructor(plugins: readonly Addition[] = []) {
    for (const plugin of plugins) this.register(plugin);
  }

  /** The latest registration for a type wins. */
  register(addition: Addition): this {
    this.#registry.register(addition);
    return this;
  }

  get parsers(): readonly Parser[] {
    return this.#registry.parsers;
  }

  get detectors(): readonly Detector[] {
    return this.#registry.detectors;
  }

  get mediaTypes(): MediaTypeRegistry {
    return this.#registry.types;
  }

  /** The declaration of every option, those of the plugins included. */
  get options(): OptionDeclarations {
    return this.#registry.options;
  }

  /** The parser that documents of this type go to, unless one with `accepts` takes them first. */
  parserFor(type: string | MediaType): Parser | undefined {
    return this.#registry.parsersFor(this.mediaTypes.resolve(type)).find(({ accepts }) => !accepts);
  }

  /** Sends the content to `handler` and fills `metadata`, whose `resourceName` and `Content-Type` count as hints. */
  parse(
    source: Source,
    handler: ContentHandler,
    metadata: Metadata = new Metadata(),
    options: ParseOptions = {},
  ): Promise<ParseResult> {
    return this.#parse(source, handler, metadata, options, false);
  }

  /** The content as a string, with everything else that is known. */
  async extract(source: Source, options: ExtractOptions = {}): Promise<Extracted> {
    const { format, runningHeads, pageMarkers, frontMatter, places } = options;
    const metadata = new Metadata();
    const handlers = new Map<Metadata, TextHandler>();
    const handlerOf = (owner: Metadata): TextHandler => {
      const handler = handlerFor(format ?? "text", { runningHeads, pageMarkers, frontMatter, places });
      handlers.set(owner, handler);
      return handler;
    };
    const withContent = (result: ParseResult): Extracted => ({
      ...result,
      content: handlers.get(result.metadata)?.toString() ?? "",
      embedded: result.embedded.map(withContent),
    });
    return withContent(
      await this.parse(source, handlerOf(metadata), metadata, { ...options, embeddedHandler: handlerOf }),
    );
  }

  /** The content as blocks with their kinds and places, with everything else that is known. */
  async extractBlocks(source: Source, options: ParseOptions = {}): Promise<ExtractedBlocks> {
    const metadata = new Metadata();
    const handlers = new Map<Metadata, BlockContentHandler>();
    const handlerOf = (owner: Metadata): BlockContentHandler => {
      const handler = new BlockContentHandler();
      handlers.set(owner, handler);
      return handler;
    };
    const withBlocks = (result: ParseResult): ExtractedBlocks => {
      const { blocks = [], pages = [] } = handlers.get(result.metadata) ?? {};
      return { ...result, blocks, pages, embedded: result.embedded.map(withBlocks) };
    };
    return withBlocks(
      await this.parse(source, handlerOf(metadata), metadata, { ...options, embeddedHandler: handlerOf }),
    );
  }

  /** The metadata, without reading the content. */
  async readMetadata(source: Source, options: ParseOptions = {}): Promise<Metadata> {
    return (await this.#parse(source, IGNORING_HANDLER, new Metadata(), options, !options.detectLanguage)).metadata;
  }

  detect(source: Source, options: ParseOptions = {}): Promise<MediaType> {
    return this.#open(source, new Metadata(), options, true, (document, input) => document.detect(input));
  }

  /** The language of a text; undefined when there is too little of it to tell. */
  async detectLanguage(text: string): Promise<DetectedLanguage | undefined> {
    if (typeof text !== "string")
      throw new QuernError("CONFIG", "detectLanguage takes a string; for a file, use the detectLanguage option");
    return this.#registry.languageDetector.detectLanguage(text);
  }

  /** Writes the document to `output` with the named keys changed, and all else as it was. `output` stays open. */
  writeMetadata(
    source: Source,
    changes: MetadataChanges,
    output: OutputStream,
    options: WriteOptions = {},
  ): Promise<WriteResult> {
    return this.#open(source, new Metadata(), options, true, async (document, input) =>
      (await import("../write/write-metadata.js")).writeMetadata(document, input, changes, output),
    );
  }

  /** Changes a file's metadata. Whatever goes wrong, the file is either wholly the old one or wholly the new. */
  async writeMetadataInPlace(
    path: string | URL,
    changes: MetadataChanges,
    options: WriteOptions = {},
  ): Promise<WriteResult> {
    return (await import("../write/write-in-place.js")).writeInPlace(this, path, changes, options);
  }

  #parse(
    source: Source,
    handler: ContentHandler,
    metadata: Metadata,
    options: ParseOptions,
    metadataOnly: boolean,
  ): Promise<ParseResult> {
    return this.#open(source, metadata, options, metadataOnly, async (document, input) => {
      if (typeof handler?.startElement !== "function") {
        throw new QuernError("CONFIG", "the second argument must be a content handler, such as a BodyContentHandler");
      }
      await document.detect(input);
      await parseInFrame(document, input, handler);
      await document.measure(input);
      return document.result();
    });
  }

  /** Opens the source for `use`, releases it whatever happens, and puts the file's name on any error. */
  async #open<T>(
    source: Source,
    metadata: Metadata,
    options: ParseOptions,
    metadataOnly: boolean,
    use: (document: DocumentParse, input: OpenInput) => Promise<T>,
  ): Promise<T> {
    let label: string | undefined;
    let budget: Budget | undefined;
    let input: OpenInput | undefined;
    const embeddedInputs = new Set<OpenInput>();
    try {
      const sourceLabel = labelOf(source);
      const name = options.name ?? metadata.get(Keys.resourceName);
      label = name ?? sourceLabel;
      const { embedded, digest, ocr } = options;
      checkOptions(PARSE_OPTIONS, { embedded, digest, ocr: ocr && { mode: ocr.mode ?? null } });
      if (options.ocr && !this.#registry.recognizer)
        throw new QuernError("CONFIG", "OCR was asked for, but no plugin has a recognizer");
      metadata.set(Keys.resourceName, name ?? (sourceLabel && basename(sourceLabel)));
      metadata.set(Keys.contentType, hintOf(source, metadata, options));

      budget = new Budget(resolveLimits(options.limits), options.signal);
      input = openInput(source, budget, true);
      budget.check();
      budget.noteInputSize(input.size ?? 0);
      const document = new DocumentParse(
        { registry: this.#registry, options, budget, metadataOnly, embeddedInputs },
        metadata,
        0,
      );
      const faults = optionFaults(this.options, options, this.#registry.hasUndeclaredOptions);
      for (const { code, message } of faults) document.warnings.add(code, message, undefined);
      return await use(document, input);
    } catch (thrown) {
      const error = loadFailureIn(thrown) ?? thrown;
      if (!(error instanceof QuernError) || error.file || !label) throw error;
      throw new QuernError(error.code, error.reason, { cause: error.cause, file: label });
    } finally {
      for (const left of [...embeddedInputs].reverse()) if (embeddedInputs.delete(left)) await left.close();
      await input?.close();
      budget?.release();
    }
  }
}

function hintOf(source: Source, metadata: Metadata, options: ParseOptions): string | undefined {
  if (options.type !== undefined) return String(new MediaType(String(options.type)));
  const ofBlob = typeof source === "object" && source !== null && "stream" in source && "type" in source;
  return metadata.get(Keys.contentType) ?? (ofBlob ? source.type || undefined : undefined);
}
