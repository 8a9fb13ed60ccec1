import type { ParseContext, RandomAccess } from "@quern/core";
import type { Rc4Key } from "@quern/encryption/office-crypto";
import { type ArtRecord, RECORD_HEADER_BYTES, recordAt } from "@quern/office-art/records";
import { corrupt, u32At } from "@quern/toolkit/bytes";
import { Rereading } from "@quern/toolkit/rereading";
import { guessPageOffsets, type PlacedRecord } from "./lost-directory.js";
import { Ppt } from "./record-types.js";

const CURRENT_EDIT_AT = 16;
const Edit = { previous: 8, directory: 12, document: 16, encryption: 28 } as const;
const ID_BITS = 20;
/** No directory can hold this id. */
const GUESSED_DOCUMENT_ID = -1;
const HEAD_BYTES = 16;

/** Reads the record at an offset of a stream. */
export function readRecord(stream: RandomAccess, offset: number): ArtRecord | undefined {
  return recordAt(stream.read(offset, RECORD_HEADER_BYTES + u32At(stream.read(offset, RECORD_HEADER_BYTES), 4)), 0);
}

/**
 * The live top-level records of the PowerPoint Document stream ([MS-PPT] 2.1.2). Each save may append changes and
 * leave the old records in place, so only those that the newest directories name belong to the presentation.
 */
export class PersistObjects {
  readonly documentId: number;
  /** The header of RC4 CryptoAPI, if the objects are encrypted. */
  readonly encryption: Uint8Array | undefined;
  readonly rereading: Rereading;
  key: Rc4Key | undefined;
  readonly #stream: RandomAccess;
  readonly #offsets = new Map<number, number>();

  constructor(stream: RandomAccess, currentUser: Uint8Array | undefined, context: ParseContext) {
    this.#stream = stream;
    this.rereading = new Rereading(context, stream.size);
    const newest = this.#editAt(currentUser && u32At(currentUser, CURRENT_EDIT_AT)) ?? this.#lastEdit();
    if (!newest) {
      this.documentId = GUESSED_DOCUMENT_ID;
      this.#guessDirectory(context);
      return;
    }
    if (!this.#followEdits(newest)) this.#addEarlierDirectories(u32At(newest, Edit.directory), context);
    const hasDirectory = this.#offsets.size > 0;
    this.documentId = hasDirectory ? u32At(newest, Edit.document) : GUESSED_DOCUMENT_ID;
    if (!hasDirectory) this.#guessDirectory(context);
    const session = newest.length > Edit.encryption ? this.#offsets.get(u32At(newest, Edit.encryption)) : undefined;
    this.encryption = this.#recordOfType(session, Ppt.cryptSession);
  }

  /** Whether the stream has a slide, live or not. */
  get hasSlides(): boolean {
    return this.#findRecords([Ppt.slide]).length > 0;
  }

  /** Each object is encrypted whole, header included, with its own number as the block's. */
  get(id: number): ArtRecord | undefined {
    const offset = this.#offsets.get(id);
    if (offset === undefined) return undefined;
    if (!this.key) return this.#counted(readRecord(this.#stream, offset));
    const size = u32At(this.key.decryptBlock(id, this.#stream.read(offset, RECORD_HEADER_BYTES)), 4);
    return this.#counted(recordAt(this.key.decryptBlock(id, this.#stream.read(offset, RECORD_HEADER_BYTES + size)), 0));
  }

  /** Adds the directory of each save, newest first. False if the chain breaks before the first save. */
  #followEdits(newest: Uint8Array): boolean {
    const seen = new Set<number>();
    for (let edit: Uint8Array | undefined = newest; edit; edit = this.#editAt(u32At(edit, Edit.previous))) {
      const offset = u32At(edit, Edit.directory);
      if (seen.has(offset)) break;
      seen.add(offset);
      this.#addDirectory(this.#recordOfType(offset, Ppt.persistDirectoryAtom));
      if (u32At(edit, Edit.previous) === 0) return true;
    }
    return false;
  }

  /** Saves only append, so their order in the stream is their order in time. */
  #addEarlierDirectories(newest: number, context: ParseContext): void {
    context.warn("CORRUPT", "its list of saves is damaged, so the slides were searched for");
    for (const { offset } of this.#findRecords([Ppt.persistDirectoryAtom]).reverse()) {
      if (offset < newest) this.#addDirectory(this.#recordOfType(offset, Ppt.persistDirectoryAtom));
    }
  }

  #counted(record: ArtRecord | undefined): ArtRecord | undefined {
    this.rereading.count(record?.data.length ?? 0);
    return record;
  }

  #recordOfType(offset: number | undefined, type: number): Uint8Array | undefined {
    const isThere = offset !== undefined && recordAt(this.#stream.read(offset, RECORD_HEADER_BYTES), 0)?.type === type;
    return isThere ? this.#counted(readRecord(this.#stream, offset))?.data : undefined;
  }

  #editAt(offset: number | undefined): Uint8Array | undefined {
    const edit = this.#recordOfType(offset, Ppt.userEditAtom);
    return edit && edit.length > Edit.document ? edit : undefined;
  }

  /** For a file whose Current User stream is missing or points elsewhere. */
  #lastEdit(): Uint8Array | undefined {
    return this.#editAt(this.#findRecords([Ppt.userEditAtom]).at(-1)?.offset);
  }

  #guessDirectory(context: ParseContext): void {
    const reason = "the presentation's directory is missing; the file may be cut short";
    const document = this.#recordOfType(0, Ppt.document);
    if (!document) throw corrupt(reason);
    context.warn("CORRUPT", reason);
    const pages = this.#findRecords([Ppt.mainMaster, Ppt.slide, Ppt.notes]);
    for (const [id, offset] of guessPageOffsets(document, pages)) this.#offsets.set(id, offset);
    this.#offsets.set(GUESSED_DOCUMENT_ID, 0);
  }

  #findRecords(types: readonly number[]): PlacedRecord[] {
    const found: PlacedRecord[] = [];
    for (let offset = 0; offset + RECORD_HEADER_BYTES <= this.#stream.size; ) {
      const start = this.#stream.read(offset, RECORD_HEADER_BYTES + HEAD_BYTES);
      const record = recordAt(start, 0);
      if (record && types.includes(record.type)) found.push({ offset, type: record.type, head: record.data });
      offset += RECORD_HEADER_BYTES + u32At(start, 4);
    }
    return found;
  }

  #addDirectory(entries: Uint8Array | undefined): void {
    for (let at = 0; entries && at + 4 <= entries.length; ) {
      const entry = u32At(entries, at);
      const first = entry & (2 ** ID_BITS - 1);
      at += 4;
      for (let id = first; id < first + (entry >>> ID_BITS) && at + 4 <= entries.length; id++, at += 4) {
        if (!this.#offsets.has(id)) this.#offsets.set(id, u32At(entries, at));
      }
    }
  }
}
