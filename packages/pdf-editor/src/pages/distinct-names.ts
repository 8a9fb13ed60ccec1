/** Hands out names that have not been used: a name itself the first time, then NAME-2, NAME-3 and so on. */
export class DistinctNames {
  /** Each name that is in use, and the last number that was tried after it. */
  readonly #used = new Map<string, number>();

  has(name: string): boolean {
    return this.#used.has(name);
  }

  claim(name: string, withSuffix = (suffix: string): string => name + suffix): string {
    let claimed = name;
    while (this.#used.has(claimed)) {
      const number = (this.#used.get(name) ?? 1) + 1;
      this.#used.set(name, number);
      claimed = withSuffix(`-${number}`);
    }
    this.#used.set(claimed, 1);
    return claimed;
  }

  /** For the bytes of a string, with a character for each, which may be UTF-16. */
  claimBytes(key: string): string {
    const unit = key.startsWith("\xfe\xff") ? "\0$&" : key.startsWith("\xff\xfe") ? "$&\0" : "$&";
    return this.claim(key, (suffix) => key + suffix.replace(/./g, unit));
  }
}
