const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Fires at the first SIGINT or SIGTERM. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
    controller.abort();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  return controller.signal;
}

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };
const exit = (signal: keyof typeof EXIT_CODES): never => process.exit(EXIT_CODES[signal]);

/** For a command that stages files: they are removed when a process exits, but not when a signal ends it. */
export function exitOnSignal(): void {
  for (const signal of SIGNALS) process.off(signal, exit).on(signal, exit);
}
