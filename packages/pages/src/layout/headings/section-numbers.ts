// The numbers that headings start with.

export interface SectionNumber {
  /** Numbers of one family and depth are of one level: "3.1" and "4.2", or "(a)" and "(b)". */
  readonly family: string;
  /** How many parts it has. */
  readonly depth: number;
  /** Of its text, with the space after it. */
  readonly length: number;
}

export const DECIMAL = "decimal";
const CHAPTER =
  "chapter|kapitel|chapitre|cap[ií]tulo|capitolo|hoofdstuk|rozdział|глава|appendix|annexe?|anhang|ap[eé]ndice|anexo|приложение";
const PART = "part|teil|partie|parte|часть|title|book";
const SECTION = "section|article|artikel|art[ií]culo|статья|раздел|abschnitt";
const COUNT = String.raw`(?:\d{1,3}|[IVXLC]{1,7}|[A-Z])(?![\p{L}\d]|\.\d)`;
const named = (names: string): RegExp => new RegExp(`^(?:${names}) ${COUNT}[.:]?(?: [–—-])? ?`, "iu");

const FAMILIES: readonly (readonly [family: string, pattern: RegExp])[] = [
  [
    DECIMAL,
    /^(?:§ ?)?(?:\d{1,2}(?:\.\d{1,3}){0,5}|[A-Z](?:\.\d{1,2}){1,5})(?:\.? |\.(?=\p{L}{2})|(?<=\.\d+)(?=[^\0-\u2e7f]))/u,
  ],
  ["part", named(PART)],
  ["chapter", named(CHAPTER)],
  ["section", named(SECTION)],
  ["chapter", /^(?:第 ?[\d一二三四五六七八九十百]{1,4} ?章|제 ?\d{1,3} ?장) ?/],
  ["section", /^(?:第 ?[\d一二三四五六七八九十百]{1,4} ?[节節]|제 ?\d{1,3} ?절) ?/],
  ["I.", /^[IVX]{1,5}\. /],
  ["A.", /^[A-Z][.)] /],
  ["一、", /^[一二三四五六七八九十]{1,3}、 ?/],
  ["(一)", /^[(（][一二三四五六七八九十]{1,3}[)）] ?/],
  ["1、", /^\d{1,2}、 ?/],
  ["(1)", /^[(（]?\d{1,2}[)）] ?/],
  ["(a)", /^(?:\( ?[a-z] ?\)|[a-z][.)]) /],
];

/** What all of them start with, so that most texts need one test. */
const MAY_BE_NUMBERED =
  /^(?:[\d§(（第제一二三四五六七八九十]|[A-Za-z]{1,5}[.)]|\S{4,10} [\dA-Za-z][\dIVXLCivxlc]*(?![a-z]))/;

export function sectionNumberOf(text: string): SectionNumber | undefined {
  if (!MAY_BE_NUMBERED.test(text)) return undefined;
  for (const [family, pattern] of FAMILIES) {
    const number = pattern.exec(text)?.[0];
    if (!number) continue;
    // "2.0" is the same as "2".
    const depth = family === DECIMAL ? (number.replace(/\.0\b/, "").match(/\d+|[A-Z]/g)?.length ?? 1) : 1;
    return { family, depth, length: number.length };
  }
  return undefined;
}
