import { isAbsolute, join } from "node:path";
import type { OutputLabel } from "../contracts.js";
import { unfitOutput } from "../io-error.js";
import { existsAsFile } from "./file-source.js";

/** A folder has one place for each id. `owner` is the input whose output is there now. */
export function refuseIfAnothers({ id, source }: OutputLabel, owner: string | undefined): void {
  if (owner === undefined || source === undefined || owner === source) return;
  // An input that has moved, or has lost this file, leaves the place free.
  if (isAbsolute(owner) && !existsAsFile(join(owner, id))) return;
  const remedy = `write to another folder, or replace it with --redo, or if that is the same input, give --source-name ${owner}`;
  throw unfitOutput(`the output has a document of this name from ${owner}; ${remedy}`, "EEXIST");
}
