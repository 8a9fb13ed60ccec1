import type { OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";

/** The folder in which a run keeps its state. */
export const STATE_FOLDER = ".quern-batch";
export const ATTACHMENTS = ".attachments";
const LONGEST_NAME_BYTES = 240;
const KEPT_BYTES = 180;
const UNWRITABLE =
  process.platform === "win32"
    ? /[\0-\x1f<>:"\\|?*\p{Cs}]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))/giu
    : /[\0\p{Cs}]/gu;

/** An id's segment as it is, or where it cannot be, changed and kept distinct by a digest. */
function segmentOf(name: string, mustChange: boolean): string {
  const clean = name.replace(UNWRITABLE, "_");
  if (!mustChange && clean === name && Buffer.byteLength(name) <= LONGEST_NAME_BYTES) return name;
  const kept = new TextDecoder().decode(Buffer.from(clean).subarray(0, KEPT_BYTES), { stream: true });
  return `${kept}~${digestOf(name).slice(0, 12)}`;
}

/** Where an output and its attachments go, below the emitter's root. No id leads out of it, or onto another's place. */
export function outputPathsOf({ id, extension }: Pick<OutputLabel, "id" | "extension">): {
  file: string;
  attachments: string;
} {
  const folders = id.replace(/^(https?):\/\//, "$1/").split("/");
  const name = segmentOf(folders.pop() ?? "", false);
  const isReserved = (folder: string): boolean =>
    ["", ".", "..", STATE_FOLDER].includes(folder) || folder.endsWith(extension) || folder.endsWith(ATTACHMENTS);
  const stem = [...folders.map((folder) => segmentOf(folder, isReserved(folder))), name].join("/");
  return { file: stem + extension, attachments: stem + ATTACHMENTS };
}
