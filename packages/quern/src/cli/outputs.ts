import {
  type AutoDetectParser,
  BlockContentHandler,
  ChunkContentHandler,
  type ChunkOptions,
  type ContentOptions,
  type Format,
  handlerFor,
  Keys,
  type ParseOptions,
  type ParseResult,
  QuernError,
  type Source,
  type Warning,
} from "@quern/core";
import { oneLine } from "./report.js";

export type Engine = Pick<AutoDetectParser, "parse" | "extract" | "readMetadata" | "detect">;

export interface OutputSettings {
  readonly engine: Engine;
  readonly format: Format;
  readonly pretty: boolean;
  readonly extractDir: string;
  readonly chunking: ChunkOptions;
}

/** Prints one thing about one document, and returns the warnings that the output itself does not hold. */
export type Output = (
  source: Source,
  options: ParseOptions & ContentOptions,
  settings: OutputSettings,
) => Promise<readonly Warning[]>;

function print(text: string): [] {
  process.stdout.write(text);
  return [];
}

/** JSON allows these controls unescaped, but a terminal would act on them. */
function escapeControls(json: string): string {
  return json.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

function printJson(value: unknown, pretty: boolean): [] {
  return print(`${escapeControls(JSON.stringify(value, undefined, pretty ? 2 : undefined))}\n`);
}

/** A document that is read apart keeps its warnings in its own result. */
export async function warningsOf(parsing: Promise<ParseResult>): Promise<readonly Warning[]> {
  const result = await parsing;
  return result.embedded.length > 0 ? (await import("@quern/pipes/task")).allWarnings(result) : result.warnings;
}

const saving =
  (embedded: "skip" | "separate"): Output =>
  async (source, options, { engine, extractDir }) => {
    const saver = new (await import("./attachment-saver.js")).AttachmentSaver(extractDir);
    const ignore = { startElement(): void {}, characters(): void {}, endElement(): void {} };
    return warningsOf(
      engine.parse(source, ignore, undefined, { ...options, embedded, onEmbedded: (file) => saver.save(file) }),
    );
  };

export const printContent: Output = (source, options, { engine, format }) =>
  warningsOf(engine.parse(source, handlerFor(format, { ...options, output: process.stdout }), undefined, options));

/** What each flag prints instead of the content. */
export const OUTPUTS = {
  async metadata(source, options, { engine }) {
    const entries = [...(await engine.readMetadata(source, options))].sort(([a], [b]) => (a < b ? -1 : 1));
    return print(
      entries.flatMap(([name, values]) => values.map((value) => `${oneLine(`${name}: ${value}`)}\n`)).join(""),
    );
  },
  json: async (source, options, { engine, pretty }) => printJson(await engine.readMetadata(source, options), pretty),
  async jsonRecursive(source, options, { engine, format, pretty }) {
    const { tikaRecords } = await import("@quern/core/tika");
    return printJson(tikaRecords(await engine.extract(source, { embedded: "separate", ...options, format })), pretty);
  },
  async blocks(source, options, { engine, pretty }) {
    const json = new (await import("@quern/core/blocks-json")).BlocksJson(
      (text) => print(escapeControls(text)),
      pretty,
    );
    const handler = new BlockContentHandler({ onBlock: json.add });
    try {
      const embedded = options.embedded === "skip" ? "skip" : "inline";
      const result = await engine.parse(source, handler, undefined, { ...options, embedded });
      json.end(handler.pages, result);
      print("\n");
      return result.warnings;
    } catch (error) {
      if (error instanceof QuernError && json.abandon(handler.pages, error)) print("\n");
      throw error;
    }
  },
  chunks(source, options, { engine, chunking }) {
    const embeddedHandler = (): ChunkContentHandler =>
      new ChunkContentHandler({
        ...chunking,
        runningHeads: options.runningHeads,
        onChunk: (chunk) => printJson(chunk, false),
      });
    return warningsOf(
      engine.parse(source, embeddedHandler(), undefined, { embedded: "separate", ...options, embeddedHandler }),
    );
  },
  detect: async (source, options, { engine }) => print(`${await engine.detect(source, options)}\n`),
  async language(source, options, { engine }) {
    const metadata = await engine.readMetadata(source, { ...options, detectLanguage: true });
    return print(`${metadata.get(Keys.detectedLanguage) ?? ""}\n`);
  },
  extract: saving("skip"),
  "extract-all": saving("separate"),
} satisfies Record<string, Output>;
