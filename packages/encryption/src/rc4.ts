/** The RC4 stream cipher, which old Office and PDF files use and Node's OpenSSL no longer offers. */
export class Rc4 {
  readonly #state = new Uint8Array(256);
  #i = 0;
  #j = 0;

  constructor(key: Uint8Array) {
    const state = this.#state;
    for (let i = 0; i < 256; i++) state[i] = i;
    for (let i = 0, j = 0; i < 256; i++) {
      const value = state[i] as number;
      j = (j + value + (key[i % key.length] ?? 0)) & 255;
      state[i] = state[j] as number;
      state[j] = value;
    }
  }

  /** Encrypts or decrypts the next bytes. `output` may be `input` itself. */
  update(input: Uint8Array, output: Uint8Array = new Uint8Array(input.length)): Uint8Array {
    const state = this.#state;
    let i = this.#i;
    let j = this.#j;
    for (let at = 0; at < input.length; at++) {
      i = (i + 1) & 255;
      const first = state[i] as number;
      j = (j + first) & 255;
      const second = state[j] as number;
      state[i] = second;
      state[j] = first;
      output[at] = (input[at] as number) ^ (state[(first + second) & 255] as number);
    }
    this.#i = i;
    this.#j = j;
    return output;
  }

  /** Throws away `count` bytes of the key stream. */
  skip(count: number): void {
    this.update(new Uint8Array(count));
  }
}

/** Encrypts or decrypts `input` into new memory. */
export function rc4(key: Uint8Array, input: Uint8Array): Uint8Array {
  return new Rc4(key).update(input);
}
