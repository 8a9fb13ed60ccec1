import {
  type ContentHandler,
  type EmbeddedFile,
  HtmlContentHandler,
  Keys,
  MarkdownContentHandler,
  type Metadata,
  type Progress,
  QuernError,
  TeeContentHandler,
} from "@quern/core";
import type { Task } from "@quern/pipes/task";
import type { InspectedDocument, InspectionLine } from "../../page/inspection.js";
import { type DocumentTree, parseTree } from "./document-tree.js";
import { failureOf, IGNORING_HANDLER, type Outcome } from "./outcome.js";
import { WriteLimit } from "./write-limit.js";

const MOST_CHARACTERS = 1_000_000;
const MOST_DOCUMENTS = 2000;
const MOST_PICTURE_BYTES = 24 * 2 ** 20;
const BROWSER_PICTURES = /^image\/(?:png|jpeg|gif|webp|avif|bmp|svg\+xml)$/;
const PROGRESS_MS = 100;

/** Everything that the page shows. */
export const inspect: Task<undefined, Outcome> = async (run) => {
  const limit = new WriteLimit({ writeLimit: MOST_CHARACTERS, stopAtWriteLimit: false });
  const contents = new Map<Metadata, readonly [html: ContentHandler, markdown: ContentHandler]>();
  const handlerOf = (metadata: Metadata): ContentHandler => {
    const handlers = [new HtmlContentHandler(), new MarkdownContentHandler()] as const;
    contents.set(metadata, handlers);
    return limit.guard(new TeeContentHandler(...handlers));
  };

  const pictures = new Map<Metadata, string>();
  let pictureBytes = 0;
  const onEmbedded = async ({ type, size, metadata, bytes }: EmbeddedFile): Promise<void> => {
    if (!BROWSER_PICTURES.test(type.essence) || pictureBytes + size > MOST_PICTURE_BYTES) return;
    pictureBytes += size;
    pictures.set(metadata, `data:${type.essence};base64,${Buffer.from(await bytes()).toString("base64")}`);
  };

  let toldAt = 0;
  const onProgress = ({ unit, done, total, path }: Progress): void => {
    if (path || Date.now() - toldAt < PROGRESS_MS) return;
    toldAt = Date.now();
    run.tell({ progress: { unit, done, total } } satisfies InspectionLine);
  };

  const options = { ...run.options, embedded: "separate", onEmbedded, onProgress } as const;
  const { root, failure, isCut } = await parseTree(run, options, handlerOf, MOST_DOCUMENTS);
  const inspected = ({ metadata, warnings, embedded }: DocumentTree): InspectedDocument => ({
    id: metadata.get(Keys.embeddedId) ?? 0,
    name: metadata.get(Keys.resourceName) ?? "",
    type: metadata.get(Keys.contentType) ?? "",
    size: metadata.get(Keys.contentLength),
    html: String(contents.get(metadata)?.[0] ?? ""),
    markdown: String(contents.get(metadata)?.[1] ?? ""),
    metadata: metadata.toJSON(),
    warnings,
    picture: pictures.get(metadata),
    embedded: embedded.map(inspected),
  });
  const line: InspectionLine = { result: { document: inspected(root), failure, isCut: isCut || limit.reached } };
  run.write(`${JSON.stringify(line)}\n`);
  return { type: root.metadata.get(Keys.contentType), failure };
};

/** The bytes of the embedded document that `inspect` gave this number. */
export const attachment: Task<{ id: number }, Outcome & { found: boolean }> = async (
  { parser, source, options, write },
  { id },
) => {
  let found = false;
  const onEmbedded = async (file: EmbeddedFile): Promise<void> => {
    if (file.metadata.get(Keys.embeddedId) !== id) return;
    for await (const chunk of file.chunks()) write(chunk);
    found = true;
    throw new QuernError("ABORTED", "the rest of the document is not needed");
  };
  const failure = await parser
    .parse(source, IGNORING_HANDLER, undefined, { ...options, embedded: "separate", onEmbedded })
    .then(
      () => undefined,
      (error: unknown) => (found ? undefined : failureOf(error)),
    );
  return { failure, found };
};
