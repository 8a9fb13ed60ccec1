import { createHash } from "node:crypto";
import { type ParseContext, passwordError, QuernError } from "@quern/core";
import { ByteReader } from "@quern/toolkit/bytes";

export const AES_METHOD = "06f10701";

const PLAIN_KEY = 63;
/** 7-Zip writes 19, and itself refuses more than this. */
const MOST_ROUNDS_POWER = 24;
const ROUNDS_AT_ONCE = 4096;
const COUNTER_BYTES = 8;

/** Derives the keys of one archive. That is slow by design, so each is kept. */
export class Keyring {
  readonly #keys = new Map<string, Uint8Array>();
  #password: Promise<string | undefined> | undefined;

  constructor(private readonly context: ParseContext) {}

  /** Asks the caller once. */
  password(): Promise<string | undefined> {
    this.#password ??= this.context.password();
    return this.#password;
  }

  async open(properties: Uint8Array): Promise<{ key: Uint8Array; iv: Uint8Array }> {
    const password = await this.password();
    if (password === undefined) throw passwordError(undefined);
    const reader = new ByteReader(properties, "the 7z encryption header");
    const first = reader.u8();
    const sizes = first & 0xc0 ? reader.u8() : 0;
    const salt = reader.take((first >> 7) + (sizes >> 4));
    const iv = Buffer.concat([reader.take(((first >> 6) & 1) + (sizes & 15))], 16);
    const id = `${first & 63}:${salt.join()}`;
    const key = this.#keys.get(id) ?? this.#derive(Buffer.concat([salt, Buffer.from(password, "utf16le")]), first & 63);
    this.#keys.set(id, key);
    return { key, iv };
  }

  /** SHA-256 over the secret and a counter, 2^`power` times. */
  #derive(secret: Buffer, power: number): Uint8Array {
    if (power === PLAIN_KEY) return Buffer.concat([secret], 32);
    if (power > MOST_ROUNDS_POWER) throw new QuernError("UNSUPPORTED", `its key takes 2^${power} rounds to derive`);
    const rounds = 2 ** power;
    const stride = secret.length + COUNTER_BYTES;
    const batch = Buffer.alloc(stride * Math.min(rounds, ROUNDS_AT_ONCE), Buffer.concat([secret], stride));
    const hash = createHash("sha256");
    for (let round = 0; round < rounds; ) {
      for (let at = secret.length; at < batch.length; at += stride) batch.writeUInt32LE(round++, at);
      hash.update(batch);
      this.context.check();
    }
    return hash.digest();
  }
}
