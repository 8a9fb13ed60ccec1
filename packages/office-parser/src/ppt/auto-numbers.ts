import { ByteReader } from "@quern/toolkit/bytes";
import type { AutoNumber } from "../slides/auto-number.js";
import { skipFields } from "./text-styles.js";

/** TextAutoNumberSchemeEnum ([MS-PPT] 2.13.28), by DrawingML's names. */
const SCHEMES = `alphaLcPeriod alphaUcPeriod arabicParenR arabicPeriod romanLcParenBoth romanLcParenR romanLcPeriod
  romanUcPeriod alphaLcParenBoth alphaLcParenR alphaUcParenBoth alphaUcParenR arabicParenBoth arabicPlain
  romanUcParenBoth romanUcParenR ea1ChsPlain ea1ChsPeriod circleNumDbPlain circleNumWdWhitePlain circleNumWdBlackPlain
  ea1ChtPlain ea1ChtPeriod arabic1Minus arabic2Minus hebrew2Minus ea1JpnKorPlain ea1JpnKorPeriod arabicDbPlain
  arabicDbPeriod thaiAlphaPeriod thaiAlphaParenR thaiAlphaParenBoth thaiNumPeriod thaiNumParenR thaiNumParenBoth
  hindiAlphaPeriod hindiNumPeriod ea1JpnChsDbPeriod hindiNumParenR hindiAlpha1Period`.split(/\s+/);
const DEFAULT_NUMBER: AutoNumber = { scheme: "arabicPeriod", start: 1 };

const Mask = { picture: 1 << 23, scheme: 1 << 24, isNumbered: 1 << 25, characterExtension: 1 << 20, smartTags: 0x200 };
/** 2.9.32: spelling, language, other language, direction, and PowerPoint 2002's additions. */
const SPECIAL_FIELDS = [0x01, 0x02, 0x04, 0x40, 0x20].map((mask) => [mask, mask === 0x20 ? 4 : 2] as const);
const SMALLEST_ENTRY_BYTES = 12;

/** The numbering of each entry of a StyleTextProp9Atom (2.9.67), where it has one. */
export function readAutoNumbers(data: Uint8Array): (AutoNumber | undefined)[] {
  const reader = new ByteReader(data, "a text's numbering");
  const numbers: (AutoNumber | undefined)[] = [];
  while (reader.remaining >= SMALLEST_ENTRY_BYTES) {
    const mask = reader.u32();
    if (mask & Mask.picture) reader.skip(2);
    const isNumbered = mask & Mask.isNumbered ? reader.u16() !== 0 : false;
    const scheme = mask & Mask.scheme ? (SCHEMES[reader.u16()] ?? DEFAULT_NUMBER.scheme) : undefined;
    const number = scheme ? { scheme, start: reader.u16() || 1 } : DEFAULT_NUMBER;
    numbers.push(isNumbered ? number : undefined);
    if (reader.u32() & Mask.characterExtension) reader.skip(4);
    const special = reader.u32();
    skipFields(reader, special, SPECIAL_FIELDS);
    if (special & Mask.smartTags) reader.skip(reader.u32() * 4);
  }
  return numbers;
}
