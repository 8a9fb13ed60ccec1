const [P1, P2, P3, P4, P5] = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1];
const [Q1, Q2, Q3, Q4, Q5] = [
  0x9e3779b185ebca87n,
  0xc2b2ae3d27d4eb4fn,
  0x165667b19e3779f9n,
  0x85ebca77c2b2ae63n,
  0x27d4eb2f165667c5n,
];

/** What the two xxHash widths share: whole stripes are mixed as they come, and the rest at the end. The seed is 0. */
abstract class StripedHash {
  protected length = 0;
  protected rest: Buffer = Buffer.alloc(0);

  constructor(private readonly stripeBytes: number) {}

  update(bytes: Uint8Array): void {
    const all = Buffer.concat([this.rest, bytes]);
    const end = all.length - (all.length % this.stripeBytes);
    this.mix(new DataView(all.buffer, all.byteOffset, end));
    this.rest = all.subarray(end);
    this.length += bytes.length;
  }

  protected abstract mix(stripes: DataView): void;
}

export class XxHash32 extends StripedHash {
  readonly #lanes = Int32Array.of(P1 + P2, P2, 0, -P1);

  constructor() {
    super(16);
  }

  digest(): number {
    const { rest } = this;
    const lanes = [1, 7, 12, 18].reduce((sum, bits, lane) => sum + rotate(this.#lanes[lane] as number, bits), 0);
    let hash = ((this.length >= 16 ? lanes : P5) + this.length) | 0;
    let at = 0;
    for (; at + 4 <= rest.length; at += 4) hash = Math.imul(rotate(hash + Math.imul(rest.readInt32LE(at), P3), 17), P4);
    for (const byte of rest.subarray(at)) hash = Math.imul(rotate(hash + Math.imul(byte, P5), 11), P1);
    hash = Math.imul(hash ^ (hash >>> 15), P2);
    hash = Math.imul(hash ^ (hash >>> 13), P3);
    return (hash ^ (hash >>> 16)) >>> 0;
  }

  protected mix(stripes: DataView): void {
    const lanes = this.#lanes;
    for (let at = 0, end = stripes.byteLength; at < end; at += 4) {
      const lane = (at >> 2) & 3;
      lanes[lane] = Math.imul(rotate((lanes[lane] as number) + Math.imul(stripes.getInt32(at, true), P2), 13), P1);
    }
  }
}

export class XxHash64 extends StripedHash {
  readonly #lanes = BigUint64Array.of(Q1 + Q2, Q2, 0n, -Q1);

  constructor() {
    super(32);
  }

  /** The low 32 bits, which is what Zstandard stores. */
  digest(): number {
    const { rest } = this;
    let hash = Q5;
    if (this.length >= 32) {
      hash = [1n, 7n, 12n, 18n].reduce((sum, bits, lane) => sum + rotate64(this.#lanes[lane] as bigint, bits), 0n);
      for (const lane of this.#lanes) hash = (hash ^ round64(lane)) * Q1 + Q4;
    }
    hash += BigInt(this.length);
    let at = 0;
    for (; at + 8 <= rest.length; at += 8) hash = rotate64(hash ^ round64(rest.readBigUInt64LE(at)), 27n) * Q1 + Q4;
    for (; at + 4 <= rest.length; at += 4) hash = rotate64(hash ^ (BigInt(rest.readUInt32LE(at)) * Q1), 23n) * Q2 + Q3;
    for (const byte of rest.subarray(at)) hash = rotate64(hash ^ (BigInt(byte) * Q5), 11n) * Q1;
    const spread = (value: bigint, bits: bigint): bigint => value ^ (BigInt.asUintN(64, value) >> bits);
    return Number(BigInt.asUintN(32, spread(spread(spread(hash, 33n) * Q2, 29n) * Q3, 32n)));
  }

  /** Every step is cut to 64 bits and uses literals, which lets V8 use machine words. */
  protected mix(stripes: DataView): void {
    const words = new BigUint64Array(stripes.buffer, stripes.byteOffset, stripes.byteLength / 8);
    const lanes = this.#lanes;
    for (let at = 0; at < words.length; at++) {
      const sum = BigInt.asUintN(
        64,
        (lanes[at & 3] as bigint) + BigInt.asUintN(64, (words[at] as bigint) * 0xc2b2ae3d27d4eb4fn),
      );
      lanes[at & 3] = BigInt.asUintN(
        64,
        BigInt.asUintN(64, BigInt.asUintN(64, sum << 31n) | (sum >> 33n)) * 0x9e3779b185ebca87n,
      );
    }
  }
}

function rotate(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

function rotate64(value: bigint, bits: bigint): bigint {
  const word = BigInt.asUintN(64, value);
  return BigInt.asUintN(64, (word << bits) | (word >> (64n - bits)));
}

function round64(value: bigint): bigint {
  return rotate64(value * Q2, 31n) * Q1;
}
