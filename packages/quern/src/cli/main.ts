import { reportError } from "./report.js";

/** Runs with the arguments after its name, and returns the exit code. */
export type Command = (args: string[]) => Promise<number>;

const COMMANDS = new Map<string, () => Promise<{ run: Command }>>([
  ["batch", () => import("./batch-command.js")],
  ["worker", () => import("./worker-command.js")],
  ["cache", () => import("./cache-command.js")],
  ["embed", () => import("./embed-command.js")],
  ["pdf", () => import("./pdf-command.js")],
  ["render", () => import("./render-command.js")],
  ["export", () => import("./export-command.js")],
  ["mcp", () => import("./mcp-command.js")],
  ["serve", () => import("./serve-command.js")],
]);

export async function main(args: string[]): Promise<number> {
  // A reader that has seen enough, such as head, is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? 0 : reportError(error)),
  );
  try {
    const command = COMMANDS.get(args[0] ?? "");
    if (command) return await (await command()).run(args.slice(1));
    return await (await import("./extract-command.js")).run(args);
  } catch (error) {
    return reportError(error);
  }
}
