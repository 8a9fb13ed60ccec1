import { QuernError } from "@quern/core";

/** What `open` gives, or undefined for a container too damaged to open: its parser will say why. */
export function ifReadable<T>(open: () => T): T | undefined {
  try {
    return open();
  } catch (error) {
    if (error instanceof QuernError && error.code === "CORRUPT") return undefined;
    throw error;
  }
}
