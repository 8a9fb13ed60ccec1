// The transaction log: [MS-ONESTORE] 2.3.3.

import type { RandomAccess } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { bytesOf, type Header, readChunk } from "./header.js";

export const END_OF_TRANSACTION = 1;
export const ENTRY_BYTES = 8;
const NEXT_FRAGMENT_BYTES = 12;

/** Calls `visit` for each entry of the committed transactions: a list and its node count, or an end and its CRC. */
export function visitTransactions(
  file: RandomAccess,
  header: Header,
  visit: (list: number, value: number, endsFragment: boolean) => void,
): void {
  let fragment = header.transactionLog;
  let bytesRead = 0;
  for (let left = header.transactionCount; left > 0; ) {
    bytesRead += fragment.length;
    if (fragment.length < NEXT_FRAGMENT_BYTES || bytesRead > file.size) throw corrupt("the transaction log is broken");
    const reader = new ByteReader(bytesOf(file, fragment, "the transaction log"), "the transaction log");
    while (left > 0 && reader.remaining >= ENTRY_BYTES + NEXT_FRAGMENT_BYTES) {
      const list = reader.u32();
      visit(list, reader.u32(), reader.remaining < ENTRY_BYTES + NEXT_FRAGMENT_BYTES);
      if (list === END_OF_TRANSACTION) left--;
    }
    fragment = readChunk(reader);
  }
}

/** How many nodes of each file node list are committed. */
export function committedCounts(file: RandomAccess, header: Header): Map<number, number> {
  const counts = new Map<number, number>();
  visitTransactions(file, header, (list, count) => {
    if (list !== END_OF_TRANSACTION) counts.set(list, count);
  });
  return counts;
}
