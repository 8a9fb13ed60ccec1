// The passwords of Word 95 and Excel 95, which later versions call weak encryption ([MS-OFFCRYPTO] 2.3.7).

const MAX_PASSWORD_BYTES = 15;
const PADDING = [0xbb, 0xff, 0xff, 0xba, 0xff, 0xff, 0xb9, 0x80, 0x00, 0xbe, 0x0f, 0x00, 0xbf, 0x0f, 0x00];
const VERIFIER_MASK = 0xce4b;
const POLYNOMIAL = 0x1021;
const ROTATION = { excel: 2, word: 7 } as const;

/** The two 16-bit words that the file stores to check a password. */
export interface XorCheck {
  readonly key: number;
  readonly verifier: number;
}

/** The 16 bytes that the file is mixed with, or undefined if the password is wrong. */
export function unlockXor(stored: XorCheck, password: string, application: "excel" | "word"): Uint8Array | undefined {
  const bytes = Array.from(password.slice(0, MAX_PASSWORD_BYTES), (letter) => {
    const code = letter.charCodeAt(0);
    return code & 0xff || code >> 8;
  });
  if (bytes.length === 0 || verifierOf(bytes) !== stored.verifier || keyOf(bytes) !== stored.key) return undefined;
  return Uint8Array.from([...bytes, ...PADDING].slice(0, 16), (byte, at) =>
    rotateLeft(byte ^ (at % 2 === 0 ? stored.key & 0xff : stored.key >> 8), ROTATION[application]),
  );
}

export function rotateLeft(byte: number, bits: number): number {
  return ((byte << bits) | (byte >> (8 - bits))) & 0xff;
}

function verifierOf(bytes: readonly number[]): number {
  const step = (verifier: number, byte: number): number => (((verifier >> 14) & 1) | ((verifier << 1) & 0x7fff)) ^ byte;
  return [bytes.length, ...bytes].reduceRight(step, 0) ^ VERIFIER_MASK;
}

/** The specification's two tables are the steps of a 16-bit CRC, which is computed here. */
function keyOf(bytes: readonly number[]): number {
  const shift = (word: number): number => ((word << 1) & 0xffff) ^ (word & 0x8000 ? POLYNOMIAL : 0);
  let [key, term, initial] = [0, 0x8000, 0xffff];
  for (const byte of bytes.toReversed()) {
    for (let bit = 0; bit < 8; bit++) {
      term = shift(term);
      initial = shift(initial);
      if (byte & 0x7f & (1 << bit)) key ^= term;
    }
  }
  return key ^ initial;
}
