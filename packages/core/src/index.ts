export { attempt } from "./attempt.js";
export { type ErrorCode, passwordError, QuernError, type Warning } from "./errors.js";
export type { Attributes, ContentHandler } from "./events/content-handler.js";
export { XhtmlWriter } from "./events/xhtml-writer.js";
export { ExternalEmbedder, type ExternalEmbedderOptions } from "./external/external-embedder.js";
export { ExternalParser, type ExternalParserOptions } from "./external/external-parser.js";
export { FileNamer } from "./file-namer.js";
export type { Block, Box, Cell, Page, Picture, Place } from "./handlers/blocks/block.js";
export { BlockContentHandler, type BlockOptions } from "./handlers/blocks/block-content-handler.js";
export { BodyContentHandler } from "./handlers/body-content-handler.js";
export type { Chunk, ChunkOptions } from "./handlers/chunks/chunk.js";
export { ChunkContentHandler } from "./handlers/chunks/chunk-content-handler.js";
export { ContentHandlerDecorator } from "./handlers/content-handler-decorator.js";
export { DomContentHandler } from "./handlers/dom-content-handler.js";
export { type Format, handlerFor } from "./handlers/formats.js";
export { type Link, LinkContentHandler } from "./handlers/link-content-handler.js";
export { MarkdownContentHandler } from "./handlers/markdown/markdown-content-handler.js";
export { HtmlContentHandler, XhtmlContentHandler } from "./handlers/markup-handlers.js";
export type { OutputStream } from "./handlers/stream-sink.js";
export { TeeContentHandler } from "./handlers/tee-content-handler.js";
export type { ContentOptions, TextHandler, TextHandlerOptions } from "./handlers/text-handler.js";
export type { DocumentInput, Source } from "./input/document-input.js";
export { accessFile } from "./input/file-access.js";
export { accessBytes, accessRange, type RandomAccess } from "./input/random-access.js";
export type { DetectedLanguage, LanguageDetector } from "./language/language-detector.js";
export { checkPartWork, DEFAULT_LIMITS, type Limits, limitError } from "./limits.js";
export { MediaType } from "./media-type/media-type.js";
export type { MediaTypeDefinition, MediaTypeRegistry, Signature } from "./media-type/registry.js";
export { Keys, type MetadataKey } from "./metadata/keys.js";
export { Metadata, type MetadataValue } from "./metadata/metadata.js";
export type { OcrEngine, OcrOptions, OcrText, OcrWord, Recognizer } from "./ocr/contracts.js";
export { checkOptions } from "./options/check-options.js";
export type { OptionDeclaration, OptionDeclarations, OptionType } from "./options/declaration.js";
export {
  AutoDetectParser,
  type Extracted,
  type ExtractedBlocks,
  type ExtractOptions,
} from "./parse/auto-detect-parser.js";
export type {
  Detector,
  EmbeddedDocument,
  EmbeddedSource,
  IncludedContent,
  ParseContext,
  Parser,
  Plugin,
} from "./parse/contracts.js";
export { lazyParser } from "./parse/lazy-parser.js";
export type { EmbeddedFile, ParseOptions, ParseResult, Progress } from "./parse/options.js";
export { WorkCost } from "./work.js";
export type { Embedder, EmbedderContext, KeyChanges, KeyOutcome, PreparedWrite } from "./write/embedder.js";
export { StagedFile } from "./write/staged-file.js";
export type { MetadataChanges, WriteOptions, WriteResult } from "./write/write-metadata.js";
