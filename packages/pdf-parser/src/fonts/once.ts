/** Puts off `make` until its result is first asked for, and keeps that. */
export function once<T extends object>(make: () => T): () => T {
  let result: T | undefined;
  return () => {
    result ??= make();
    return result;
  };
}
