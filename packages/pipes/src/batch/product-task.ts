// The worker's side of a run.
import {
  BlockContentHandler,
  ChunkContentHandler,
  type ContentHandler,
  type ContentOptions,
  type EmbeddedFile,
  FileNamer,
  handlerFor,
  Keys,
  Metadata,
  type ParseResult,
  QuernError,
  type Warning,
} from "@quern/core";
import { BlocksJson } from "@quern/core/blocks-json";
import { type RecordedDocument, tikaRecord, tikaRecords } from "@quern/core/tika";
import { allWarnings } from "../all-warnings.js";
import { withReusability } from "../pool/reusability.js";
import type { TaskRun } from "../pool/task.js";
import { outputOf } from "../pool/task-output.js";
import { chunkOptionsOf, type Product, type ProductOutcome } from "./product.js";

const SAVED_AS = { name: "quern:saved-as", decode: String };
/** The kinds that give embedded documents as a part of their container. */
const INLINING = ["content", "blocks"];
const MOST_WARNINGS = 100;
const OF_THE_DOCUMENT = ["ENCRYPTED", "CORRUPT", "UNSUPPORTED", "LIMIT", "CONFIG", "PARSER_FAULT"];

interface Writer {
  handlerOf(metadata: Metadata): ContentHandler;
  finish(result: ParseResult): void;
}

const WRITERS: Readonly<
  Record<Product["kind"], (write: TaskRun["write"], product: Product, shown: ContentOptions) => Writer>
> = {
  content: (write, { format }, shown) => ({
    handlerOf: () => handlerFor(format, { ...shown, output: outputOf({ write }) }),
    finish() {},
  }),
  blocks(write) {
    const json = new BlocksJson(write);
    const handler = new BlockContentHandler({ onBlock: json.add });
    return { handlerOf: () => handler, finish: (result) => json.end(handler.pages, result) };
  },
  chunks(write, product, { runningHeads }) {
    let count = 0;
    return {
      handlerOf: (metadata) =>
        new ChunkContentHandler({
          ...chunkOptionsOf(product),
          runningHeads,
          onChunk: (chunk) => write((count++ ? "," : "[") + JSON.stringify({ ...chunk, ...originOf(metadata) })),
        }),
      finish: () => write(count ? "]" : "[]"),
    };
  },
  records(write, { format, dialect, added }, shown) {
    const handlers = new Map<Metadata, ContentHandler>();
    const withContent = (result: ParseResult): RecordedDocument => ({
      ...result,
      content: handlers.get(result.metadata)?.toString() ?? "",
      embedded: result.embedded.map(withContent),
    });
    return {
      handlerOf: (metadata) => handlers.set(metadata, handlerFor(format, shown)).get(metadata) as ContentHandler,
      finish(result) {
        for (const [index, record] of tikaRecords(withContent(result), dialect, added).entries()) {
          write((index ? "," : "[") + JSON.stringify(record));
        }
        write("]");
      },
    };
  },
};

/** What a chunk needs to say of its document, since it is indexed alone. */
function originOf(metadata: Metadata): Record<string, string | undefined> {
  return {
    title: metadata.get(Keys.title),
    type: metadata.get(Keys.contentType)?.split(";")[0],
    created: metadata.get(Keys.created.name),
    modified: metadata.get(Keys.modified.name),
  };
}

/** A type without a parser says least, so those go last. */
function firstWarnings(result: ParseResult): Warning[] {
  const rank = ({ code }: Warning): number => Number(code === "NO_PARSER");
  return allWarnings(result)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_WARNINGS);
}

export const produce = withReusability(async (run, product: Product): Promise<ProductOutcome> => {
  const attachments: { name: string; size: number }[] = [];
  const namer = new FileNamer();
  const onEmbedded = async ({ name, size, metadata, chunks }: EmbeddedFile): Promise<void> => {
    const saved = { name: namer.claim(name), size };
    for await (const chunk of chunks()) run.write(chunk);
    attachments.push(saved);
    metadata.set(SAVED_AS, saved.name);
  };
  // The main output follows the attachments, so where there may be any it has to wait.
  const held: (string | Uint8Array)[] = [];
  const { handlerOf, finish } = WRITERS[product.kind](
    product.attachments ? (piece) => held.push(piece) : run.write,
    product,
    run.options as ContentOptions,
  );
  const metadata = new Metadata();
  try {
    const result = await run.parse(run.source, handlerOf(metadata), metadata, {
      ...run.options,
      embedded: run.options.embedded === "skip" ? "skip" : INLINING.includes(product.kind) ? "inline" : "separate",
      embeddedHandler: handlerOf,
      onEmbedded: product.attachments ? onEmbedded : undefined,
    });
    finish(result);
    for (const piece of held) run.write(piece);
    return { type: result.type.essence, warnings: firstWarnings(result), attachments };
  } catch (error) {
    if (!(error instanceof QuernError) || !OF_THE_DOCUMENT.includes(error.code)) throw error;
    // A missing package costs the documents that need it. What is wrong even for no document ends the run.
    if (error.code === "CONFIG") await run.parser.extract(new Uint8Array(), run.options);
    const { code, reason } = error;
    const added = { ...product.added, "X-TIKA:EXCEPTION:container_exception": `${code}: ${reason}` };
    if (product.recordsFailure) run.write(JSON.stringify([tikaRecord(metadata, product.dialect, added)]));
    return { type: metadata.get(Keys.contentType), warnings: [], attachments, failure: { code, reason } };
  }
});
