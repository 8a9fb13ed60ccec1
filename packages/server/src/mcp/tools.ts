import { pathToFileURL } from "node:url";
import type { CallToolResult } from "@modelcontextprotocol/server";
import type { DocumentAddress, Documents, ReadDocument } from "./documents.js";
import { LARGEST_PIECE, type PieceRequest, pieceOf, USUAL_PIECE } from "./pieces.js";
import { caveatsOf, descriptionOf, matchesOf } from "./reports.js";
import { adviceOn, ToolError } from "./tool-error.js";

/** In Base64 this is 4 MiB, well within the 10 MB that the SDK's clients take in one message. */
const MOST_BYTES = 3 * 2 ** 20;
const MODEL_PICTURES = /^image\/(?:png|jpeg|gif|webp)$/;
const USUAL_DPI = 110;
const MOST_PIXELS = 4_000_000;

type Content = CallToolResult["content"];

/** All that any tool takes. Each tool's schema says which it takes, and which it needs. */
export interface Arguments extends DocumentAddress, PieceRequest {
  readonly folder?: string;
  readonly pages?: string | number;
  readonly section?: number;
  readonly query: string;
  readonly page: number;
  readonly dpi?: number;
}

export interface ToolContext {
  readonly documents: Documents;
  readonly renderer: string | undefined;
  readonly signal: AbortSignal;
}

interface Tool {
  readonly description: string;
  readonly properties: Readonly<Partial<Record<keyof Arguments, object>>>;
  readonly required: readonly (keyof Arguments)[];
  call(given: Arguments, context: ToolContext): Promise<Content>;
}

const string = (description: string): object => ({ type: "string", description });
const integer = (description: string, minimum: number, maximum?: number): object => ({
  type: "integer",
  description,
  minimum,
  ...(maximum && { maximum }),
});

const ADDRESS = {
  path: string("The file: an absolute path, or one relative to a served folder"),
  attachment: string("A document inside the file, by the path that describe_file lists, such as /a.zip/b.pdf"),
  passwords: {
    type: "array",
    items: { type: "string" },
    maxItems: 10,
    description: "For the file and locked files in it",
  },
};
const PIECE = {
  cursor: string("Where to go on, from an earlier answer"),
  maxCharacters: integer(`The size of the piece: ${USUAL_PIECE} unless given`, 200, LARGEST_PIECE),
};

const texts = (...parts: string[]): Content => parts.filter(Boolean).map((text) => ({ type: "text", text }));
const base64Of = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");

/** Fails if the parse did before it gave any text. */
async function readable(given: Arguments, { documents, signal }: ToolContext): Promise<ReadDocument> {
  const document = await documents.read(given, signal);
  if (document.failure && !document.markdown.trim()) throw new ToolError(adviceOn(document.failure));
  return document;
}

export const TOOLS: Readonly<Record<string, Tool>> = {
  list_files: {
    description: "Lists the files and folders in a folder. Without a folder, those in every served folder.",
    properties: { folder: string("An absolute path, or one relative to a served folder"), ...PIECE },
    required: [],
    async call(given, { documents: { folders } }) {
      const listings = await Promise.all(
        (given.folder ? [given.folder] : folders.roots).map((each) => folders.list(each)),
      );
      const lines = listings
        .flat()
        .map(({ path, stats }) => `${JSON.stringify(path)} (${stats.isFile() ? `${stats.size} bytes` : "folder"})\n`);
      return texts(...pieceOf(lines.join("") || "It is empty.", given));
    },
  },
  describe_file: {
    description:
      "Gives a document's type, page count, metadata, warnings, attachments and outline. Start here with a long document.",
    properties: { ...ADDRESS, ...PIECE },
    required: ["path"],
    call: async (given, { documents, signal }) =>
      texts(...pieceOf(descriptionOf(await documents.read(given, signal)), given)),
  },
  read_file: {
    description:
      "Gives a document's content as Markdown: all of it, some pages, or one section. A long text comes in pieces, each with a cursor for the next. <!-- page N --> starts a page, slide or sheet.",
    properties: {
      ...ADDRESS,
      pages: { anyOf: [{ type: "string" }, { type: "integer" }], description: 'Such as "3" or "1-3,7,10-"' },
      section: integer("A number from the outline of describe_file", 1),
      ...PIECE,
    },
    required: ["path"],
    async call(given, context) {
      const { pages, section } = given;
      if (pages !== undefined && section) throw new ToolError("Give pages or section, not both.");
      const document = await readable(given, context);
      const { text } = document;
      const chosen = pages !== undefined ? text.ofPages(String(pages)) : section ? text.ofSection(section) : text.text;
      return texts(...pieceOf(chosen, given), ...(given.cursor ? [] : caveatsOf(document)));
    },
  },
  search_file: {
    description:
      "Finds a word or an exact phrase in a document, in any letter case. Gives each match with its page and section.",
    properties: {
      ...ADDRESS,
      query: { ...string("Plain text, not a pattern"), pattern: "\\S", maxLength: 500 },
      ...PIECE,
    },
    required: ["path", "query"],
    async call(given, context) {
      const document = await readable(given, context);
      return texts(
        ...pieceOf(matchesOf(document.text, given.query), given),
        ...(given.cursor ? [] : caveatsOf(document)),
      );
    },
  },
  get_attachment: {
    description:
      "Gives an attachment or an embedded picture itself, up to 3 MiB. For its text, give read_file the attachment instead.",
    properties: ADDRESS,
    required: ["path", "attachment"],
    async call(given, { documents, signal }) {
      const { path, type, size, bytes } = await documents.run(
        given,
        "attachmentBytes",
        { mostBytes: MOST_BYTES },
        signal,
      );
      if (!bytes) throw new ToolError(`It has ${size} bytes, which is over 3 MiB. Give it to read_file as attachment.`);
      if (MODEL_PICTURES.test(type)) return [{ type: "image", mimeType: type, data: base64Of(bytes) }];
      const uri = `${pathToFileURL(given.path).href.replace(/^file:/, "quern:")}#${encodeURIComponent(path)}`;
      return [{ type: "resource", resource: { uri, mimeType: type, blob: base64Of(bytes) } }];
    },
  },
  draw_page: {
    description: "Gives a page of a PDF as a picture: for scans, charts and forms, or to check the text.",
    properties: { ...ADDRESS, page: integer("From 1", 1), dpi: integer(`${USUAL_DPI} unless given`, 30, 300) },
    required: ["path", "page"],
    async call(given, { documents, renderer, signal }) {
      const drawing = { pages: given.page, dpi: given.dpi ?? USUAL_DPI, maxPixels: MOST_PIXELS };
      const png = await documents.run(given, "pageBytes", { renderer, drawing }, signal);
      if (png.length > MOST_BYTES) throw new ToolError("The picture is over 3 MiB. Ask again with a lower dpi.");
      return [{ type: "image", mimeType: "image/png", data: base64Of(png) }];
    },
  },
};
