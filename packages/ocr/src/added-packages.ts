// The large packages behind rendering and OCR are not part of the standard install.
import { createRequire } from "node:module";
import { QuernError } from "@quern/core";

/** The path of a file of a package that the user has added, if it is there. */
export function findAdded(specifier: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(specifier);
  } catch {
    return undefined;
  }
}

export function notInstalled(purpose: string, packages: readonly string[], alternative = ""): QuernError {
  return new QuernError(
    "CONFIG",
    `${purpose} needs more to be installed beside Quern: npm install ${packages.join(" ")}${alternative}`,
  );
}
