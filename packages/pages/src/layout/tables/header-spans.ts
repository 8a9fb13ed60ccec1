// Which columns a header stands for, where its text is narrower than they are.
import { type Column, type Entry, type EntryLine, follows, overlap, type Sheet } from "./entries.js";
import { coverage } from "./rulings.js";

/** In ems: how far a header may be from the middle of the columns that it is centred over. */
const OFF_CENTRE = 1;

type Range = Pick<Entry, "from" | "to">;

/** A line of a header, without what it has over the labels of the rows. */
interface Tier {
  readonly heads: readonly Entry[];
  readonly below: readonly EntryLine[];
  readonly sheet: Sheet;
}

/** Widens the entries of the first `length` lines by the surest evidence that each line has. */
export function widenSpanningHeaders(sheet: Sheet, length: number): void {
  const lines = sheet.lines.slice(0, length);
  for (const [at, { entries }] of lines.slice(0, -1).entries()) {
    const tier = { heads: entries.filter(({ from }) => from > 0), below: lines.slice(at + 1), sheet };
    const ranges = byRules(tier) ?? byRepeats(tier) ?? byCentres(tier);
    for (const [index, head] of tier.heads.entries()) {
      const range = ranges[index];
      if (!range || entries.some((other) => other !== head && overlap(other, range))) continue;
      // The middle line of a tall header has the top of that header above it, or the tops of its neighbours.
      const isNarrower = (other: Entry): boolean => other.from === other.to && overlap(other, range);
      if (!lines.slice(0, at).some((line) => line.entries.some(isNarrower))) Object.assign(head, range);
    }
  }
}

/** A short rule under a header shows the columns that it stands for. */
function byRules({ heads, below, sheet }: Tier): (Range | undefined)[] | undefined {
  const ranges = heads.map((head) => {
    const next = below.findIndex(({ entries }) => entries.some((each) => overlap(each, head)));
    const middle = (head.left + head.right) / 2;
    // The header may have a second line above the rule.
    const at = below.findIndex(
      ({ levels }, index) => index <= next + 1 && levels.some(({ from, to }) => from < middle && middle < to),
    );
    const levels = below[at]?.levels ?? [];
    const rule = levels.find(({ from, to }) => from < middle && middle < to);
    // A rule that is drawn column by column is one, if no other header stands on it.
    const parts = levels.filter((level) => level === rule || (heads.length === 1 && level.at === rule?.at));
    const under = sheet.columns.map(({ left, right }) => coverage(parts, left, right) > 0.5);
    const range = { from: Math.min(head.from, under.indexOf(true)), to: Math.max(head.to, under.lastIndexOf(true)) };
    const isShared = below
      .slice(0, at)
      .some(({ entries }) => entries.some((each) => overlap(each, range) && !overlap(each, head)));
    return range.from > 0 && !isShared && !heads.some((other) => other !== head && overlap(other, range))
      ? range
      : undefined;
  });
  return ranges.some(Boolean) ? ranges : undefined;
}

/** Where the same headers come again under each of a line's own, those part the columns evenly. */
function byRepeats({ heads, below, sheet }: Tier): Range[] | undefined {
  if (heads.length < 2 || new Set(heads.map(({ text }) => text)).size < heads.length) return undefined;
  const texts = sheet.columns.map(() => "");
  for (const { entries } of below) for (const { from, text } of entries) texts[from] = text;
  for (let width = 2; width * heads.length < texts.length; width++) {
    const start = texts.length - width * heads.length;
    const ranges = heads.map((_, at) => ({ from: start + at * width, to: start + (at + 1) * width - 1 }));
    const isOwn = ranges.every(
      ({ from, to }, at) => from <= (heads[at] as Entry).from && (heads[at] as Entry).to <= to,
    );
    if (isOwn && texts.slice(start + width).every((text, at) => text && text === texts[start + at])) return ranges;
  }
  return undefined;
}

/** A header takes the most columns in whose middle it stands, up to an upright or the next header. */
function byCentres({ heads, below, sheet: { columns, borders } }: Tier): (Range | undefined)[] {
  const isOpen = (border: number): boolean => borders[border]?.uprights.length === 0;
  const ranges: Range[] = [];
  for (const [at, head] of heads.entries()) {
    let { from: first, to: last } = head;
    while (first > (ranges.at(-1)?.to ?? 0) + 1 && isOpen(first - 1)) first--;
    while (last + 1 < (heads[at + 1]?.from ?? columns.length) && isOpen(last)) last++;
    let range: Range = head;
    for (let { from, to } = head; from >= first && to <= last; ) {
      const offset = ((columns[from] as Column).left + (columns[to] as Column).right - head.left - head.right) / 2;
      if (Math.abs(offset) < OFF_CENTRE * head.line.size) range = { from, to };
      if (offset > 0) from--;
      else to++;
    }
    ranges.push({ from: range.from, to: range.to });
  }
  // The first line of a tall header also stands in the middle of its neighbours, but such lines leave columns out.
  const isWhole =
    ranges.every(({ from, to }, at) => to > from && (at === 0 || from === (ranges[at - 1] as Range).to + 1)) &&
    (heads.length > 1 || ranges[0]?.to === columns.length - 1);
  const goesOn = (head: Entry): boolean =>
    below.some(({ entries }) => entries.some((entry) => overlap(entry, head) && follows(head, entry)));
  return heads.map((head, at) => (head.to > head.from || (isWhole && !goesOn(head)) ? ranges[at] : undefined));
}
