import { statSync } from "node:fs";

/**
 * A command is over in seconds, and V8 would spend a third of that CPU time on optimising code that is hardly run
 * again. So it is to wait longer before it does, and to inline only small functions. Other versions have other flags.
 */
const FLAGS_OF_V8_11 = ["--interrupt-budget=400000", "--max-inlined-bytecode-size-cumulative=100"];
/** With less input V8 optimises little, and flags only cost: Node must then compile its own modules anew. */
const LEAST_INPUT_BYTES = 128 * 1024;

/** The V8 flags that suit a run of the command with these arguments. */
export function engineFlagsFor(args: readonly string[], { v8, bun, deno } = process.versions): readonly string[] {
  if (!v8.startsWith("11.") || bun || deno) return [];
  return args.reduce((bytes, arg) => bytes + sizeOfFile(arg), 0) < LEAST_INPUT_BYTES ? [] : FLAGS_OF_V8_11;
}

function sizeOfFile(path: string): number {
  try {
    return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  } catch {
    // Not every argument can be a path.
    return 0;
  }
}
