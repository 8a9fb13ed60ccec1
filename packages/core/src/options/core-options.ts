// The options that belong to no plugin.
import { DEFAULT_LIMITS, type Limits, workRatioOf } from "../limits.js";
import type { OcrOptions } from "../ocr/contracts.js";
import type { ExtractOptions } from "../parse/auto-detect-parser.js";
import type { ParseOptions } from "../parse/options.js";
import type { WriteOptions } from "../write/write-metadata.js";
import type { OptionDeclaration, OptionDeclarations } from "./declaration.js";

const limit = (name: keyof Limits, description: string): OptionDeclaration => ({
  type: "number",
  default: DEFAULT_LIMITS[name] ?? workRatioOf(DEFAULT_LIMITS),
  description,
});

const LIMIT_OPTIONS = {
  inputBytes: limit("inputBytes", "The size of the input"),
  embeddedDepth: limit("embeddedDepth", "Documents inside documents"),
  embeddedCount: limit("embeddedCount", "Embedded documents in all"),
  expandedBytes: limit("expandedBytes", "Decompressed bytes in all"),
  expansionRatio: limit(
    "expansionRatio",
    "Decompressed bytes, and output characters, for each input byte, once past 32 Mi",
  ),
  workRatio: limit("workRatio", "Steps of work for each input byte. Unless it is set, it rises with `expansionRatio`"),
  outputCharacters: limit("outputCharacters", "Text and attribute values"),
  elementDepth: limit("elementDepth", "Nested elements, in the output and in what parsers read"),
  timeMs: limit("timeMs", "Wall time, in milliseconds"),
} satisfies OptionDeclarations<Limits>;

export const OCR_OPTIONS = {
  mode: {
    type: "string",
    values: ["auto", "always"],
    description:
      '`"auto"` reads images, pictures inside documents, and the PDF pages that have no usable text. `"always"` reads every page of a PDF, in place of its own text',
  },
  languages: { type: "string[]", default: ["eng"], description: "Tesseract's codes" },
  pdfPages: { type: "boolean", default: true, description: "With `false`, images are read but no page of a PDF" },
  dpi: { type: "number", default: 300, description: "At which PDF pages are drawn" },
  words: {
    type: "boolean",
    default: false,
    description:
      "Writes each word as `span class=\"word\"` with `data-confidence` (0 to 1) and `data-box`: left, top, right and bottom, in an image's pixels or a page's points",
  },
  engine: {
    type: ["string", "object"],
    values: ["tesseract", "tesseract.js"],
    description:
      "An engine of your own is `{ name, recognize(image, { languages, signal }) }`. Unless given, the command is used if it has all the languages",
  },
} satisfies OptionDeclarations<OcrOptions>;

/** Those that only one method takes. The others pass them on, so they are known everywhere. */
export const METHOD_OPTIONS = {
  format: {
    type: "string",
    values: ["text", "markdown", "xhtml", "html"],
    default: "text",
    description: "For `extract`: the form of `content`",
  },
  runningHeads: {
    type: "string",
    values: ["once", "all", "none"],
    default: "once",
    description: 'For Markdown: how often a running head or foot comes. Page numbers come only with `"all"`',
  },
  pageMarkers: {
    type: "boolean",
    default: false,
    description: "For Markdown: a comment such as `<!-- page 3 -->` before each page, slide or sheet",
  },
  frontMatter: {
    type: "boolean",
    default: false,
    description: "For Markdown: starts with the title, author, date and so on, as YAML",
  },
  places: {
    type: "boolean",
    default: false,
    description:
      "For XHTML and HTML: keeps the boxes of blocks, the sizes of pages and the paths of embedded documents",
  },
  allowLoss: {
    type: "boolean",
    default: false,
    description: "For `writeMetadata`: writes what can be written, even if a key is shortened or not supported",
  },
} satisfies OptionDeclarations<Omit<ExtractOptions & WriteOptions, keyof ParseOptions>>;

export const PARSE_OPTIONS = {
  name: {
    type: "string",
    description: "The file's name, as a hint to its type. `resourceName` in the metadata that you pass counts too",
  },
  type: {
    type: ["string", "object"],
    description:
      "A media type, as a hint. Hints may make the detected type more exact, but never contradict the bytes. `Content-Type` in the metadata that you pass counts too",
  },
  password: {
    type: ["string", "function"],
    description: "A function gets the metadata of each encrypted document, and returns its password",
  },
  embedded: {
    type: "string",
    values: ["inline", "separate", "skip"],
    default: "inline",
    description:
      "The content of embedded documents follows in their parent's, or they form the tree `embedded`, or they are not parsed",
  },
  onEmbedded: {
    type: "function",
    description:
      'Gets each embedded document\'s `name`, `path`, `depth`, `type`, `size` and `metadata`, and its bytes by `bytes()` or `chunks()` until it returns. With `"skip"`, only the first level. The name comes from the document: `new FileNamer().claim(name)` makes it safe as a file name',
  },
  embeddedHandler: {
    type: "function",
    description: 'For `parse` with `"separate"`: gets the metadata of each embedded document, and returns its handler',
  },
  digest: { type: "string", values: ["sha256"], description: "Adds each document's digest" },
  detectLanguage: { type: "boolean", default: false, description: "Fills `quern:detected-language`" },
  signal: { type: "object", description: "An `AbortSignal`" },
  onProgress: { type: "function", description: "Gets `{ unit, done, total, path }` after each page, sheet or entry" },
  limits: LIMIT_OPTIONS,
  ocr: OCR_OPTIONS,
} satisfies OptionDeclarations<ParseOptions>;
