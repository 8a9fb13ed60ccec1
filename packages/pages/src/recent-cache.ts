/** Keeps what was used lately, in two generations, so that memory stays level however long the document is. */
export class RecentCache<Key, Item> {
  #young = new Map<Key, Item>();
  #old = new Map<Key, Item>();
  #weight = 0;

  /** A generation ends when the weights of its items add up to `capacity`. */
  constructor(
    readonly capacity: number,
    readonly weigh: (item: Item) => number = () => 1,
  ) {}

  get(key: Key): Item | undefined {
    const young = this.#young.get(key);
    if (young !== undefined) return young;
    const old = this.#old.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  set(key: Key, item: Item): Item {
    if (this.#weight >= this.capacity) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#weight = 0;
    }
    this.#weight += this.weigh(item);
    this.#young.set(key, item);
    return item;
  }

  clear(): void {
    this.#young.clear();
    this.#old.clear();
    this.#weight = 0;
  }
}
