import { decode } from "./decode.js";
import { gatherEvidence } from "./evidence.js";
import type { CharsetVerdict } from "./guess.js";
import { ALPHABETS, REPERTOIRES } from "./languages.js";
import { AlphabeticReading } from "./reading-alphabetic.js";
import { ideographicCost } from "./reading-ideographic.js";

/** A reading that costs less than this more than the best is a real possibility. */
const DOUBT = 2;

interface Candidate {
  readonly charset: string;
  readonly text: string;
  readonly cost: number;
}

/**
 * Reads the bytes in each code page, and takes the one whose text is likeliest in some language. A cost is the
 * negative logarithm of a rough probability.
 */
export function guessLegacyCharset(bytes: Uint8Array): CharsetVerdict {
  const { excerpt, words } = gatherEvidence(bytes);
  const readings = new Map<string, AlphabeticReading>();
  const candidates: Candidate[] = [];
  for (const alphabet of ALPHABETS) {
    for (const [charset, rarity] of Object.entries(alphabet.charsets)) {
      const reading = readings.get(charset) ?? new AlphabeticReading(decode(excerpt, charset));
      readings.set(charset, reading);
      candidates.push({ charset, text: reading.text, cost: rarity + reading.costIn(alphabet, words) });
    }
  }
  for (const repertoire of REPERTOIRES) {
    const text = new TextDecoder(repertoire.charset).decode(excerpt);
    const cost = repertoire.rarity + ideographicCost(text, excerpt, repertoire);
    candidates.push({ charset: repertoire.charset, text, cost });
  }
  const [best, ...others] = candidates.sort((a, b) => a.cost - b.cost) as [Candidate, ...Candidate[]];
  const rival = others.find(({ text, cost }) => cost < best.cost + DOUBT && text !== best.text);
  return { charset: best.charset, ...(rival && { rival: rival.charset }) };
}
