/** Gives the pictures of one document addresses that differ, whatever their names: `a.png`, then `2/a.png`. */
export class EmbeddedAddresses {
  readonly #byText = new Map<string, string>();
  readonly #byObject = new WeakMap<object, string>();
  readonly #uses = new Map<string, number>();

  /** The same for each call with the same key. */
  claim(name: string, key: string | object): string {
    const address = this.#find(key) ?? this.#next(lastSegment(name) ?? "");
    if (typeof key === "string") this.#byText.set(key, address);
    else this.#byObject.set(key, address);
    return address;
  }

  /** That of a document which is handed over. One that nothing shows keeps its name, unless a picture has it. */
  of(name: string, key: string | object): string {
    const own = lastSegment(name) ?? "";
    return this.#find(key) ?? (this.#uses.has(own) ? this.#next(own) : own);
  }

  #find(key: string | object): string | undefined {
    return typeof key === "string" ? this.#byText.get(key) : this.#byObject.get(key);
  }

  #next(name: string): string {
    const use = (this.#uses.get(name) ?? 0) + 1;
    this.#uses.set(name, use);
    return use === 1 ? name : `${use}/${name}`;
  }
}

/** A name without its folders. */
export function lastSegment(name: string | undefined): string | undefined {
  return name?.split(/[/\\]/).findLast(Boolean);
}
