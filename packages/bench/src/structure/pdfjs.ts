// What the truth takes from PDF.js: bookmarks, and the text that tags point to.
import { readFileSync } from "node:fs";
import { loadPeer } from "../peers.js";
import type { Block } from "./structure.js";

interface Outline {
  readonly title: string;
  readonly dest: string | readonly unknown[] | null;
  readonly items: readonly Outline[];
}

interface TextItem {
  readonly type?: string;
  /** Such as "p12R_mc3", which ends with the MCID. */
  readonly id?: string | null;
  readonly str?: string;
  readonly hasEOL?: boolean;
}

interface Document {
  readonly numPages: number;
  getOutline(): Promise<Outline[] | null>;
  getDestination(name: string): Promise<readonly unknown[] | null>;
  getPageIndex(reference: unknown): Promise<number>;
  getPage(page: number): Promise<{ getTextContent(options: object): Promise<{ items: TextItem[] }> }>;
  destroy(): Promise<void>;
}

interface PdfJs {
  getDocument(source: { data: Uint8Array; verbosity: number }): { promise: Promise<Document> };
}

async function withDocument<T>(path: string, use: (document: Document) => Promise<T>): Promise<T> {
  const { getDocument } = await loadPeer<PdfJs>("pdfjs-dist", "4.10.38", "/legacy/build/pdf.mjs");
  const document = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise;
  return use(document).finally(() => document.destroy());
}

async function flatten(document: Document, outlines: readonly Outline[], level: number): Promise<Block[]> {
  const bookmarks: Block[] = [];
  for (const { title, dest, items } of outlines) {
    const destination = typeof dest === "string" ? await document.getDestination(dest) : dest;
    const index = await document.getPageIndex(destination?.[0]).catch(() => undefined);
    if (index !== undefined) bookmarks.push({ text: title, page: index + 1, level });
    bookmarks.push(...(await flatten(document, items, level + 1)));
  }
  return bookmarks;
}

/** Those that point to a page of the document. */
export function readBookmarks(path: string): Promise<Block[]> {
  return withDocument(path, async (document) => flatten(document, (await document.getOutline()) ?? [], 1));
}

/** The text of each marked-content sequence, by "PAGE MCID". */
export function readMarkedTexts(path: string): Promise<Map<string, string>> {
  return withDocument(path, async (document) => {
    const texts = new Map<string, string>();
    for (let page = 1; page <= document.numPages; page++) {
      const { items } = await (await document.getPage(page)).getTextContent({ includeMarkedContent: true });
      const open: (string | undefined)[] = [];
      for (const { type, id, str, hasEOL } of items) {
        if (type === "endMarkedContent") open.pop();
        else if (type) open.push(id?.split("_mc")[1] ?? open.at(-1));
        else {
          const key = `${page} ${open.at(-1)}`;
          texts.set(key, `${texts.get(key) ?? ""}${str}${hasEOL ? " " : ""}`);
        }
      }
    }
    return texts;
  });
}
