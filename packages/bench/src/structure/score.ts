// Compares the structure found in one document with its truth.
import type { Block, Cell, Structure, Table } from "./structure.js";
import { DISTINCTIVE_LETTERS, isSameTitle, lettersOf, OPENING_LETTERS, openingOf, startAlike } from "./wording.js";

export interface Tally {
  readonly right: number;
  readonly missed: readonly Block[];
  readonly spurious: readonly Block[];
  /** Headings and list items: how many levels were compared, and those that differ. */
  readonly levels?: { readonly compared: number; readonly wrong: readonly Block[] };
  /** Headings: those found that the bookmarks can neither confirm nor refute. */
  readonly unjudged?: number;
}

export const KINDS = ["headings", "items", "tables", "paragraphs"] as const;
export type Kind = (typeof KINDS)[number];

/** Headings that documents commonly have without a bookmark. */
const UNBOOKMARKED = /^(?:(?:tableof)?contents|listof\w+|abstract|references|bibliography|index|acknowledge?ments?)$/;

interface Matching {
  /** In the truth's order, without the optional blocks. */
  readonly pairs: (readonly [wanted: Block, found: Block])[];
  readonly missed: Block[];
  readonly spurious: Block[];
}

function match(wanted: readonly Block[], found: readonly Block[], isSame: (a: string, b: string) => boolean): Matching {
  const matching: Matching = { pairs: [], missed: [], spurious: [...found] };
  for (const block of wanted.toSorted((a, b) => Number(a.isOptional ?? 0) - Number(b.isOptional ?? 0))) {
    const at = matching.spurious.findIndex(({ page, text }) => page === block.page && isSame(block.text, text));
    const [partner] = at < 0 ? [] : matching.spurious.splice(at, 1);
    if (block.isOptional) continue;
    if (partner) matching.pairs.push([block, partner]);
    else matching.missed.push(block);
  }
  return matching;
}

const levelOf = (block: Block): number => block.level ?? 1;

/**
 * Bookmarks start after the title and stop at some depth. So a heading without one is not judged if it stands on the
 * first bookmarked page before any that has one, or if Quern puts it deeper than all that have one.
 */
function scoreHeadings(wanted: readonly Block[], found: readonly Block[]): Tally {
  const { pairs, missed, spurious } = match(wanted, found, isSameTitle);
  const deepest = pairs.length > 0 ? Math.max(...pairs.map(([, partner]) => levelOf(partner))) : Infinity;
  const firstPage = Math.min(...wanted.map(({ page }) => page));
  const firstMatch = Math.min(...pairs.map(([, partner]) => found.indexOf(partner)));
  const judged = spurious.filter(
    (heading) =>
      levelOf(heading) <= deepest &&
      (heading.page > firstPage || found.indexOf(heading) > firstMatch) &&
      !UNBOOKMARKED.test(lettersOf(heading.text)),
  );
  // A bookmark that is worded otherwise than its page, or whose title runs into the text, stands for one heading there.
  for (const { isOptional, page, text } of wanted) {
    if (!isOptional || found.some((heading) => heading.page === page && isSameTitle(heading.text, text))) continue;
    const at = judged.findIndex((heading) => heading.page === page);
    if (at >= 0) judged.splice(at, 1);
  }
  // Only the step from one heading to the next is compared (deeper, same or higher), since a title shifts all levels.
  const wrong = pairs.flatMap(([heading, partner], index) => {
    const before = pairs[index - 1];
    if (!before) return [];
    const [step, foundStep] = [levelOf(heading) - levelOf(before[0]), levelOf(partner) - levelOf(before[1])];
    if (Math.sign(step) === Math.sign(foundStep)) return [];
    const levels = `${before[1].level} to ${partner.level}, for ${before[0].level} to ${heading.level}`;
    return [{ page: heading.page, text: `(${levels}) ${heading.text}` }];
  });
  const levels = { compared: Math.max(pairs.length - 1, 0), wrong };
  return { right: pairs.length, missed, spurious: judged, levels, unjudged: spurious.length - judged.length };
}

function scoreItems(wanted: readonly Block[], found: readonly Block[]): Tally {
  const { pairs, missed, spurious } = match(wanted, found, startAlike);
  const wrong = pairs
    .filter(([item, partner]) => item.level !== partner.level)
    .map(([item, partner]) => ({ page: item.page, text: `(${partner.level}, for ${item.level}) ${item.text}` }));
  return { right: pairs.length, missed, spurious, levels: { compared: pairs.length, wrong } };
}

/** A break is spurious only inside a tagged paragraph: the tags say nothing of running heads, code or labels. */
function scoreParagraphs(wanted: readonly Block[], found: readonly Block[]): Tally {
  const { pairs, missed, spurious } = match(wanted, found, startAlike);
  const insides = wanted.map(({ page, text }) => ({ page, letters: lettersOf(text).slice(1) }));
  const isInside = ({ page, text }: Block): boolean => {
    const opening = openingOf(text);
    if (opening.length < DISTINCTIVE_LETTERS) return false;
    // A text shorter than an opening can only be the end of a paragraph. Elsewhere in one, it is merely quoted.
    const isIn = (letters: string): boolean =>
      opening.length < OPENING_LETTERS ? letters.endsWith(opening) : letters.includes(opening);
    return insides.some((inside) => inside.page === page && isIn(inside.letters));
  };
  return { right: pairs.length, missed, spurious: spurious.filter(isInside) };
}

/** Each filled cell with its nearest filled neighbours to the right and below: the measure of ICDAR 2013. */
function relationsOf({ page, cells, isOptional = false }: Table): Block[] {
  const keyOf = (text: string): string => lettersOf(text) || text.replace(/\s/g, "").replace(/\p{Pd}|−/gu, "-");
  const filled = cells.map((cell) => ({ ...cell, text: keyOf(cell.text) })).filter(({ text }) => text);
  const byColumn = filled.toSorted((a, b) => a.left - b.left);
  return filled.flatMap((cell) => {
    const [beside, below] = [new Set<Cell | undefined>(), new Set<Cell | undefined>()];
    for (let row = cell.top; row <= cell.bottom; row++)
      beside.add(byColumn.find((other) => other.left > cell.right && other.top <= row && row <= other.bottom));
    for (let column = cell.left; column <= cell.right; column++)
      below.add(filled.find((other) => other.top > cell.bottom && other.left <= column && column <= other.right));
    const name = (way: string, others: Set<Cell | undefined>): Block[] =>
      [...others].flatMap((other) => (other ? [{ page, isOptional, text: `${cell.text} ${way} ${other.text}` }] : []));
    return [...name(">", beside), ...name("v", below)];
  });
}

function scoreTables(wanted: readonly Table[], found: readonly Table[]): Tally {
  const { pairs, missed, spurious } = match(wanted.flatMap(relationsOf), found.flatMap(relationsOf), (a, b) => a === b);
  return { right: pairs.length, missed, spurious };
}

/** A kind of which the truth has nothing is left out: the document may have it, but not marked. */
export function score(truth: Structure, found: Structure): Partial<Record<Kind, Tally>> {
  const tallies: Record<Kind, Tally> = {
    headings: scoreHeadings(truth.headings, found.headings),
    items: scoreItems(truth.items, found.items),
    tables: scoreTables(truth.tables, found.tables),
    paragraphs: scoreParagraphs(truth.paragraphs, found.paragraphs),
  };
  return Object.fromEntries(Object.entries(tallies).filter(([, { right, missed }]) => right + missed.length > 0));
}
