import { QuernError, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { type CabinetContext, Folder } from "./folder.js";
import { type CabinetMember, type FolderRecord, listCabinet } from "./listing.js";

const WHOLE_READ_BYTES = 16 * 2 ** 20;

/** A Microsoft cabinet. Its members can be read in any order, with bounded memory. */
export class Cabinet {
  readonly members: readonly CabinetMember[];
  /** Why members are missing, for a CORRUPT warning. Undefined for a sound list. */
  readonly damage: string | undefined;
  readonly #access: RandomAccess;
  readonly #context: CabinetContext;
  readonly #records: readonly FolderRecord[];
  #open: { readonly index: number; readonly folder: Folder } | undefined;
  /** How many bytes may still be handed out before members must be sharing them. */
  #unclaimed = 0;

  constructor(access: RandomAccess, context: CabinetContext) {
    ({ members: this.members, folders: this.#records, damage: this.damage } = listCabinet(access));
    this.#access = access;
    this.#context = {
      countWork: (steps) => context.countWork(steps),
      countExpanded: (bytes) => {
        context.countExpanded(bytes);
        this.#unclaimed += bytes;
      },
      warn: (code, message) => context.warn(code, message),
    };
  }

  /** The member in pieces. Damage after the first piece ends it early, with a warning. */
  *chunks(member: CabinetMember): Generator<Uint8Array> {
    if (member.size === 0) return;
    let done = 0;
    try {
      for (const chunk of this.#folder(member.folder).chunks(member.offset, member.size)) {
        if (chunk.length > this.#unclaimed) this.#context.countExpanded(chunk.length);
        this.#unclaimed -= chunk.length;
        done += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (done === 0 || !(error instanceof QuernError) || error.code !== "CORRUPT") throw error;
      this.#context.warn("CORRUPT", `${member.name} ends after ${done} of ${member.size} bytes: ${error.reason}`);
    }
  }

  /** The whole member, at once. */
  read(member: CabinetMember): Uint8Array {
    return Buffer.concat([...this.chunks(member)]);
  }

  async *stream(member: CabinetMember): AsyncGenerator<Uint8Array> {
    yield* this.chunks(member);
  }

  /** The member in its cheapest form for `context.embed`: `source: () => cabinet.source(member)`. */
  source(member: CabinetMember): Uint8Array | AsyncIterable<Uint8Array> {
    return member.size <= WHOLE_READ_BYTES ? this.read(member) : this.stream(member);
  }

  #folder(index: number): Folder {
    const record = this.#records[index];
    if (!record) throw corrupt("the cabinet puts it in a folder that does not exist");
    if (this.#open?.index !== index) this.#open = { index, folder: new Folder(this.#access, record, this.#context) };
    return this.#open.folder;
  }
}
