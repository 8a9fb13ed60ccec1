import { setFlagsFromString } from "node:v8";
import { usageError } from "./arguments.js";
import type { Command } from "./main.js";
import { fields, fill } from "./pdf/forms.js";
import { PDF_HELP } from "./pdf/help.js";
import { merge, pages, split } from "./pdf/pages.js";
import { protect, unprotect } from "./pdf/protection.js";
import { sign } from "./pdf/sign.js";

const COMMANDS = new Map<string, (args: string[]) => Promise<void>>(
  Object.entries({ merge, pages, split, protect, unprotect, sign, fields, fill }),
);

/**
 * An edit is over in a second or so, and V8 would spend a third of that CPU time on optimising code that is hardly run
 * again. So it is to wait longer before it does, and to inline nothing. Other versions of V8 have other flags.
 */
function optimiseLess(): void {
  if (!process.versions.v8?.startsWith("11.") || process.versions.bun || process.versions.deno) return;
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=400000");
}

/** `quern pdf COMMAND` */
export const run: Command = async ([name = "", ...args]) => {
  if ([name, ...args].some((arg) => arg === "--help" || arg === "-?")) {
    process.stdout.write(PDF_HELP);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) throw usageError(`quern pdf takes one of ${[...COMMANDS.keys()].join(", ")}`, "quern pdf");
  optimiseLess();
  await command(args);
  return 0;
};
