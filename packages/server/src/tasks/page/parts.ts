// What the page asks for later, about one document of a file that it has inspected.
import {
  type Chunk,
  ChunkContentHandler,
  type EmbeddedFile,
  FileNamer,
  MarkdownContentHandler,
  type ParseOptions,
  QuernError,
} from "@quern/core";
import { PictureFiles } from "@quern/core/picture-files";
import type { Task, TaskRun } from "@quern/pipes/task";
import type { ShownChunks } from "../../../page/inspection.js";
import { explain } from "../../refusals.js";
import { ARCHIVE_WRITERS, type ArchiveWriter } from "../archive-writers.js";
import { type Choice, type ChosenDocument, openChosen, withEmbedded } from "../chosen-document.js";
import { drawPage } from "../draw-page.js";
import { failureOf, type Outcome } from "../outcome.js";
import type { ChunkSettings } from "../structure.js";

const MOST_CHUNKS = 1000;
const DRAWING = { dpi: 130, maxPixels: 6_000_000 };

export interface PartOutcome extends Outcome {
  /** The media type of what was written. Undefined after a failure, and if there is no such document. */
  readonly written?: string | undefined;
}

/** `write` returns the media type of what it wrote. */
function onChosen<Settings extends Choice>(
  write: (run: TaskRun, chosen: ChosenDocument, settings: Settings) => Promise<string>,
): Task<Settings, PartOutcome> {
  return async (run, settings) => {
    try {
      const chosen = await openChosen(run, settings);
      return { written: chosen && (await write(run, chosen, settings)) };
    } catch (error) {
      return { failure: failureOf(error) };
    }
  };
}

export const attachment: Task<Choice, PartOutcome> = async (run, choice) => {
  const copy = async (file: EmbeddedFile): Promise<void> => {
    for await (const chunk of file.chunks()) run.write(chunk);
  };
  return withEmbedded(run, choice, copy).then(
    (isFound) => ({ written: isFound ? "application/octet-stream" : undefined }),
    (error: unknown) => ({ failure: failureOf(error) }),
  );
};

/** All of the Markdown, attachments included. With pictures it is a ZIP of what `quern FILE -o OUT.md` writes. */
export const wholeMarkdown = onChosen(async (run, { source, options }) => {
  const name = new FileNamer().claim(options.name?.replace(/(?<=.)\.\w+$/, "") ?? "document", ".md");
  const folder = name.replace(/\.md$/, "_files");
  const markdown = new MarkdownContentHandler();
  const pictures = new PictureFiles(markdown, folder);
  let archive: ArchiveWriter | undefined;
  const onEmbedded = async (file: EmbeddedFile): Promise<void> => {
    const picture = pictures.nameOf(file);
    if (picture === undefined) return;
    archive ??= await ARCHIVE_WRITERS["application/zip"](run.write);
    await archive.add(`${folder}/${picture}`, file.size, file.chunks());
  };
  const pdf = { images: true, ...(options as ParseOptions & { pdf?: object }).pdf };
  const withPictures = { ...options, pdf, onEmbedded };
  const ending = await run.parse(source, pictures, undefined, withPictures).then(
    () => "",
    (error: unknown) => `\n<!-- The rest is missing. ${explain(failureOf(error))} -->\n`,
  );
  const text = Buffer.from(markdown.toString() + ending);
  if (!archive) {
    run.write(text);
    return "text/markdown";
  }
  await archive.add(name, text.length, [text]);
  await archive.end();
  return "application/zip";
});

export const firstChunks = onChosen<Choice & Pick<ChunkSettings, "chunking">>(async (run, chosen, { chunking }) => {
  const chunks: Chunk[] = [];
  let isCut = false;
  const onChunk = (chunk: Chunk): void => {
    isCut = chunks.length === MOST_CHUNKS;
    if (isCut) throw new QuernError("LIMIT", "the rest of the document is not needed");
    chunks.push(chunk);
  };
  await run
    .parse(chosen.source, new ChunkContentHandler({ ...chunking, onChunk }), undefined, chosen.options)
    .catch((error: unknown) => {
      if (!isCut) throw error;
    });
  run.write(JSON.stringify({ chunks, isCut } satisfies ShownChunks));
  return "application/json";
});

export const pagePicture = onChosen<Choice & { page: number; renderer: string | undefined }>(
  async (run, chosen, { page, renderer }) => {
    run.write(await drawPage(renderer, chosen, { ...DRAWING, pages: page }));
    return "image/png";
  },
);
