import { allData, findData, recordsIn, wideText } from "@quern/office-art/records";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import type { PersistObjects } from "./persist-objects.js";
import { extensionOf, stringOf } from "./program-tags.js";
import { List, Ppt } from "./record-types.js";
import type { StoredText } from "./text-body.js";

/** A slide, a notes page or a master, with the text of its placeholders where the outline holds that. */
export interface PageEntry {
  readonly persistId: number;
  readonly id: number;
  readonly texts: StoredText[];
}

/** What the Header and Footer dialog set. A text that is switched off is empty. */
export interface Margins {
  readonly date: string;
  readonly header: string;
  readonly footer: string;
  readonly showsFooter: boolean;
  readonly showsNumber: boolean;
}

const SLIDE_ID_AT = 12;
const FIRST_NUMBER_AT = 32;
const Shown = { fixedDate: 0x05, number: 0x08, header: 0x10, footer: 0x20 } as const;
const MarginsOf = { slides: 3, notes: 4 } as const;
const LinkString = { name: 0, target: 1, place: 3 } as const;

/** The DocumentContainer ([MS-PPT] 2.4.1). */
export class Presentation {
  readonly document: Uint8Array;
  readonly slides: readonly PageEntry[];
  readonly notes: ReadonlyMap<number, PageEntry>;
  readonly masters: ReadonlyMap<number, PageEntry>;
  readonly slideMargins: Margins | undefined;
  readonly notesMargins: Margins | undefined;
  readonly firstNumber: number;
  readonly fonts: readonly string[];
  readonly #links = new Map<number, string>();

  constructor(readonly objects: PersistObjects) {
    const record = objects.get(objects.documentId);
    if (record?.type !== Ppt.document) throw corrupt("the presentation's main record is missing");
    this.document = record.data;
    const settings = findData(this.document, Ppt.documentAtom);
    this.firstNumber = settings ? u16At(settings, FIRST_NUMBER_AT) : 1;
    const byId = (entries: PageEntry[]): Map<number, PageEntry> => new Map(entries.map((entry) => [entry.id, entry]));
    this.slides = this.#entries(List.slides);
    this.notes = byId(this.#entries(List.notes));
    this.masters = byId(this.#entries(List.masters));
    this.slideMargins = readMargins(findData(this.document, Ppt.headersFooters, MarginsOf.slides));
    this.notesMargins = readMargins(findData(this.document, Ppt.headersFooters, MarginsOf.notes));
    const fonts = findData(findData(this.document, Ppt.environment), Ppt.fontCollection);
    this.fonts = allData(fonts, Ppt.fontAtom).map(wideText);
    this.#addNumbering(byId([...this.slides, ...this.notes.values()]));
    for (const link of allData(findData(this.document, Ppt.objectList), Ppt.hyperlink)) this.#addLink(link);
  }

  /** The address that an InteractiveInfoContainer leads to, unless that is a slide of this presentation. */
  linkOf(interactiveInfo: Uint8Array | undefined): string | undefined {
    const atom = findData(interactiveInfo, Ppt.interactiveInfoAtom);
    return atom && this.#links.get(u32At(atom, 4));
  }

  #entries(list: number): PageEntry[] {
    const entries: PageEntry[] = [];
    for (const record of recordsIn(findData(this.document, Ppt.slideList, list))) {
      const texts = entries.at(-1)?.texts;
      if (record.type === Ppt.slidePersistAtom) {
        entries.push({ persistId: u32At(record.data, 0), id: u32At(record.data, SLIDE_ID_AT), texts: [] });
      } else if (record.type === Ppt.textHeaderAtom) texts?.push({ records: [record] });
      else texts?.at(-1)?.records.push(record);
    }
    return [...new Map(entries.map((entry) => [entry.persistId, entry])).values()];
  }

  #addNumbering(pages: ReadonlyMap<number, PageEntry>): void {
    const outline = findData(extensionOf(findData(this.document, Ppt.infoList), 9), Ppt.outlineTextProps9);
    let text: StoredText | undefined;
    for (const { type, instance, data } of recordsIn(outline)) {
      if (type === Ppt.outlineTextPropsHeader9Atom) text = pages.get(u32At(data, 0))?.texts[instance];
      else if (type === Ppt.styleTextProp9Atom && text) text.numbering = data;
    }
  }

  #addLink(link: Uint8Array): void {
    const atom = findData(link, Ppt.hyperlinkAtom);
    const [target, place] = [stringOf(link, LinkString.target), stringOf(link, LinkString.place)];
    if (atom && target) this.#links.set(u32At(atom, 0), place ? `${target}#${place}` : target);
  }
}

/** Reads a HeadersFootersContainer (2.4.15). */
export function readMargins(container: Uint8Array | undefined): Margins | undefined {
  const atom = findData(container, Ppt.headersFootersAtom);
  if (!atom) return undefined;
  const shown = (flags: number, instance: number): string =>
    (u16At(atom, 2) & flags) === flags ? stringOf(container, instance) : "";
  return {
    date: shown(Shown.fixedDate, 0),
    header: shown(Shown.header, 1),
    footer: shown(Shown.footer, 2),
    showsFooter: (u16At(atom, 2) & Shown.footer) !== 0,
    showsNumber: (u16At(atom, 2) & Shown.number) !== 0,
  };
}
