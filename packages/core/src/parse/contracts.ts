import type { Warning } from "../errors.js";
import type { ContentHandler } from "../events/content-handler.js";
import type { DocumentInput, Source } from "../input/document-input.js";
import type { RandomAccess } from "../input/random-access.js";
import type { LanguageDetector } from "../language/language-detector.js";
import type { Limits } from "../limits.js";
import type { MediaType } from "../media-type/media-type.js";
import type { MediaTypeDefinition } from "../media-type/registry.js";
import type { Metadata } from "../metadata/metadata.js";
import type { Recognizer } from "../ocr/contracts.js";
import type { OptionDeclarations } from "../options/declaration.js";
import type { Embedder } from "../write/embedder.js";
import type { ParseOptions } from "./options.js";

export interface Parser {
  readonly name: string;
  /** The media types that it reads. It also serves their special cases, unless those have a parser of their own. */
  readonly types: readonly string[];
  /** Asked before `parse`, if given. False passes the document to the parser that would otherwise have had it. */
  accepts?(input: DocumentInput): Promise<boolean>;
  /** Set metadata before writing content, so that it reaches the XHTML head. Do not keep `input` after returning. */
  parse(input: DocumentInput, handler: ContentHandler, metadata: Metadata, context: ParseContext): Promise<void>;
}

export interface Detector {
  /** The type that the bytes show, or undefined to let the next detector try. Use `peek` or `randomAccess`. */
  detect(input: DocumentInput, metadata: Metadata): Promise<MediaType | undefined>;
}

export interface Plugin {
  readonly parsers?: readonly Parser[];
  readonly detectors?: readonly Detector[];
  readonly embedders?: readonly Embedder[];
  readonly recognizer?: Recognizer;
  readonly mediaTypes?: readonly MediaTypeDefinition[];
  readonly languageDetector?: LanguageDetector;
  /** The options that its parsers read, usually in one group: `{ recipe: { metric: { type, description } } }`. */
  readonly options?: OptionDeclarations;
}

/** Bytes inside a document. A function is called only if they are needed. Quern closes a stream given here. */
export type EmbeddedSource = EmbeddedBytes | (() => EmbeddedBytes | Promise<EmbeddedBytes>);
type EmbeddedBytes = Exclude<Source, string | URL> | RandomAccess;

/** A file inside the document that is being parsed. */
export interface EmbeddedDocument {
  readonly source: EmbeddedSource;
  /** As the container gives it, folders included. Without one it is numbered, and gets its type's extension. */
  readonly name?: string | undefined;
  /** What `addressOf` was given for it, if that was more than its name. */
  readonly key?: string | object | undefined;
  /** A hint. */
  readonly type?: string | undefined;
  /** `ATTACHMENT` unless given; `INLINE` is for pictures in the flow of the text. */
  readonly role?: "ATTACHMENT" | "INLINE" | "MACRO" | "METADATA" | "FONT" | "THUMBNAIL" | "RENDERING" | "VERSION";
  /** It is all that its container holds, as in a gzip file. A limit that it passes is then passed by the container. */
  readonly isWholeContent?: boolean | undefined;
  /** What the container knows about it, such as times. It becomes the document's metadata, whose own values win. */
  readonly metadata?: Metadata;
}

/** A part of the document's own content that is in another format, such as the HTML body of a mail. */
export interface IncludedContent {
  readonly source: EmbeddedSource;
  /** Trusted, not detected. It may carry a charset. */
  readonly type: string;
  /** Receives the part's own metadata, which is otherwise not kept. */
  readonly metadata?: Metadata;
}

/** What a parser may ask of the parse that it is part of. */
export interface ParseContext {
  readonly options: ParseOptions;
  readonly limits: Limits;
  /** The detected type. To make it more exact, set `Content-Type` in the metadata. */
  readonly type: MediaType;
  /** 0 for the outermost document. */
  readonly depth: number;
  /** Only the metadata is wanted: return as soon as it is set. */
  readonly metadataOnly: boolean;
  /** False when `embed` would do nothing. */
  readonly wantsEmbedded: boolean;
  /** Fires on an abort, a time limit or any other end of the whole parse. */
  readonly signal: AbortSignal;

  /** The caller's password, if any, for this document or for the part of it that `metadata` describes. */
  password(metadata?: Metadata): Promise<string | undefined>;
  warn(code: string, message: string, where?: string, more?: Pick<Warning, "needs">): void;
  /** For a `catch` around one part: makes the error a warning, or throws it on if it ends the whole parse. */
  recover(error: unknown, where?: string): void;
  /** Throws if the parse is over. For long synchronous loops; `drain` checks too. */
  check(): void;
  /**
   * Report decompressed bytes before or while producing them. Throws when the expansion limits are passed. Give their
   * `content` too if it is streamed rather than held: a log may then expand further than mere filler.
   */
  countExpanded(bytes: number, content?: Uint8Array): void;
  /** Report work that gives no output and that a file can ask for many times over, in the steps of `WorkCost`. */
  countWork(steps: number): void;
  /** Report the size of a file that is read beside the input, at the caller's wish. The limits count it as input. */
  countInput(bytes: number): void;
  progress(unit: string, done: number, total?: number): void;
  /**
   * The `src` for an `img` that shows an embedded document. Call it before `embed`. Pictures with different keys get
   * different addresses; the key is the name with its folders, unless given.
   */
  addressOf(name: string, key?: string | object): string;
  /** Hands over an embedded document, between blocks. Its failure, or a limit that it passes, becomes a warning. */
  embed(document: EmbeddedDocument, handler: ContentHandler): Promise<void>;
  /**
   * Writes what OCR reads on a page of this document, counted from 1. Call it only if `options.ocr` is set: for every page
   * in its mode `"always"`, and otherwise for one without usable text. Its failure is thrown.
   */
  recognizePage(page: number, handler: ContentHandler): Promise<void>;
  /** Parses `content` into `handler` as this document's own. Its failure is thrown. */
  include(content: IncludedContent, handler: ContentHandler): Promise<void>;
}
