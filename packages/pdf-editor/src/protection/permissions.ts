import { QuernError } from "@quern/core";

/** What those who lack the owner's password may do. `print-low` is printing at a low resolution only. */
export type PdfPermission =
  "print" | "print-low" | "modify" | "copy" | "annotate" | "fill" | "accessibility" | "assemble";

const bit = (position: number): number => 1 << (position - 1);

/** Table 22. Bit 12, for full quality, means nothing without bit 3. */
const BITS: ReadonlyMap<string, number> = new Map<PdfPermission, number>([
  ["print", bit(3) | bit(12)],
  ["print-low", bit(3)],
  ["modify", bit(4)],
  ["copy", bit(5)],
  ["annotate", bit(6)],
  ["fill", bit(9)],
  ["accessibility", bit(10)],
  ["assemble", bit(11)],
]);

export const PERMISSION_BITS = [...BITS.values()].reduce((all, bits) => all | bits);

/** Without a list, everything is allowed. */
export function permissionBits(allow: readonly PdfPermission[] | undefined): number {
  if (allow === undefined) return PERMISSION_BITS;
  const known = [...BITS.keys()].join(", ");
  if (!Array.isArray(allow)) throw new QuernError("CONFIG", `allow must be a list, from ${known}`);
  return allow.reduce((all: number, name: string) => {
    const bits = BITS.get(name);
    if (bits === undefined) throw new QuernError("CONFIG", `there is no permission "${name}"; use ${known}`);
    return all | bits;
  }, 0);
}
