import { QuernError } from "@quern/core";
import { wantsPassword } from "../tasks/passwords.js";

/** A mistake in a call. Its message says what to do instead. */
export class ToolError extends Error {}

const NEXT_STEPS: Readonly<Record<string, string>> = {
  CORRUPT: "The file is damaged: ask the user for another copy.",
  UNSUPPORTED: "Ask the user to save it in another format.",
  PARSER_FAULT: "This is a fault in Quern: trying again will not help.",
  TIMEOUT: "The user can start quern mcp with a higher --timeout-ms.",
  LIMIT: "If the file is trusted, the user can start quern mcp with a higher limit.",
  CRASHED: "Try once more; if it fails again, the file cannot be read.",
};

export function adviceOn({ code, reason }: { readonly code: string; readonly reason: string }): string {
  if (wantsPassword(code, reason))
    return "It is locked, and the password is missing or wrong. Ask the user for it, and give it in passwords.";
  return `${reason.charAt(0).toUpperCase()}${reason.slice(1)}. ${NEXT_STEPS[code] ?? ""}`.trim();
}

export const messageFor = (error: unknown): string =>
  error instanceof QuernError ? adviceOn(error) : error instanceof Error ? error.message : String(error);
