// What a request may ask of its parse: Tika 3's headers, and Tika 4's config part.
import { MediaType } from "@quern/core";
import { HttpError } from "./http/answer.js";
import { baseName, fileNameOf, headerText } from "./http/header-text.js";
import type { Headers } from "./http/read-form.js";
import type { ServerOptions } from "./options.js";
import { isObject } from "./settings.js";

export const textOf = (value: unknown): string | undefined =>
  ["string", "number", "boolean"].includes(typeof value) ? String(value) : undefined;

/** By the option's type in JSON Schema. */
const READERS = {
  string: (_: string, value: unknown) => textOf(value),
  /** A negative number means no limit, as in Tika. */
  integer(spelling: string, value: unknown): number | undefined {
    if (!/^-?\d{1,19}$/.test(String(value))) throw new HttpError(400, `${spelling} must be a whole number.`);
    return Number(value) < 0 ? undefined : Number(value);
  },
  boolean(spelling: string, value: unknown): boolean {
    if (!/^(?:true|false)$/i.test(String(value))) throw new HttpError(400, `${spelling} must be true or false.`);
    return /^t/i.test(String(value));
  },
};

interface Declaration {
  readonly type: keyof typeof READERS;
  readonly header?: string;
  /** Its paths in a config part. `handlerConfig` is a part of Tika 3's tuples. */
  readonly fields?: readonly string[];
  readonly description: string;
}

const HANDLER_FACTORY = "basic-content-handler-factory";

export const REQUEST_OPTIONS = {
  password: {
    type: "string",
    header: "Password",
    fields: ["simple-password-provider.password"],
    description: "The document's password",
  },
  skipEmbedded: { type: "boolean", header: "X-Tika-Skip-Embedded", description: "Leaves embedded documents out" },
  embeddedDepth: { type: "integer", fields: ["embedded-limits.maxDepth"], description: "The deepest embedding" },
  mostEmbedded: {
    type: "integer",
    header: "maxEmbeddedResources",
    fields: ["embedded-limits.maxCount", "handlerConfig.maxEmbeddedResources"],
    description: "The most embedded records from /rmeta",
  },
  timeMs: {
    type: "integer",
    header: "X-Tika-Timeout-Millis",
    fields: ["timeout-limits.totalTaskTimeoutMillis"],
    description: "A time limit below the server's",
  },
  writeLimit: {
    type: "integer",
    header: "writeLimit",
    fields: ["output-limits.writeLimit", `${HANDLER_FACTORY}.writeLimit`, "handlerConfig.writeLimit"],
    description: "The most characters of content; in 3.x only for JSON",
  },
  stopAtWriteLimit: {
    type: "boolean",
    header: "throwOnWriteLimitReached",
    fields: [
      "output-limits.throwOnWriteLimit",
      `${HANDLER_FACTORY}.throwOnWriteLimitReached`,
      "handlerConfig.throwOnWriteLimitReached",
    ],
    description: "False goes on past writeLimit, for the metadata",
  },
  handler: {
    type: "string",
    fields: [`${HANDLER_FACTORY}.type`, "handlerConfig.type"],
    description: "The form of the content",
  },
  parseMode: { type: "string", fields: ["handlerConfig.parseMode"], description: "RMETA or CONCATENATE" },
  unpackMaxBytes: { type: "integer", header: "unpackMaxBytes", description: "The largest attachment from /unpack" },
  pdfImages: {
    type: "boolean",
    header: "X-Tika-PDFextractInlineImages",
    fields: ["pdf-parser.extractInlineImages"],
    description: "Makes the pictures of a PDF embedded documents",
  },
  ocrStrategy: {
    type: "string",
    header: "X-Tika-PDFOcrStrategy",
    fields: ["pdf-parser.ocr.strategy"],
    description: "Which pages of a PDF OCR reads: no_ocr, auto, ocr_only or ocr_and_text",
  },
  ocrDpi: {
    type: "string",
    header: "X-Tika-PDFOcrDPI",
    fields: ["pdf-parser.ocr.dpi"],
    description: "The resolution at which OCR reads a PDF's pages",
  },
  ocrLanguage: {
    type: "string",
    header: "X-Tika-OCRLanguage",
    fields: ["tesseract-ocr-parser.language"],
    description: "Tesseract's languages, such as eng+deu or script/Latin",
  },
  skipOcr: {
    type: "string",
    header: "X-Tika-OCRskipOcr",
    fields: ["tesseract-ocr-parser.skipOcr"],
    description: "true turns all OCR off",
  },
} as const satisfies Record<string, Declaration>;

export type OptionName = keyof typeof REQUEST_OPTIONS;
type Values = {
  readonly [Name in OptionName]?: ReturnType<(typeof READERS)[(typeof REQUEST_OPTIONS)[Name]["type"]]> | undefined;
};

