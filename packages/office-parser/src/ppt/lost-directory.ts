import { allData, findData } from "@quern/office-art/records";
import { u32At } from "@quern/toolkit/bytes";
import { List, Ppt } from "./record-types.js";

/** A record at the top level of the stream, with the start of its data. */
export interface PlacedRecord {
  readonly offset: number;
  readonly type: number;
  readonly head: Uint8Array;
}

/** A master's ids start here. So does that of the slide which the notes master belongs to, if it names one. */
const FIRST_MASTER_ID = 0x80000000;

/** Where each page is, by its persist id, in a file that was cut short. A full save writes them as they are listed. */
export function guessPageOffsets(document: Uint8Array, records: readonly PlacedRecord[]): Map<number, number> {
  const offsets = new Map<number, number>();
  const pair = (lists: readonly number[], pages: readonly PlacedRecord[]): void => {
    const entries = lists.flatMap((list) => allData(findData(document, Ppt.slideList, list), Ppt.slidePersistAtom));
    for (const [index, entry] of entries.entries()) {
      const page = pages[index];
      if (page) offsets.set(u32At(entry, 0), page.offset);
    }
  };
  pair(
    [List.masters, List.slides],
    records.filter(({ type }) => type === Ppt.mainMaster || type === Ppt.slide),
  );
  pair([List.notes], records.filter(isNotesOfSlide));
  return offsets;
}

function isNotesOfSlide({ type, head }: PlacedRecord): boolean {
  const atom = type === Ppt.notes ? findData(head, Ppt.notesAtom) : undefined;
  return atom !== undefined && u32At(atom, 0) > 0 && u32At(atom, 0) < FIRST_MASTER_ID;
}
