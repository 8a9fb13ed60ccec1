// A new file, written from the pages of one input after another. Each input may be closed once it has been added.
import { randomBytes } from "node:crypto";
import { type Dict, Ref, type Value } from "@quern/pdf-parser/internal/objects";
import { Copier } from "../objects/copier.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import type { Part } from "../objects/stream-data.js";
import { bytesOf, changed, dictOf, type Entries, unlessEmpty } from "../objects/values.js";
import { FileWriter } from "../writer/file-writer.js";
import { Bookmarks } from "./bookmarks.js";
import { Destinations } from "./destinations.js";
import { type FileFormat, formatOf, headerOf } from "./file-format.js";
import { FormFields } from "./form-fields.js";
import { Layers } from "./layers.js";
import { NameTrees } from "./name-trees.js";
import { PageLabels } from "./page-labels.js";
import { detachedPage, PageTreeWriter, type Slot } from "./page-tree.js";
import { type Collector, type Excerpt, SourceDocument } from "./source-document.js";
import { Tags } from "./tags.js";
import { resourceTrimmer } from "./used-resources.js";

/** The catalog's entries (7.7.2) that are built anew from all inputs. */
const REBUILT =
  /^(?:Type|Version|Pages|PageLabels|Names|Dests|Outlines|Threads|AcroForm|StructTreeRoot|OCProperties|AF|OpenAction)$/;
/** Those that hold nothing of any page, and so can go into a part. */
const SETTINGS = /^(?:Lang|ViewerPreferences|PageLayout|PageMode|Metadata|OutputIntents|URI|AA|Extensions|Collection)$/;
/** Article threads and document parts run over other pages, and an application's private data may hold them all. */
const OF_OTHER_PAGES: Entries = { B: null, DPart: null, PieceInfo: null, SeparationInfo: null };
const DOCUMENT_STRUCTURE: ReadonlySet<unknown> = new Set(["Page", "Pages", "Catalog"]);
/** AES-256 came with PDF 2.0, and with this extension to PDF 1.7. */
const ADOBE_EXTENSION = dictOf({ BaseVersion: "1.7", ExtensionLevel: 8 });

export interface PagePick {
  /** From 0. */
  readonly index: number;
  /** Degrees clockwise, a multiple of 90. */
  readonly rotation: number;
}

/** What the new file is to its inputs: one of them again with the same pages, pages of one, or several joined. */
export type AssemblyKind = "rewrite" | "selection" | "merge";

type Placed = PagePick & Slot;

export class Assembly {
  readonly #format: FileFormat;
  readonly #kind: AssemblyKind;
  readonly #writer: FileWriter;
  readonly #pageTree: PageTreeWriter;
  readonly #labels: PageLabels;
  readonly #destinations = new Destinations();
  readonly #collectors: readonly Collector[];
  readonly #shared = new Map<string, Ref>();
  readonly #threads: Value[] = [];
  /** From the first input. */
  #head: { catalog: Dict; info: Value; fileId: Value | undefined } | undefined;

  constructor(format: FileFormat, kind: AssemblyKind) {
    const { objectStreams, encryption } = format;
    const writer = new FileWriter({
      offset: headerOf(format).length,
      size: 1,
      objectStreams,
      cipher: encryption?.cipher,
    });
    this.#format = format;
    this.#kind = kind;
    this.#writer = writer;
    this.#pageTree = new PageTreeWriter(writer);
    this.#labels = new PageLabels(writer);
    // Those that say what to leave out come first.
    this.#collectors = [
      new FormFields(writer, kind === "rewrite"),
      new Tags(writer),
      new Layers(),
      new NameTrees(writer, this.#destinations),
      new Bookmarks(writer),
    ];
  }

