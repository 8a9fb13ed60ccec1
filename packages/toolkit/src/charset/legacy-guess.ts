import { decode } from "./decode.js";
import { gatherEvidence } from "./evidence.js";
import type { CharsetVerdict } from "./guess.js";
import { ALPHABETS } from "./languages.js";
import { AlphabeticReading } from "./reading-alphabetic.js";
import { ideographicCost } from "./reading-ideographic.js";
import { REPERTOIRES } from "./repertoires.js";

/** A reading that costs less than this more than the best is a real possibility. */
const DOUBT = 3;
/** Code pages at least this rare need more evidence against a reading in windows-1252 that has only everyday signs. */
const RARE = 4;
const RARE_AGAINST_SIGNS = 5;
/** A no-break space or an apostrophe anywhere, and other signs unless they are glued to the end of a word. */
const EVERYDAY_SIGNS = /[\xa0’®™°²³]|(?<![a-zA-Z]{2})[µ×÷¥£€¢±½¼¾§©·•–—‘“«]|[”»…](?![a-zA-Z])/g;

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
  const western = decode(excerpt, "windows-1252");
  const hasOnlySigns = !/[^\0-\x7f]{3}/.test(western) && !/[^\0-\x7f]/.test(western.replace(EVERYDAY_SIGNS, ""));
  const surcharge = hasOnlySigns ? RARE_AGAINST_SIGNS : 0;
  for (const alphabet of ALPHABETS) {
    for (const [charset, rarity] of Object.entries(alphabet.charsets)) {
      const reading = readings.get(charset) ?? new AlphabeticReading(decode(excerpt, charset));
      readings.set(charset, reading);
      const cost = rarity + (rarity >= RARE ? surcharge : 0) + reading.costIn(alphabet, words);
      candidates.push({ charset, text: reading.text, cost });
    }
  }
  for (const repertoire of REPERTOIRES) {
    const text = new TextDecoder(repertoire.charset).decode(excerpt);
    const cost = repertoire.rarity + ideographicCost(text, excerpt, repertoire);
    candidates.push({ charset: repertoire.charset, text, cost });
  }
  const [best, ...others] = candidates.sort((a, b) => a.cost - b.cost) as [Candidate, ...Candidate[]];
  const rival = others.find(({ text, cost }) => cost < best.cost + DOUBT + surcharge && text !== best.text);
  return { charset: best.charset, ...(rival && { rival: rival.charset }) };
}
