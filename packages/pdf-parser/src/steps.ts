import type { Host } from "./host.js";

/** How long the thread is held before other work may run. */
const TURN_MS = 20;

/** Work that may be long, such as going through a whole file. It yields wherever it can be interrupted. */
export type Steps<T> = Generator<void, T, void>;

/** Does the work, and lets timers, aborts and other requests run meanwhile. */
export async function inTurns<T>(steps: Steps<T>, host: Host): Promise<T> {
  for (let turnEnds = Date.now() + TURN_MS; ; ) {
    const step = steps.next();
    if (step.done) return step.value;
    if (Date.now() < turnEnds) continue;
    await new Promise((resume) => setImmediate(resume));
    host.check();
    turnEnds = Date.now() + TURN_MS;
  }
}

/** For callers that cannot wait. */
export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
