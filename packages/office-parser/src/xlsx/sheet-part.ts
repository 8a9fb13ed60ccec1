import { QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { ZipArchive, ZipEntry } from "@quern/toolkit/zip";
import type { OpcPackage } from "../ooxml/opc-package.js";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Up to here a sheet is inflated once and held. That is some 700,000 cells. */
const HELD_BYTES = 32 * 2 ** 20;
const ALREADY_COUNTED = { countExpanded(): void {}, warn(): void {} };

/**
 * A sheet's bytes, which are read twice because its links and merged ranges come after its cells. A large sheet is
 * inflated a second time only for links to other documents: without the first reading, merged cells are plain cells.
 */
export class SheetPart {
  /** Whether the sheet, as far as it has been read, says that it has a drawing. */
  namesDrawing = false;
  readonly #zip: ZipArchive;
  readonly #entry: ZipEntry;
  #held: Uint8Array[] | undefined;
  #wasRead = false;

  constructor(
    readonly opc: OpcPackage,
    zip: ZipArchive,
    readonly name: string,
  ) {
    const entry = zip.find(name);
    if (!entry) throw corrupt(`the part ${name} is missing`);
    opc.countReading(name);
    this.#zip = zip;
    this.#entry = entry;
  }

  /** The first reading. Damage is left for the second to report, once it has given the cells before it. */
  async scan(read: (chunks: Chunks) => Promise<void>): Promise<void> {
    const hasLinks = [...this.opc.relationships(this.name).values()].some(({ kind }) => kind === "hyperlink");
    if (this.#entry.size > HELD_BYTES && !hasLinks) return;
    await read(this.chunks()).catch((error: unknown) => {
      if (!(error instanceof QuernError && error.code === "CORRUPT")) throw error;
    });
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    if (this.#held) return yield* this.#held;
    const { context } = this.opc;
    const kept: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of this.#zip.stream(this.#entry, this.#wasRead ? ALREADY_COUNTED : context)) {
      size += chunk.length;
      if (Math.max(size, this.#entry.size) <= HELD_BYTES) kept.push(chunk);
      context.check();
      yield chunk;
    }
    this.#wasRead = true;
    if (Math.max(size, this.#entry.size) <= HELD_BYTES) this.#held = kept;
  }

  /** The address that a link's relationship holds. */
  linkTarget(id: string | undefined): string | undefined {
    return id ? this.opc.relationships(this.name).get(id)?.target : undefined;
  }
}