  /** `keepsEncryption` says that the new file's encryption is this input's. */
  *add(source: SourceDocument, picks: readonly PagePick[], keepsEncryption: boolean): Generator<Part> {
    if (!this.#head) yield bytesOf(headerOf(this.#format));
    // A page that is picked again needs annotations, fields and tags of its own, so it comes in a further round.
    const rounds: Placed[][] = [[]];
    const timesPicked = new Map<number, number>();
    for (const pick of picks) {
      const round = timesPicked.get(pick.index) ?? 0;
      timesPicked.set(pick.index, round + 1);
      if (round === rounds.length) rounds.push([]);
      rounds[round]?.push({ ...pick, ...this.#pageTree.append() });
      this.#labels.addPage(source, pick.index);
    }
    const firstCopies = new Map(rounds[0]?.map(({ index, ref }) => [index, ref]));
    const shared = this.#kind === "merge" || rounds.length > 1 ? this.#shared : undefined;
    const looks = new Map<number, Entries>();
    for (const [round, placed] of rounds.entries()) {
      const pages = round === 0 ? firstCopies : new Map(placed.map(({ index, ref }) => [index, ref]));
      const redirect = (number: number): Ref | null | undefined => {
        const index = source.pageIndex.get(number);
        return index === undefined ? undefined : (pages.get(index) ?? firstCopies.get(index) ?? null);
      };
      const copier = new Copier(source.pdf, this.#writer, { shared, keepsCryptFilters: keepsEncryption, redirect });
      const excerpt: Excerpt = {
        source,
        copier,
        pages,
        annotations: annotationsOn(source, placed),
        isWhole: round === 0 && pages.size === source.pages.length,
        isInOrder: placed.every(({ index }, at) => index > (placed[at - 1]?.index ?? -1)),
        isRepeat: round > 0,
        hasTarget: (index) => firstCopies.has(index),
      };
      this.#collect(excerpt);
      for (const page of placed) {
        const copy = this.#copyPage(excerpt, page, looks.get(page.index));
        const { entries } = copy;
        if (rounds.length > 1)
          looks.set(page.index, { Contents: entries.get("Contents"), Resources: entries.get("Resources") });
        this.#writer.write(page.ref, copy);
        yield* copier.drain();
      }
      yield* copier.drain();
    }
  }

  *finish(): Generator<Part> {
    const writer = this.#writer;
    const { encryption, version } = this.#format;
    const entries: Record<string, Value | undefined> = { Type: "Catalog", Pages: this.#pageTree.finish() };
    for (const part of [...this.#collectors, this.#labels]) Object.assign(entries, part.finish());
    entries.Threads = unlessEmpty(this.#threads);
    const head = this.#head?.catalog ?? dictOf({});
    if (encryption?.dict.number("V") === 5 && version < 2 && !head.has("Extensions")) {
      entries.Extensions = dictOf({ ADBE: ADOBE_EXTENSION });
    }
    const Root = writer.allocate();
    // Some readers look at the catalog before they have set up decryption.
    writer.writeUnpacked(Root, changed(head, entries));
    const Encrypt = encryption && writer.allocate();
    if (Encrypt) writer.writeUnpacked(Encrypt, encryption.dict, { encrypted: false });
    const id = randomBytes(16);
    const ID = [encryption?.fileId ?? this.#head?.fileId ?? id, id];
    yield* writer.finish(dictOf({ Root, Info: this.#head?.info, Encrypt, ID }));
  }

  #collect(excerpt: Excerpt): void {
    const { source, copier, isWhole } = excerpt;
    const { catalog, trailer } = source.pdf;
    // Such as a page that was deleted long ago, and that a link still holds on to.
    copier.rules.push({ excludes: (dict) => DOCUMENT_STRUCTURE.has(dict.entries.get("Type")) });
    if (!isWhole) copier.rules.push({ rewrite: source.index(resourceTrimmer) });
    this.#destinations.add(excerpt);
    for (const collector of this.#collectors) collector.add(excerpt);
    if (isWhole) for (const thread of copier.copyAll(catalog.items("Threads"))) this.#threads.push(thread);
    if (this.#head) return;

    const isKept = (key: string): boolean => (this.#kind === "rewrite" ? !REBUILT.test(key) : SETTINGS.test(key));
    const kept = source.pdf.dict([...catalog.entries].filter(([key]) => isKept(key)));
    const action = catalog.dict("OpenAction") && catalog.entries.get("OpenAction");
    const OpenAction = action ?? this.#destinations.destinationAt(excerpt, catalog, "OpenAction");
    const info = trailer.dict("Info");
    const [fileId] = trailer.items("ID");
    this.#head = {
      catalog: copier.copyDict(changed(kept, { OpenAction })),
      info: info ? this.#writer.add(copier.copyDict(info)) : null,
      fileId: this.#kind === "rewrite" && fileId instanceof Uint8Array ? fileId : undefined,
    };
  }

  /** `look` is the content and the resources of an earlier copy of the same page. */
  #copyPage(
    { source, copier, isWhole }: Excerpt,
    { index, rotation, parent }: Placed,
    look: Entries | undefined,
  ): Dict {
    const page = detachedPage(source, index, rotation);
    const omitted = { ...(!isWhole && OF_OTHER_PAGES), ...(look && { Contents: null, Resources: null }) };
    return changed(copier.copyDict(changed(page, omitted)), { ...look, Parent: parent });
  }
}

function annotationsOn({ pdf, pages }: SourceDocument, picks: readonly PagePick[]): Set<number> {
  const numbers = new Set<number>();
  for (const { index } of picks) {
    const annotations = pages[index]?.items("Annots") ?? [];
    pdf.host.countWork(annotations.length);
    for (const item of annotations) if (item instanceof Ref) numbers.add(item.number);
  }
  return numbers;
}

/** The whole document with its changes, as a new file. It keeps its encryption unless `changes` names another. */
export function* rewrite(pdf: EditablePdf, changes: Partial<FileFormat> = {}): Generator<Part> {
  const source = new SourceDocument(pdf);
  const format = formatOf(pdf);
  const version = Math.max(format.version, changes.version ?? 0);
  const assembly = new Assembly({ ...format, ...changes, version }, "rewrite");
  const picks = source.pages.map((_, index) => ({ index, rotation: 0 }));
  yield* assembly.add(source, picks, !("encryption" in changes));
  yield* assembly.finish();
}
