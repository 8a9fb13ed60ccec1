import { ByteReader, u16At } from "@quern/toolkit/bytes";
import { checkBox } from "../word/fields.js";
import type { DocStreams } from "./doc-streams.js";
import { readStrings } from "./plc.js";

const [CHECK_BOX, DROP_DOWN] = [1, 2];
const NO_CHOICE = 25;

/** What a check box or a drop-down list shows, from its FFData ([MS-DOC] 2.9.78) at `offset` of the Data stream. */
export function readFormValue({ data, rereading }: DocStreams, offset: number): string | undefined {
  const reader = new ByteReader(data, "a form field", offset + u16At(data, offset + 4));
  // The data of a hyperlink is stored in the same way, and starts otherwise.
  if (reader.remaining < 4 || reader.u32() !== 0xffffffff) return undefined;
  const bits = reader.u16();
  const type = bits & 3;
  if (type !== CHECK_BOX && type !== DROP_DOWN) return undefined;
  const skipText = (): void => {
    reader.skip(reader.u16() * 2 + 2);
  };
  reader.skip(4);
  skipText();
  const [usual, stated] = [reader.u16(), (bits >> 2) & 0x1f];
  const choice = stated === NO_CHOICE ? usual : stated;
  if (type === CHECK_BOX) return checkBox(choice !== 0);
  // Its format, two help texts and two macros.
  for (let left = 5; left > 0; left--) skipText();
  const choices = readStrings(data.subarray(reader.position));
  rereading.count(choices.reduce((bytes, each) => bytes + 2 + each.length, 0));
  return choices[choice];
}
