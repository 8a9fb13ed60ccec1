import { attempt, Keys } from "@quern/core";
import { CanvasWriter } from "@quern/flow/canvas-writer";
import { DocumentWriter } from "@quern/flow/document-writer";
import { PageMargins } from "@quern/flow/page-margins";
import { corrupt } from "@quern/toolkit/bytes";
import type { Reading } from "../reading.js";
import { DOCUMENT_ID, programOfRoot } from "./archive-file.js";
import { IwaDocument } from "./iwa-document.js";
import { writeKeynote } from "./keynote.js";
import type { Message } from "./message.js";
import { ObjectStore } from "./object-store.js";
import { objectsIn, STORAGE } from "./text-storage.js";

/** The field of each program's root that holds the TSA.DocumentArchive. */
const BASE_FIELD = { pages: 15, numbers: 8, keynote: 3 };
const LANGUAGE = 3;
/** TP.DocumentArchive, and the messages that it leads to. */
const PAGES = { floating: 3, body: 4, section: 5, settings: 7 };
const SETTINGS = { hasBody: 1, created: 26 };
const PAGE_GROUP = { index: 1, layers: [2, 4, 3] };
const SECTION_TEMPLATES = [23, 25, 24];
const TEMPLATE = { headers: 1, footers: 2, drawables: 3 };
/** TN.DocumentArchive and TN.SheetArchive. A form is another view of a table, and is left out. */
const SHEETS = 1;
const SHEET = { type: 2, name: 1, drawables: 2, headers: 18, footers: 19 };

export async function readIwaDocument(reading: Reading): Promise<void> {
  const { metadata, files, context } = reading;
  const store = await ObjectStore.read(reading);
  const type = store.typeOf(DOCUMENT_ID);
  if (type === undefined) throw corrupt("its index has no document");
  const root = store.get(DOCUMENT_ID);
  const program = programOfRoot(type, root);
  const base = root.message(BASE_FIELD[program]);
  if (context.type.essence.includes("unknown")) metadata.set(Keys.contentType, `application/vnd.apple.${program}.13`);
  metadata.set(Keys.language, base.string(LANGUAGE) || undefined);
  const document = new IwaDocument(store, base, program === "pages", files, context);
  await { pages: writePages, numbers: writeNumbers, keynote: writeKeynote }[program](root, document, reading);
}

async function writePages(
  root: Message,
  document: IwaDocument,
  { handler, metadata, files, context }: Reading,
): Promise<void> {
  const { store } = document;
  const settings = store.follow(root, PAGES.settings);
  const created = Date.parse(settings.string(SETTINGS.created));
  if (!Number.isNaN(created)) metadata.set(Keys.created, new Date(created));
  if (context.metadataOnly) return;

  const writer = new DocumentWriter(handler, files.embeds, context);
  const margins = new PageMargins();
  const templateShapes = attempt(context, "headers and footers", () => readSections(root, document, margins)) ?? [];
  await writer.writeAll(margins.take("header"));
  await writer.writeAll(attempt(context, "the body", () => document.text(root.reference(PAGES.body))) ?? []);
  await writer.end([]);

  const groups = store.follow(root, PAGES.floating).messages(1);
  groups.sort((a, b) => (a.integer(PAGE_GROUP.index) ?? 0) - (b.integer(PAGE_GROUP.index) ?? 0));
  const pages = new CanvasWriter(handler, files.embeds, context);
  for (const group of groups) {
    const ids = PAGE_GROUP.layers
      .flatMap((layer) => group.messages(layer))
      .flatMap((entry) => entry.reference(1) ?? []);
    // Only a document of page layout, which has no body, is known page by page.
    if (settings.integer(SETTINGS.hasBody) === 0)
      await pages.writePage(undefined, groups.length, () => document.canvas(ids));
    else await writer.end(document.canvas(ids));
  }
  await writer.end([...document.canvas(templateShapes), ...document.notes.take(), ...margins.take("footer")]);
}

/** Gives the shapes that the sections repeat on their pages. */
function readSections(root: Message, document: IwaDocument, margins: PageMargins): number[] {
  const { store } = document;
  const sections = [...objectsIn(store.follow(root, PAGES.body), STORAGE.sections), root.reference(PAGES.section)];
  return sections.flatMap((id) => {
    const section = store.get(id);
    return SECTION_TEMPLATES.flatMap((field) => {
      const template = store.follow(section, field);
      addMargins(template, TEMPLATE, document, margins);
      return template.references(TEMPLATE.drawables);
    });
  });
}

function addMargins(
  owner: Message,
  fields: { headers: number; footers: number },
  document: IwaDocument,
  margins: PageMargins,
): void {
  for (const id of owner.references(fields.headers)) margins.add("header", document.textOnce(id));
  for (const id of owner.references(fields.footers)) margins.add("footer", document.textOnce(id));
}

async function writeNumbers(
  root: Message,
  document: IwaDocument,
  { handler, metadata, files, context }: Reading,
): Promise<void> {
  const { store } = document;
  const sheets = root.references(SHEETS).filter((id) => (store.typeOf(id) ?? SHEET.type) === SHEET.type);
  metadata.set("meta:page-count", sheets.length).set(Keys.pageCount, sheets.length);
  if (context.metadataOnly) return;
  const writer = new CanvasWriter(handler, files.embeds, context);
  for (const id of sheets) {
    const sheet = attempt(context, `object ${id}`, () => store.get(id));
    if (!sheet) continue;
    await writer.writePage(sheet.string(SHEET.name), sheets.length, () => {
      const margins = new PageMargins();
      addMargins(sheet, SHEET, document, margins);
      return document
        .canvas(sheet.references(SHEET.drawables))
        .concat(document.notes.take(), margins.take("header"), margins.take("footer"));
    });
  }
}
