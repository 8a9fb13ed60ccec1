import { hash } from "node:crypto";

const ROUNDS_BETWEEN_CHECKS = 0x4000;

/** The digest of `parts`, one after another. */
export function digest(algorithm: string, ...parts: readonly Uint8Array[]): Buffer {
  return hash(algorithm, Buffer.concat(parts), "buffer");
}

/** A block number as key derivations hash it. */
export function blockNumber(index: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(index >>> 0);
  return bytes;
}

export function passwordBytes(password: string): Buffer {
  return Buffer.from(password, "utf16le");
}

/** [MS-OFFCRYPTO] 2.3.4.7 and 2.3.4.11: the salted hash, hashed `rounds` times more behind the round's number. */
export function spinPassword(
  algorithm: string,
  salt: Uint8Array,
  password: string,
  rounds: number,
  check?: (rounds: number) => void,
): Buffer {
  const state = Buffer.concat([blockNumber(0), digest(algorithm, salt, passwordBytes(password))]);
  for (let round = 0; round < rounds; round++) {
    if (round % ROUNDS_BETWEEN_CHECKS === 0) check?.(Math.min(ROUNDS_BETWEEN_CHECKS, rounds - round));
    state.writeUInt32LE(round);
    // A string costs much less to return than a Buffer does.
    state.write(hash(algorithm, state, "binary"), 4, "binary");
  }
  return state.subarray(4);
}
