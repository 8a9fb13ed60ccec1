import { accessRange, type RandomAccess } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { codePageOfLcid } from "@quern/toolkit/charset";
import { chunksOf, type ExpansionContext } from "@quern/toolkit/expansion";
import { CompressedSection } from "./compressed-section.js";
import { type ChmEntry, Directory, magicOf } from "./directory.js";

const HEADER_BYTES = 96;
const STORAGE = "::DataSpace/Storage/MSCompressed";
const RESET_TABLE = "Transform/{7FC28940-9D31-11D0-9B27-00A0C91E9C7C}/InstanceData/ResetTable";
const WHOLE_READ_BYTES = 16 * 2 ** 20;

/** The ITSF container of a help file. */
export class ChmFile {
  /** The language of the system that compiled it. */
  readonly lcid: number;
  readonly directory: Directory;
  readonly #stored: RandomAccess;
  readonly #context: ExpansionContext;
  #compressed: CompressedSection | undefined;

  constructor(access: RandomAccess, context: ExpansionContext) {
    const header = new ByteReader(access.read(0, HEADER_BYTES), "the help file's header", 4);
    if (magicOf(header.bytes) !== "ITSF") throw corrupt("it is not a compiled help file");
    const version = header.u32();
    header.position = 20;
    this.lcid = header.u32();
    header.position = 72;
    const [start, length] = [header.u64(), header.u64()];
    this.directory = new Directory(accessRange(access, start, length), codePageOfLcid(this.lcid));
    this.#stored = accessRange(access, version >= 3 ? header.u64() : start + length, access.size);
    this.#context = context;
  }

  read(entry: ChmEntry): Uint8Array {
    return Buffer.concat([...this.#chunks(entry)]);
  }

  /** The file of that name, if there is one. */
  readNamed(name: string): Uint8Array | undefined {
    const entry = this.directory.find(name);
    return entry && this.read(entry);
  }

  /** The file in its cheapest form for the context. */
  source(entry: ChmEntry): Uint8Array | AsyncIterable<Uint8Array> {
    return entry.size <= WHOLE_READ_BYTES ? this.read(entry) : this.#stream(entry);
  }

  /** Throws if nothing in the compressed section can be read. */
  openCompressed(): CompressedSection {
    this.#compressed ??= new CompressedSection(
      this.#storage("Content"),
      this.#storage("ControlData").read(0, WHOLE_READ_BYTES),
      this.#storage(RESET_TABLE).read(0, WHOLE_READ_BYTES),
      this.#context,
    );
    return this.#compressed;
  }

  async *#stream(entry: ChmEntry): AsyncGenerator<Uint8Array> {
    yield* this.#chunks(entry);
  }

  *#chunks({ section, offset, size }: ChmEntry): Generator<Uint8Array> {
    if (section > 1) throw corrupt("it lies in a section that does not exist");
    if (section === 0 && offset + size > this.#stored.size) throw corrupt("the help file is cut short");
    const chunks =
      section === 0 ? chunksOf(accessRange(this.#stored, offset, size)) : this.openCompressed().chunks(offset, size);
    // Entries may overlap, so what they give is counted as well as what is unpacked for them.
    for (const chunk of chunks) {
      this.#context.countExpanded(chunk.length);
      yield chunk;
    }
  }

  #storage(name: string): RandomAccess {
    const entry = this.directory.find(`${STORAGE}/${name}`);
    if (!entry) throw corrupt("the help file's compressed section is missing");
    return accessRange(this.#stored, entry.offset, entry.size);
  }
}
