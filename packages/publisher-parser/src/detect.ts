import { type DocumentInput, MediaType } from "@quern/core";
import { ifReadable } from "@quern/parts/readable";
import { u16At } from "@quern/toolkit/bytes";
import { openOle2 } from "@quern/toolkit/ole2";

const CONTENTS_MAGIC = 0xace8;

/** Many programs name a stream "Contents", and before Publisher 98 there is no other to go by. */
export async function detectPublisher(input: DocumentInput): Promise<MediaType | undefined> {
  const access = await input.randomAccess();
  const head = ifReadable(() => openOle2(access).stream("Contents")?.access().read(0, 2));
  return head && u16At(head, 0) === CONTENTS_MAGIC ? new MediaType("application/x-mspublisher") : undefined;
}
