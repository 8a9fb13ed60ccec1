// Microsoft has not published this format. The layouts are those that the mdbtools project documents.

import { type ParseContext, passwordError, QuernError, type RandomAccess, WorkCost } from "@quern/core";
import { unlockAgile, unlockRc4 } from "@quern/encryption/office-crypto";
import { rc4 } from "@quern/encryption/rc4";
import { asBuffer, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { Rereading } from "@quern/toolkit/rereading";

const Header = { version: 0x14, masked: 0x18, codePage: 0x3c, key: 0x3e, encryptionInfo: 0x299 } as const;
/** Part of the first page is always encrypted with this key. */
const HEADER_KEY = Uint8Array.of(0xc7, 0xda, 0x39, 0x6b);
const MASKED_BYTES = 126;
const FIRST_ACE_VERSION = 2;
const USES_AES = 0x20;
const ROW_OFFSET = 0x1fff;
const CACHED_PAGES = 16;

export const PageKind = { data: 1, definition: 2, usageMap: 5 } as const;
export const RowFlag = { deleted: 0x8000, moved: 0x4000 } as const;

type Decrypt = (page: Uint8Array, key: number) => Uint8Array;

/** The pages and rows of a Jet 3 (Access 97), Jet 4 (2000 to 2003) or ACE (2007 and later) database. */
export class JetFile {
  readonly isJet3: boolean;
  readonly pageBytes: number;
  readonly pageCount: number;
  readonly #header: Buffer;
  readonly #rereading: Rereading;
  readonly #cache = new Map<number, Buffer>();
  #decrypt: Decrypt | undefined;

  constructor(
    private readonly file: RandomAccess,
    readonly context: ParseContext,
  ) {
    this.isJet3 = file.read(Header.version, 1)[0] === 0;
    this.pageBytes = this.isJet3 ? 2048 : 4096;
    this.pageCount = Math.floor(file.size / this.pageBytes);
    if (this.pageCount === 0) throw corrupt("the database is cut short");
    this.#header = Buffer.from(file.read(0, this.pageBytes));
    this.#header.set(
      rc4(HEADER_KEY, this.#header.subarray(Header.masked, Header.masked + MASKED_BYTES)),
      Header.masked,
    );
    this.#rereading = new Rereading(context, file.size);
  }

  /** True if it took a password. Jet's own "encoding" has its key in the header, and its password guards nothing. */
  async unlock(): Promise<boolean> {
    const header = this.#header;
    if (u32At(header, Header.key) === 0) return false;
    if (header.readUInt8(Header.version) < FIRST_ACE_VERSION) {
      this.#decrypt = (page, key) => rc4(Uint8Array.of(key, key >> 8, key >> 16, key >> 24), page);
      return false;
    }
    const start = Header.encryptionInfo + 2;
    const info = header.subarray(start, start + u16At(header, Header.encryptionInfo));
    const password = await this.context.password();
    this.#decrypt = password === undefined ? undefined : decrypterFor(info, password, this.context);
    if (!this.#decrypt) throw passwordError(password);
    return true;
  }

  page(number: number, kind: number): Buffer {
    let page = this.#cache.get(number);
    if (!page) {
      if (!(number > 0 && number < this.pageCount))
        throw corrupt("the database is cut short, or refers to a page that it does not have");
      this.context.countWork(this.pageBytes);
      const stored = this.file.read(number * this.pageBytes, this.pageBytes);
      page = asBuffer(this.#decrypt?.(stored, (number ^ u32At(this.#header, Header.key)) >>> 0) ?? stored);
      if (this.#cache.size === CACHED_PAGES) this.#cache.clear();
      this.#cache.set(number, page);
    }
    if (page[0] !== kind) throw corrupt(`page ${number} is damaged`);
    return page;
  }

  rowCount(page: Buffer): number {
    return Math.min(u16At(page, this.#rowTable - 2), (this.pageBytes - this.#rowTable) >> 1);
  }

  /** Rows fill a page from its end, so each runs up to the one before it. */
  row(page: Buffer, index: number): { flags: number; bytes: Buffer } {
    if (index >= this.rowCount(page)) throw corrupt("a row is missing from its page");
    const entry = u16At(page, this.#rowTable + 2 * index);
    const end = index === 0 ? this.pageBytes : u16At(page, this.#rowTable + 2 * index - 2) & ROW_OFFSET;
    const bytes = page.subarray(entry & ROW_OFFSET, end);
    this.context.countWork(WorkCost.item);
    this.#rereading.count(bytes.length);
    return { flags: entry & ~ROW_OFFSET, bytes };
  }

  /** A pointer has the row's number in its low byte, and the page's above that. */
  rowAt(pointer: number): { flags: number; bytes: Buffer } {
    return this.row(this.page(pointer >>> 8, PageKind.data), pointer & 0xff);
  }

  /** After the mark FF FE, Jet 4 drops the high byte of characters, and a zero switches that off and on. */
  text(bytes: Buffer): string {
    if (this.isJet3) return decode(bytes, u16At(this.#header, Header.codePage));
    if (u16At(bytes, 0) !== 0xfeff) return bytes.toString("utf16le");
    let text = "";
    for (let [at, width] = [2, 1]; at < bytes.length; width = 3 - width) {
      let end = at;
      // A wide character whose low byte is zero cannot be stored in this form.
      while (end < bytes.length && bytes[end] !== 0) end += width;
      text += bytes.toString(width === 1 ? "latin1" : "utf16le", at, end);
      at = end + 1;
    }
    return text;
  }

  get #rowTable(): number {
    return this.isJet3 ? 10 : 14;
  }
}

/** ACE uses the methods of [MS-OFFCRYPTO], with a page for a block. Undefined if the password is wrong. */
function decrypterFor(info: Uint8Array, password: string, context: ParseContext): Decrypt | undefined {
  const minorVersion = u16At(info, 2);
  if (minorVersion === 4) {
    const key = unlockAgile(info, password, (rounds) => context.countWork(rounds * WorkCost.object));
    return key && ((page, block) => key.decrypt(key.segmentIv(block), page));
  }
  if (minorVersion !== 2 || u32At(info, 4) & USES_AES) {
    throw new QuernError("ENCRYPTED", "it is encrypted by a provider that is not Access's default; save an open copy");
  }
  const key = unlockRc4(info, password);
  return key && ((page, block) => key.decryptBlock(block, page));
}
