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

/** `quern pdf COMMAND` */
export const run: Command = async ([name = "", ...args]) => {
  if ([name, ...args].some((arg) => arg === "--help" || arg === "-?")) {
    process.stdout.write(PDF_HELP);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) throw usageError(`quern pdf takes one of ${[...COMMANDS.keys()].join(", ")}`, "quern pdf");
  await command(args);
  return 0;
};
