import { QuernError } from "@quern/core";
import { systemCodeOf } from "@quern/core/errors";

export { ioError, messageOf, systemCodeOf } from "@quern/core/errors";

export function isDiskFull(error: unknown): boolean {
  return ["ENOSPC", "EDQUOT"].includes(systemCodeOf(error) ?? "");
}

/** With the code that a file system would give, so that it fails one document and not the run. */
export const unfitOutput = (reason: string, code: "EEXIST" | "EINVAL" | "ENAMETOOLONG" | "EFBIG"): QuernError =>
  new QuernError("IO", reason, { cause: Object.assign(new Error(reason), { code }) });
