import { attempt, type ParseContext } from "@quern/core";
import { type Block, textBlock } from "@quern/flow/blocks";
import { Nesting } from "@quern/flow/nesting";
import { Notes } from "@quern/flow/notes";
import { inReadingOrder, type PlacedBlocks } from "@quern/flow/placed-blocks";
import type { DataFiles } from "../data-files.js";
import { CellFormats } from "./cell-formats.js";
import { readDrawable } from "./drawables.js";
import type { Message } from "./message.js";
import type { ObjectStore } from "./object-store.js";
import { Styles } from "./styles.js";
import { TextReader } from "./text-storage.js";

const NOTHING: PlacedBlocks = { left: 0, top: 0, blocks: [] };
/** TSP.PackageMetadata lists the files of `Data/`, each in a TSP.DataInfo. */
const PACKAGE = { id: 2, datas: 4 };
const DATA_INFO = { identifier: 1, preferredName: 3, name: 4 };
/** TSD.CommentStorageArchive */
const COMMENT = { text: 1, author: 3, replies: 4 };
const AUTHOR_NAME = 1;

/** What the readers of texts, shapes and tables share. They reach each other through it. */
export class IwaDocument {
  readonly styles: Styles;
  readonly formats: CellFormats;
  readonly notes = new Notes();
  readonly #nesting = new Nesting();
  /** A shape, a linked text or a comment is written where it is first met. */
  readonly #seen = new Set<number>();
  #dataPaths: ReadonlyMap<number | undefined, string> | undefined;

  /** `base` is the TSA.DocumentArchive. Only Pages `hasHeadings`: elsewhere a style of that name is just a look. */
  constructor(
    readonly store: ObjectStore,
    base: Message,
    readonly hasHeadings: boolean,
    readonly files: DataFiles,
    readonly context: ParseContext,
  ) {
    this.styles = new Styles(store);
    this.formats = new CellFormats(store, base);
  }

  /** False from the second call for an object on. */
  isNew(id: number | undefined): boolean {
    if (id === undefined || this.#seen.has(id)) return false;
    this.#seen.add(id);
    return true;
  }

  text(id: number | undefined): Block[] {
    return this.#nesting.within(() => new TextReader(this.store.get(id), this).read());
  }

  textOnce(id: number | undefined): Block[] {
    return this.isNew(id) ? this.text(id) : [];
  }

  drawable(id: number | undefined): PlacedBlocks {
    if (!this.isNew(id)) return NOTHING;
    return attempt(this.context, `object ${id}`, () => this.#nesting.within(() => readDrawable(id, this))) ?? NOTHING;
  }

  canvas(ids: readonly number[]): Block[] {
    return inReadingOrder(ids.map((id) => this.drawable(id)));
  }

  /** With its replies. */
  addComment(first: number | undefined): void {
    const thread = [first];
    for (const id of thread) {
      if (!this.isNew(id)) continue;
      const comment = this.store.get(id);
      this.notes.addComment(this.store.follow(comment, COMMENT.author).string(AUTHOR_NAME), [
        textBlock(comment.string(COMMENT.text)),
      ]);
      for (const reply of comment.references(COMMENT.replies)) thread.push(reply);
    }
  }

  /** The paths of the files that these fields of `message` refer to. */
  dataPaths(message: Message, fields: readonly number[]): string[] {
    this.#dataPaths ??= new Map(
      this.store
        .get(PACKAGE.id)
        .messages(PACKAGE.datas)
        .map((info) => [
          info.integer(DATA_INFO.identifier),
          `Data/${info.string(DATA_INFO.name) || info.string(DATA_INFO.preferredName)}`,
        ]),
    );
    return fields.flatMap((field) => this.#dataPaths?.get(message.reference(field)) ?? []);
  }
}
