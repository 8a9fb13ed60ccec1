import {
  type ContentHandler,
  type EmbeddedFile,
  HtmlContentHandler,
  Keys,
  MarkdownContentHandler,
  type Metadata,
  type Progress,
  TeeContentHandler,
} from "@quern/core";
import type { Task, TaskRun } from "@quern/pipes/task";
import type { InspectedDocument, InspectionLine } from "../../../page/inspection.js";
import type { Choice } from "../chosen-document.js";
import { type DocumentTree, parseTree } from "../document-tree.js";
import type { Outcome } from "../outcome.js";
import { unlockedOptions, wantsPassword } from "../passwords.js";
import { Preview } from "./preview.js";

/** For the chosen document, and as much again for all the others. */
const MOST_CHARACTERS = 1_000_000;
const MOST_DOCUMENTS = 2000;
const MOST_PICTURE_BYTES = 24 * 2 ** 20;
const BROWSER_PICTURES = /^image\/(?:png|jpeg|gif|webp|avif|bmp|svg\+xml)$/;
const PROGRESS_MS = 100;

const idOf = (metadata: Metadata): number => metadata.get(Keys.embeddedId) ?? 0;

/** What the page shows. What does not fit is marked, and the page asks again with that document as its choice. */
export const inspect: Task<Choice, Outcome> = async (run, { document: chosen, passwords }) => {
  const [ofChosen, ofOthers] = [{ left: MOST_CHARACTERS }, { left: chosen ? 0 : MOST_CHARACTERS }];
  const contents = new Map<Metadata, { html: ContentHandler; markdown: ContentHandler; preview: Preview }>();
  const handlerOf = (metadata: Metadata): ContentHandler => {
    const [html, markdown] = [new HtmlContentHandler({ places: true }), new MarkdownContentHandler()];
    const preview = new Preview(new TeeContentHandler(html, markdown), idOf(metadata) === chosen ? ofChosen : ofOthers);
    contents.set(metadata, { html, markdown, preview });
    return preview;
  };

  const pictures = new Map<Metadata, string | undefined>();
  let pictureBytes = 0;
  let chosenPath = chosen ? undefined : "";
  const onEmbedded = async ({ type, size, path, metadata, bytes }: EmbeddedFile): Promise<void> => {
    if (idOf(metadata) === chosen) chosenPath = path;
    if (!BROWSER_PICTURES.test(type.essence)) return;
    const isWanted = chosenPath !== undefined && `${path}/`.startsWith(`${chosenPath}/`);
    const fits = isWanted && pictureBytes + size <= MOST_PICTURE_BYTES;
    if (fits) pictureBytes += size;
    pictures.set(
      metadata,
      fits ? `data:${type.essence};base64,${Buffer.from(await bytes()).toString("base64")}` : undefined,
    );
  };

  const unlocked = await unlockedOptions(run, run.source, run.options, passwords);
  const options = { ...unlocked, embedded: "separate", onEmbedded, onProgress: progressTo(run) } as const;
  const { root, failure, isCut } = await parseTree(run, options, handlerOf, MOST_DOCUMENTS);
  const inspected = ({ metadata, warnings, embedded }: DocumentTree): InspectedDocument => {
    const content = contents.get(metadata);
    const failures = failure && idOf(metadata) === 0 ? [{ code: failure.code, message: failure.reason }] : [];
    return {
      id: idOf(metadata),
      name: metadata.get(Keys.resourceName) ?? "",
      path: metadata.get(Keys.embeddedPath) ?? "",
      type: metadata.get(Keys.contentType) ?? "",
      size: metadata.get(Keys.contentLength),
      html: String(content?.html ?? ""),
      markdown: String(content?.markdown ?? ""),
      isCut: content?.preview.isCut ?? false,
      metadata: metadata.toJSON(),
      warnings: [...failures, ...warnings].map((each) => ({
        ...each,
        wantsPassword: wantsPassword(each.code, each.message),
      })),
      picture: pictures.get(metadata),
      isPictureLeftOut: pictures.has(metadata) && !pictures.get(metadata),
      embedded: embedded.map(inspected),
    };
  };
  const result = {
    document: inspected(root),
    hasFailed: failure !== undefined,
    hasMoreFiles: isCut,
    hasOcr: Boolean(options.ocr),
  };
  run.write(`${JSON.stringify({ result } satisfies InspectionLine)}\n`);
  return { type: root.metadata.get(Keys.contentType), failure };
};

function progressTo({ tell }: TaskRun): (progress: Progress) => void {
  let toldAt = 0;
  return ({ unit, done, total, path }) => {
    if (path || Date.now() - toldAt < PROGRESS_MS) return;
    toldAt = Date.now();
    tell({ progress: { unit, done, total } } satisfies InspectionLine);
  };
}
