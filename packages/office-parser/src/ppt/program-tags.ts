import { allData, findData, wideText } from "@quern/office-art/records";
import { Ppt } from "./record-types.js";

/** The records that PowerPoint 2000 (9) or 2002 (10) added to a container, where older versions pass over them. */
export function extensionOf(container: Uint8Array | undefined, version: 9 | 10): Uint8Array | undefined {
  const tags = allData(findData(container, Ppt.programTags), Ppt.programBinaryTag);
  const tag = tags.find((each) => stringOf(each, 0) === `___PPT${version}`);
  return findData(tag, Ppt.binaryTagData);
}

/** A container's strings are told apart by their instance. */
export function stringOf(container: Uint8Array | undefined, instance: number): string {
  return wideText(findData(container, Ppt.string, instance));
}
