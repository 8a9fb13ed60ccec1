import { QuernError } from "../errors.js";
import type { DocumentInput } from "../input/document-input.js";
import type { LanguageDetector } from "../language/language-detector.js";
import { MediaType } from "../media-type/media-type.js";
import { MediaTypeRegistry } from "../media-type/registry.js";
import { STANDARD_TYPES } from "../media-type/standard-types.js";
import type { Recognizer } from "../ocr/contracts.js";
import { checkDeclarations } from "../options/check-options.js";
import { METHOD_OPTIONS, PARSE_OPTIONS } from "../options/core-options.js";
import { mergeDeclarations, type OptionDeclarations } from "../options/declaration.js";
import type { Embedder } from "../write/embedder.js";
import type { Detector, Parser, Plugin } from "./contracts.js";

export type Addition = Parser | Detector | Embedder | Plugin;

/** The parsers, detectors and media types that one AutoDetectParser knows. The latest registration wins. */
export class PluginRegistry {
  readonly types = new MediaTypeRegistry();
  /** Latest first. */
  readonly detectors: Detector[] = [];
  readonly parsers: Parser[] = [];
  /** Latest first. */
  readonly embedders: Embedder[] = [];
  recognizer: Recognizer | undefined;
  options: OptionDeclarations = { ...METHOD_OPTIONS, ...PARSE_OPTIONS };
  /** Whether a parser or an embedder came without `options`, and so may read names that are not declared. */
  hasUndeclaredOptions = false;
  languageDetector: LanguageDetector = {
    detectLanguage: async (text) => (await import("../language/eld-detector.js")).detectWithEld(text),
  };
  /** Built on first use, since a later plugin may turn a type that a parser named into an alias. */
  #byType: Map<string, Parser[]> | undefined;

  constructor() {
    for (const definition of STANDARD_TYPES) this.types.define(definition);
  }

  register(addition: Addition): void {
    const {
      parsers = [],
      detectors = [],
      mediaTypes = [],
      embedders = [],
      languageDetector,
      recognizer,
      options,
    } = asPlugin(addition);
    for (const parser of parsers) checkParser(parser);
    if (detectors.some((detector) => typeof detector?.detect !== "function")) {
      throw new QuernError("CONFIG", "a detector needs a detect function");
    }
    if (embedders.some((embedder) => !Array.isArray(embedder?.types) || typeof embedder.prepare !== "function")) {
      throw new QuernError("CONFIG", "an embedder needs a name, a list of types and a prepare function");
    }
    if (options) {
      checkDeclarations(options);
      this.options = mergeDeclarations(this.options, options);
    } else if (parsers.length + embedders.length > 0) this.hasUndeclaredOptions = true;
    for (const definition of mediaTypes) this.types.define(definition);
    this.parsers.push(...parsers);
    this.detectors.unshift(...detectors);
    this.embedders.unshift(...embedders.toReversed());
    this.recognizer = recognizer ?? this.recognizer;
    this.languageDetector = languageDetector ?? this.languageDetector;
    this.#byType = undefined;
  }

  /** The parsers that may read `type`, best first: the latest for the type itself, down to those for its parents. */
  parsersFor(type: MediaType): Parser[] {
    const byType = this.#byType ?? this.#index();
    return [type.essence, ...type.parents].flatMap((name) => byType.get(name) ?? []);
  }

  async choose(type: MediaType, input: DocumentInput): Promise<Parser | undefined> {
    for (const parser of this.parsersFor(type)) if (!parser.accepts || (await parser.accepts(input))) return parser;
    return undefined;
  }

  #index(): Map<string, Parser[]> {
    this.#byType = new Map();
    for (const parser of this.parsers) {
      for (const name of parser.types.map((type) => this.types.usualName(type))) {
        this.#byType.set(name, [parser, ...(this.#byType.get(name) ?? [])]);
      }
    }
    return this.#byType;
  }
}

function asPlugin(addition: Addition): Plugin {
  if (typeof addition === "object" && addition !== null) {
    if ("parse" in addition) return { parsers: [addition] };
    if ("prepare" in addition) return { embedders: [addition] };
    if ("detect" in addition) return { detectors: [addition] };
    if (
      ["parsers", "detectors", "mediaTypes", "languageDetector", "embedders", "recognizer", "options"].some(
        (key) => key in addition,
      )
    )
      return addition;
  }
  throw new QuernError("CONFIG", "give a parser, a detector, or a plugin with parsers, detectors or mediaTypes");
}

function checkParser(parser: Parser): void {
  if (typeof parser?.name !== "string" || !Array.isArray(parser.types) || typeof parser.parse !== "function") {
    throw new QuernError("CONFIG", "a parser needs a name, a list of types and a parse function");
  }
  const wrong = parser.types.find((type) => !MediaType.parse(type));
  if (wrong !== undefined) {
    throw new QuernError(
      "CONFIG",
      `the ${parser.name} parser names ${JSON.stringify(wrong)}, which is not a media type`,
    );
  }
}
