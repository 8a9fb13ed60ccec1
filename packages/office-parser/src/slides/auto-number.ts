import { formatListNumber } from "@quern/numbering/numbering";

/** How a paragraph is numbered. The scheme is one of DrawingML's (ST_TextAutonumberScheme). */
export interface AutoNumber {
  readonly scheme: string;
  readonly start: number;
}

const SCHEME = /^(.*?)(ParenBoth|ParenR|DbPeriod|Period|Minus|Plain)?$/;

const DIGITS: ReadonlyMap<string, string> = new Map([
  ["alphaLc", "lowerLetter"],
  ["alphaUc", "upperLetter"],
  ["romanLc", "lowerRoman"],
  ["romanUc", "upperRoman"],
  ["arabicDb", "decimalFullWidth"],
  ["arabic1", "arabicAlpha"],
  ["arabic2", "arabicAbjad"],
  ["hebrew2", "hebrew2"],
  ["circleNumDb", "decimalEnclosedCircle"],
  ["circleNumWdWhite", "decimalEnclosedCircle"],
  ["circleNumWdBlack", "decimalEnclosedCircle"],
  ["ea1Chs", "chineseCounting"],
  ["ea1Cht", "taiwaneseCounting"],
  ["ea1JpnChs", "japaneseCounting"],
  ["ea1JpnKor", "japaneseCounting"],
  ["thaiAlpha", "thaiLetters"],
  ["thaiNum", "thaiNumbers"],
  ["hindiNum", "hindiNumbers"],
]);

const PUNCTUATION: Readonly<Record<string, string>> = {
  ParenBoth: "(#)",
  ParenR: "#)",
  DbPeriod: "#．",
  Period: "#.",
  Minus: "#-",
  Plain: "#",
};

/** The marker as the slide shows it, such as "(iv)". */
export function autoNumberMarker(scheme: string, number: number): string {
  const [, digits = "", punctuation = "Period"] = SCHEME.exec(scheme) ?? [];
  return (PUNCTUATION[punctuation] ?? "#").replace("#", formatListNumber(number, DIGITS.get(digits) ?? "decimal"));
}
