import { Cabinet, type CabinetMember, listCabinet } from "@quern/compression/cab";
import { accessBytes, type EmbeddedSource, type ParseContext, QuernError, type RandomAccess } from "@quern/core";
import { ArchiveFiles } from "./archive-files.js";
import { isContents, isSection } from "./notebook-files.js";

/** Whether a cabinet is a .onepkg. */
export function holdsNotebook(bytes: RandomAccess): boolean {
  try {
    return listCabinet(bytes).members.some(({ name }) => isSection(name) || isContents(name));
  } catch (error) {
    // The archive parser will say what is wrong with it.
    if (error instanceof QuernError) return false;
    throw error;
  }
}

export class CabinetFiles extends ArchiveFiles<CabinetMember> {
  readonly #cabinet: Cabinet;

  constructor(bytes: RandomAccess, context: ParseContext) {
    const cabinet = new Cabinet(bytes, context);
    super(cabinet.members, ({ name }) => name);
    this.#cabinet = cabinet;
    if (cabinet.damage) context.warn("CORRUPT", cabinet.damage);
  }

  source(member: CabinetMember): EmbeddedSource {
    return () => this.#cabinet.source(member);
  }

  protected access(member: CabinetMember): RandomAccess {
    return accessBytes(this.#cabinet.read(member));
  }
}
