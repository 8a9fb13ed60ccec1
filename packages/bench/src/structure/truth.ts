// Reads a PDF's ground truth with readers that share nothing with Quern: qpdf, pdftotext and PDF.js.
import { execFileSync } from "node:child_process";
import { headingsOf } from "./bookmarks.js";
import { readBookmarks, readMarkedTexts } from "./pdfjs.js";
import { type Block, emptyStructure, type Structure } from "./structure.js";
import { type Content, structureOfTags, type Tag } from "./tags.js";

/** So that a run over the set takes less than a minute. */
const MOST_PAGES = 20;
/** The first bookmarks of a long document tend to be its cover and its table of contents. */
const FRONT_BOOKMARKS = 2;

type Dictionary = Readonly<Record<string, unknown>>;

interface QpdfJson {
  readonly pages: readonly { readonly object: string }[];
  readonly qpdf: readonly [unknown, Readonly<Record<string, { readonly value?: unknown }>>];
}

function output(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 29, stdio: ["ignore", "pipe", "ignore"] });
}

const qpdf = (...args: string[]): string => output("qpdf", "--warning-exit-0", ...args);

/** The tree is in the original, as `json`; its texts are read from the copy, which starts at `firstPage`. */
async function tagsOf(json: QpdfJson, firstPage: number, copy: string): Promise<Structure> {
  const objects = json.qpdf[1];
  const resolve = (value: unknown): unknown =>
    typeof value === "string" && /^\d+ \d+ R$/.test(value) ? objects[`obj:${value}`]?.value : value;
  const get = (dictionary: unknown, key: string): unknown => resolve((dictionary as Dictionary | undefined)?.[key]);
  const all = (value: unknown): unknown[] => [value ?? []].flat().map(resolve);
  const root = get(get(objects.trailer?.value, "/Root"), "/StructTreeRoot");
  if (!root) return emptyStructure();

  const texts = await readMarkedTexts(copy);
  const pages = new Map<unknown, number>(json.pages.map(({ object }, index) => [object, index + 2 - firstPage]));
  const read = (node: unknown, parentPage: number): Tag | Content => {
    const page = pages.get((node as Dictionary | undefined)?.["/Pg"]) ?? parentPage;
    const id = typeof node === "number" ? node : get(node, "/MCID");
    if (id !== undefined) return { page, text: texts.get(`${page} ${id}`) ?? "" };
    const type = String(get(node, "/S"));
    const span = (key: string): number =>
      Number(
        all(get(node, "/A"))
          .map((each) => get(each, key))
          .find(Boolean) ?? 1,
      );
    return {
      type: String(get(get(root, "/RoleMap"), type) ?? type).slice(1),
      rowSpan: span("/RowSpan"),
      columnSpan: span("/ColSpan"),
      children: all(get(node, "/K")).map((child) => read(child, page)),
    };
  };
  return structureOfTags(read(root, 0) as Tag);
}

function firstScoredPage(bookmarks: readonly Block[], pageCount: number): number {
  const pages = bookmarks.map(({ page }) => page).sort((a, b) => a - b);
  return Math.max(1, Math.min(pages[FRONT_BOOKMARKS] ?? 1, pageCount - MOST_PAGES + 1));
}

/** Copies a run of pages to `copy`, which has neither bookmarks nor a structure tree, and returns the truth for it. */
export async function cutWithTruth(original: string, copy: string): Promise<Structure> {
  const keys = ["pages", "qpdf"].map((key) => `--json-key=${key}`);
  const json = JSON.parse(qpdf("--json=2", ...keys, original)) as QpdfJson;
  const bookmarks = await readBookmarks(original);
  const first = firstScoredPage(bookmarks, json.pages.length);
  const count = Math.min(MOST_PAGES, json.pages.length - first + 1);
  qpdf("--empty", "--deterministic-id", "--pages", original, `${first}-${first + count - 1}`, "--", copy);

  const inCopy = bookmarks
    .map((bookmark) => ({ ...bookmark, page: bookmark.page - first + 1 }))
    .filter(({ page }) => page >= 1 && page <= count);
  const headings = headingsOf(inCopy, output("pdftotext", copy, "-").split("\f"));
  return { ...(await tagsOf(json, first, copy)), headings };
}
