// What the workers do for `quern mcp`.
import {
  type Attributes,
  type ContentHandler,
  ContentHandlerDecorator,
  type EmbeddedFile,
  Keys,
  MarkdownContentHandler,
  type Metadata,
  QuernError,
  type Warning,
} from "@quern/core";
import type { Task, TaskRun } from "@quern/pipes/task";
import { type Choice, type ChosenDocument, openChosen, withEmbedded } from "./chosen-document.js";
import { type DocumentTree, parseTree } from "./document-tree.js";
import { type Drawing, drawPage } from "./draw-page.js";
import { NotebookHeadings } from "./notebook-headings.js";
import { type Failure, IGNORING_HANDLER } from "./outcome.js";

/** The text is kept in the memory of the process that asked for it. */
const MOST_CHARACTERS = 50_000_000;

export interface Attachment {
  readonly path: string;
  readonly type: string;
  readonly size: number | undefined;
}

/** All that the tools tell of one document. */
export interface Reading {
  readonly type: string;
  readonly metadata: Readonly<Record<string, string | readonly string[]>>;
  readonly warnings: readonly Warning[];
  /** What ended the parse early. */
  readonly failure: Failure | undefined;
  /** Its own content, with page markers. */
  readonly markdown: string;
  readonly attachments: readonly Attachment[];
}

const noSuchAttachment = (): QuernError =>
  new QuernError("CONFIG", "it has no such attachment; describe_file lists the paths of those that it has");

async function open(run: TaskRun, choice: Choice): Promise<ChosenDocument> {
  const chosen = await openChosen(run, choice);
  if (!chosen) throw noSuchAttachment();
  return chosen;
}

export const reading: Task<Choice, Reading> = async (run, choice) => {
  const { source, options } = await open(run, choice);
  const markdown = new MarkdownContentHandler({ pageMarkers: true, writeLimit: MOST_CHARACTERS });
  const handlerOf = (metadata: Metadata): ContentHandler => {
    if (metadata.has(Keys.embeddedId)) return IGNORING_HANDLER;
    return new NotebookHeadings(new PagesApart(markdown));
  };
  const { root, failure } = await parseTree(
    { ...run, source },
    { ...options, embedded: "separate" },
    handlerOf,
    Infinity,
  );
  const attachmentsOf = ({ embedded }: DocumentTree): Attachment[] =>
    embedded.flatMap((each) => [
      {
        path: `${choice.document}${each.metadata.get(Keys.embeddedPath)}`,
        type: each.metadata.get(Keys.contentType) ?? "unknown",
        size: each.metadata.get(Keys.contentLength),
      },
      ...attachmentsOf(each),
    ]);
  return {
    type: root.metadata.get(Keys.contentType) ?? "",
    metadata: root.metadata.toJSON(),
    warnings: root.warnings,
    failure,
    markdown: markdown.toString(),
    attachments: attachmentsOf(root),
  };
};

/** Keeps a paragraph or table from being joined over a page's end, so that all text stands under its own page. */
class PagesApart extends ContentHandlerDecorator {
  #isOnNewPage = false;

  override startElement(name: string, attributes: Attributes): void {
    if (attributes.class === "page") this.#isOnNewPage = true;
    if (this.#isOnNewPage && "data-continues" in attributes) {
      const { "data-continues": _, ...others } = attributes;
      super.startElement(name, others);
    } else super.startElement(name, attributes);
    if ("data-continued" in attributes) this.#isOnNewPage = false;
  }
}

/** An attachment's type and size, and its bytes unless there are more than `mostBytes`. */
export const attachmentBytes: Task<Choice & { mostBytes: number }, Attachment & { bytes?: Uint8Array }> = async (
  run,
  choice,
) => {
  let found: (Attachment & { bytes?: Uint8Array }) | undefined;
  await withEmbedded(run, choice, async ({ path, type, size, bytes }: EmbeddedFile) => {
    found = { path, type: type.essence, size, ...(size <= choice.mostBytes && { bytes: await bytes() }) };
  });
  if (!found) throw noSuchAttachment();
  return found;
};

export const pageBytes: Task<Choice & { renderer: string | undefined; drawing: Drawing }, Uint8Array> = async (
  run,
  settings,
) => {
  const chosen = await open(run, settings);
  const type = await run.parser.detect(chosen.source, chosen.options);
  if (!type.is("application/pdf"))
    throw new QuernError("CONFIG", `only a PDF's pages can be drawn, and this is ${type.essence}; use read_file`);
  return drawPage(settings.renderer, chosen, settings.drawing);
};