export interface RequestOptions extends Values {
  readonly name?: string | undefined;
  readonly type?: string | undefined;
  /** PDF options from the query. */
  readonly pdf?: object;
  /** How the request spelled each option that it gave. */
  readonly spellings: Readonly<Partial<Record<OptionName, string>>>;
  /** The headers and fields that would mean something to Tika, and mean nothing here. */
  readonly unknown: readonly string[];
}

export const NOTHING_ASKED: RequestOptions = { spellings: {}, unknown: [] };

const DECLARATIONS = Object.entries(REQUEST_OPTIONS) as [OptionName, Declaration][];
const BY_HEADER = new Map(DECLARATIONS.flatMap(([name, { header }]) => (header ? [[header.toLowerCase(), name]] : [])));
const BY_FIELD = new Map(DECLARATIONS.flatMap(([name, { fields = [] }]) => fields.map((field) => [field, name])));
const TIKA_HEADER = /^(?:x-tika-|meta_|fetch(?:erName|Key|Range))/i;
/** What clients send when they do not know the type. */
const NO_HINT = /^(?:\*\/\*|application\/(?:octet-stream|x-www-form-urlencoded)|multipart\/form-data)$/;
/** As in `pdf-parser.ocr.strategy`. */
const DEEPEST_FIELD = 3;

type Given = readonly [spelling: string, value: unknown, name: OptionName | undefined];

function optionsOf(given: readonly Given[]): RequestOptions {
  const known = given.flatMap(([spelling, value, name]) => (name ? [{ spelling, value, name }] : []));
  return {
    ...Object.fromEntries(
      known.map(({ spelling, value, name }) => [name, READERS[REQUEST_OPTIONS[name].type](spelling, value)]),
    ),
    spellings: Object.fromEntries(known.map(({ name, spelling }) => [name, spelling])),
    unknown: given.flatMap(([spelling, , name]) => (name ? [] : [spelling])),
  };
}

export function optionsOfHeaders(headers: Headers): RequestOptions {
  const header = (name: string): string | undefined => [headers[name.toLowerCase()]].flat()[0];
  const options = optionsOf(
    Object.keys(headers).flatMap((key): Given[] => {
      const name = BY_HEADER.get(key);
      if (name) return [[(REQUEST_OPTIONS[name] as Declaration).header ?? key, header(key), name]];
      return TIKA_HEADER.test(key) ? [[key, undefined, undefined]] : [];
    }),
  );
  const hint = MediaType.parse(header("Content-Type") ?? "");
  const encoded = header("Password_Base64_UTF-8");
  return {
    ...options,
    name: fileNameOf(header("Content-Disposition")) ?? baseName(header("File-Name")),
    type: hint && !NO_HINT.test(hint.essence) ? String(hint) : undefined,
    password: encoded ? Buffer.from(encoded, "base64").toString() : options.password && headerText(options.password),
  };
}

/** The options among the nested fields of `config`. */
export function optionsOfFields(config: object): RequestOptions {
  const fieldsOf = (group: object, parents: readonly string[]): Given[] =>
    Object.entries(group).flatMap(([key, value]): Given[] => {
      const path = [...parents, key];
      if (isObject(value) && path.length < DEEPEST_FIELD) return fieldsOf(value, path);
      return [[path.join("."), value, BY_FIELD.get(path.join("."))]];
    });
  return optionsOf(fieldsOf(config, []));
}

export function optionsOfConfig(json: string, { allowPerRequestConfig }: ServerOptions): RequestOptions {
  if (!allowPerRequestConfig)
    throw new HttpError(
      403,
      "A request may bring a configuration only when the server has --allow-per-request-config.",
    );
  const { "parse-context": context, ...rest } = configOf(json);
  const options = optionsOfFields({ ...rest, ...(isObject(context) && context) });
  // Unlike Tika 3's header, this limit lets the parse go on unless the request says otherwise.
  return options.spellings.writeLimit === "output-limits.writeLimit"
    ? { stopAtWriteLimit: false, ...options }
    : options;
}

function configOf(json: string): Readonly<Record<string, unknown>> {
  try {
    const parsed: unknown = JSON.parse(json);
    if (isObject(parsed)) return parsed;
  } catch {
    // It gets the same answer as JSON of another kind.
  }
  throw new HttpError(400, "The config part must be a JSON object.");
}

/** Each of `later`'s options replaces that of `earlier`. */
export function merged(earlier: RequestOptions, later: RequestOptions): RequestOptions {
  return {
    ...earlier,
    ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)),
    spellings: { ...earlier.spellings, ...later.spellings },
    unknown: [...earlier.unknown, ...later.unknown],
  };
}
