import type { ParseContext } from "./parse/contracts.js";

type Recovery = Pick<ParseContext, "recover">;

/**
 * Reads one part of a document, whose failure costs only itself: it becomes a warning about `where`, and the result is
 * undefined. An error that ends the whole document is thrown on.
 */
export function attempt<T>(
  context: Recovery,
  where: string | undefined,
  read: () => Promise<T>,
): Promise<T | undefined>;
export function attempt<T>(context: Recovery, where: string | undefined, read: () => T): T | undefined;
export function attempt(context: Recovery, where: string | undefined, read: () => unknown): unknown {
  try {
    const result = read();
    return result instanceof Promise ? result.catch((error: unknown) => void context.recover(error, where)) : result;
  } catch (error) {
    context.recover(error, where);
    return undefined;
  }
}
