import type { ParseContext } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { Rereading } from "@quern/toolkit/rereading";
import type { BookHeader } from "./book-header.js";
import { readIndex } from "./index-records.js";
import type { PalmDatabase } from "./palm-database.js";

const Tag = { fragmentCount: 1, range: 6 } as const;

/**
 * The XHTML files of a KF8 book. The text holds each one's skeleton and then its fragments, and a fragment's label
 * says where it goes. Style sheets follow the last file.
 */
export function assembleFiles(
  text: Buffer,
  database: PalmDatabase,
  header: BookHeader,
  context: ParseContext,
): Buffer[] {
  const [skeletonIndex, fragmentIndex] = [header.field("skeletonIndex"), header.field("fragmentIndex")];
  if (skeletonIndex === undefined || fragmentIndex === undefined) return [text];
  const fragments = readIndex(database, header.start + fragmentIndex, context);
  const rereading = new Rereading(context, text.length);
  let nextFragment = 0;
  return readIndex(database, header.start + skeletonIndex, context).map(({ tags }) => {
    const [start = 0, length = 0] = tags.get(Tag.range) ?? [];
    const [count = 0] = tags.get(Tag.fragmentCount) ?? [];
    let end = start + length;
    const file = new GrowingFile(text.subarray(start, end), context);
    for (const fragment of fragments.slice(nextFragment, nextFragment + count)) {
      const [, size = 0] = fragment.tags.get(Tag.range) ?? [];
      file.insert(Number(fragment.label) - start, text.subarray(end, end + size));
      end += size;
    }
    nextFragment += count;
    if (end > text.length) throw corrupt("the book's index does not fit its text");
    rereading.count(end - start);
    return file.bytes();
  });
}

/** Insertions mostly come in order, and then nothing is copied before the end. */
class GrowingFile {
  #done: Buffer[] = [];
  #doneBytes = 0;

  constructor(
    private rest: Buffer,
    private readonly context: ParseContext,
  ) {}

  insert(position: number, fragment: Buffer): void {
    if (!(position >= this.#doneBytes)) {
      this.rest = this.bytes();
      this.context.countWork(this.rest.length);
      [this.#done, this.#doneBytes] = [[], 0];
    }
    const before = this.rest.subarray(0, position - this.#doneBytes);
    this.#done.push(before, fragment);
    this.#doneBytes += before.length + fragment.length;
    this.rest = this.rest.subarray(before.length);
  }

  bytes(): Buffer {
    return Buffer.concat([...this.#done, this.rest]);
  }
}
