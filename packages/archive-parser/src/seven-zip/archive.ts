import { crc32 } from "node:zlib";
import { StreamReader } from "@quern/compression/stream-reader";
import { collect, counted, isDamage, survivesTrial, withCrc } from "@quern/compression/unpacking";
import { type ParseContext, passwordError, type RandomAccess } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { Keyring } from "./aes.js";
import { isEncrypted, unpackFolder } from "./folder.js";
import { damagedHeader, HeaderReader, Id } from "./header-reader.js";
import { type Content, readListing, type SevenZipFile } from "./listing.js";
import { type Folder, readStreamsInfo, START_HEADER_BYTES } from "./streams-info.js";

const LARGEST_HEADER = 512 * 2 ** 20;

/** A 7z archive, whose files are to be read in the order of its listing. */
export class SevenZipArchive {
  hasEncryptedHeader = false;
  readonly #keyring: Keyring;
  #isPasswordProven = false;
  #open: { readonly folder: Folder; readonly reader: StreamReader } | undefined;

  constructor(
    private readonly access: RandomAccess,
    private readonly context: ParseContext,
  ) {
    this.#keyring = new Keyring(context);
  }

  async list(): Promise<SevenZipFile[]> {
    const start = new ByteReader(this.access.read(0, START_HEADER_BYTES), "the 7z archive", 12);
    const [offset, length, crc] = [start.u64(), start.u64(), start.u32()];
    if (length === 0 && this.access.size === START_HEADER_BYTES) return [];
    if (length === 0 || START_HEADER_BYTES + offset + length > this.access.size) {
      throw corrupt("the 7z archive lacks its end, which lists its files; it is cut short, or is one part of several");
    }
    const header = new HeaderReader(
      this.access.read(START_HEADER_BYTES + offset, Math.min(length, LARGEST_HEADER)),
      this.context,
    );
    if (crc32(header.bytes) !== crc) throw damagedHeader();
    if (!header.accept(Id.encodedHeader)) return readListing(header);

    const [folder] = readStreamsInfo(header);
    if (!folder || folder.main.size > LARGEST_HEADER) throw damagedHeader();
    this.hasEncryptedHeader = isEncrypted(folder);
    try {
      const files = readListing(
        new HeaderReader(await collect(withCrc(this.#unpack(folder), folder.files[0]?.crc)), this.context),
      );
      this.#isPasswordProven = this.hasEncryptedHeader;
      return files;
    } catch (error) {
      throw this.hasEncryptedHeader && isDamage(error) ? passwordError(await this.#keyring.password()) : error;
    }
  }

  /** Throws ENCRYPTED unless the password opens `folder`. 7z stores no check for it, so its first file is tried. */
  async unlock(folder: Folder): Promise<void> {
    const first = folder.files[0];
    if (this.#isPasswordProven || !first || !isEncrypted(folder)) return;
    const reader = new StreamReader(this.#unpack(folder), "the 7z data");
    try {
      this.#isPasswordProven = await survivesTrial(withCrc(reader.stream(first.size), first.crc));
    } finally {
      await reader.close();
    }
    if (!this.#isPasswordProven) throw passwordError(await this.#keyring.password());
  }

  async *read({ folder, offset, size, crc }: Content): AsyncGenerator<Uint8Array> {
    await this.unlock(folder);
    if (this.#open?.folder !== folder) {
      await this.close();
      this.#open = { folder, reader: new StreamReader(this.#unpack(folder), "the 7z data") };
    }
    const { reader } = this.#open;
    await reader.skipTo(offset);
    yield* withCrc(reader.stream(size), crc);
  }

  async close(): Promise<void> {
    await this.#open?.reader.close();
  }

  #unpack(folder: Folder): AsyncIterable<Uint8Array> {
    return counted(unpackFolder(this.access, folder, this.#keyring), this.context);
  }
}
