// From the order in which characters stand on a line to the order in which they are read: UAX #9, backwards.

const RIGHT_TO_LEFT = /[\u0590-\u065f\u066d-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const LETTER = /\p{L}/u;
const DIGIT = /[\d\u0660-\u0669\u06f0-\u06f9]/;
const MARK = /\p{M}/u;
const NUMBER_SEPARATOR = /[.,:/+\-\u066b\u066c]/;
const NUMBER_TERMINATOR = /[#$%°£¥€₪\u066a]/;
const OPENING = "([{«";
const CLOSING = ")]}»";

type Direction = "left" | "right" | "number" | "neutral";

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text.charAt(0));
}

export function reverseCharacters(text: string): string {
  return [...text].reverse().join("");
}

/** The count of right-to-left letters, each with that weight, less the count of other letters. */
export function rightToLeftBalance(text: string, weight = 1): number {
  let balance = 0;
  for (const character of text) balance += RIGHT_TO_LEFT.test(character) ? weight : LETTER.test(character) ? -1 : 0;
  return balance;
}

/** Puts `items`, one character each, from left-to-right order into reading order. Brackets are turned to match. */
export function inLogicalOrder<T extends { character: string }>(items: readonly T[], rightToLeft: boolean): T[] {
  const levels = levelsOf(
    items.map(({ character }) => character),
    rightToLeft,
  );
  const placed = items.map((item, index) => ({ item, level: levels[index] as number }));
  for (const level of [2, 1]) {
    for (let start = 0; start < placed.length; start++) {
      let end = start;
      while ((placed[end]?.level ?? 0) >= level) end++;
      for (const [offset, each] of placed.slice(start, end).reverse().entries()) placed[start + offset] = each;
      start = end;
    }
  }
  turnBrackets(placed.filter(({ level }) => level === 1).map(({ item }) => item));
  return placed.map(({ item }) => item);
}

function directionsOf(characters: readonly string[]): Direction[] {
  const directions: Direction[] = [];
  for (const character of characters) {
    if (RIGHT_TO_LEFT.test(character)) directions.push("right");
    else if (DIGIT.test(character)) directions.push("number");
    else if (MARK.test(character)) directions.push(directions.at(-1) ?? "neutral");
    else directions.push(LETTER.test(character) ? "left" : "neutral");
  }
  return directions.map((direction, at) => {
    const [before, after] = [directions[at - 1] === "number", directions[at + 1] === "number"];
    const character = characters[at] as string;
    if (before && after && NUMBER_SEPARATOR.test(character)) return "number";
    return (before || after) && NUMBER_TERMINATOR.test(character) ? "number" : direction;
  });
}

/** 0 and 2 run from left to right, and 1 from right to left. */
function levelsOf(characters: readonly string[], rightToLeft: boolean): number[] {
  const base: Direction = rightToLeft ? "right" : "left";
  const raw = directionsOf(characters);
  // A number goes with Latin text that it follows, and otherwise with right-to-left text beside it.
  const [letterBefore, letterAfter] = neighbours(raw, base, (each) => each === "left" || each === "right");
  const sides = raw.map((direction, at): Direction => {
    if (direction !== "number") return direction;
    if (rightToLeft) return letterBefore[at] === "left" ? "left" : "right";
    return letterBefore[at] === "right" && letterAfter[at] === "right" ? "right" : "left";
  });
  const [before, after] = neighbours(sides, base, (each) => each !== "neutral");
  return sides.map((side, at) => {
    const resolved = side !== "neutral" ? side : before[at] === after[at] ? before[at] : base;
    if (resolved === "left") return rightToLeft ? 2 : 0;
    return raw[at] === "number" ? 2 : 1;
  });
}

/** For each place, the nearest direction that counts on its left, and on its right. */
function neighbours(
  directions: readonly Direction[],
  edge: Direction,
  counts: (direction: Direction) => boolean,
): [Direction[], Direction[]] {
  const sweep = (list: readonly Direction[]): Direction[] => {
    let latest = edge;
    return list.map((direction) => {
      if (counts(direction)) latest = direction;
      return latest;
    });
  };
  return [sweep(directions), sweep(directions.toReversed()).reverse()];
}

/** Some writers map a mirrored bracket to the character that was typed, and others to the one that it looks like. */
function turnBrackets(items: { character: string }[]): void {
  const brackets = items.filter(({ character }) => OPENING.includes(character) || CLOSING.includes(character));
  const [first, last] = [brackets[0]?.character ?? "(", brackets.at(-1)?.character ?? ")"];
  if (!CLOSING.includes(first) || !OPENING.includes(last)) return;
  for (const bracket of brackets) {
    bracket.character = (CLOSING + OPENING).charAt((OPENING + CLOSING).indexOf(bracket.character));
  }
}
