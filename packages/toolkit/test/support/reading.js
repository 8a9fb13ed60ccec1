/** A stand-in for a parse's context, which keeps what it is told. */
export function recordingContext() {
  const context = {
    expanded: 0,
    warnings: [],
    countWork() {},
    countExpanded(bytes) {
      context.expanded += bytes;
    },
    warn: (_code, message) => context.warnings.push(message),
  };
  return context;
}

/** Numbers below `limit`, the same for the same seed. */
export function seededNumbers(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

/** Text that compresses, but not to nothing. */
export function prose(length, seed = 1) {
  const next = seededNumbers(seed);
  const lines = Array.from({ length: length / 20 + 1 }, () => `Sack ${next(9000)} holds ${next(90)} kg of rye.\n`);
  return Buffer.from(lines.join("").slice(0, length));
}

/** Copies of `bytes`, each with a few bytes changed or with its end cut off. */
export function* mutants(bytes, count, seed = 1) {
  const next = seededNumbers(seed);
  for (let made = 0; made < count; made++) {
    const copy = Buffer.from(bytes);
    // Headers are at the two ends.
    const place = () =>
      [next(copy.length), next(Math.min(200, copy.length)), copy.length - 1 - next(Math.min(200, copy.length))][
        next(3)
      ];
    for (let changes = 1 + next(3); changes > 0; changes--)
      copy[place()] = [0, 255, 127, next(256), next(256)][next(5)];
    yield next(8) === 0 ? copy.subarray(0, next(copy.length)) : copy;
  }
}
