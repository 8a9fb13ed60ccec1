// The stage that takes a page's running heads, feet and numbers out of its text, by comparing it with the pages around it.
import { type Box, turn } from "../../geometry.js";
import type { Span } from "../../span.js";
import { spansIn } from "../../tags.js";
import { type Role, TextBlock } from "../blocks.js";
import type { Fragment } from "../fragment.js";
import { hasRightToLeft, Line, linesOf, readsRightToLeft } from "../line.js";
import type { Direction, PageContent } from "../page.js";
import { type EdgeLine, endLines, sideLines } from "./edge-lines.js";
import { furnitureAmong, type Standing } from "./end-lines.js";
import { RecentPages } from "./recent-pages.js";
import { sideHeadsAmong, stampsIn } from "./side-margins.js";

/** The lines at a page's edges, and the page in the frame of their text. */
export interface PageEdges {
  readonly box: Box;
  readonly top: readonly EdgeLine[];
  readonly bottom: readonly EdgeLine[];
  readonly beside: readonly EdgeLine[];
}

/** A page's furniture, and what is left of its text. */
export interface Furnished {
  readonly heads: TextBlock[];
  readonly feet: TextBlock[];
  readonly directions: readonly Direction[];
}

export class FurnitureFinder {
  readonly #recent = new RecentPages();

  /** Call for each page as it is read, some pages ahead of `take`. */
  note(page: PageContent, directions: readonly Direction[]): PageEdges {
    // A table that is turned on its page leaves the running head upright.
    const { angle = 0, fragments = [] } = directions.find((each) => each.angle === 0) ?? directions[0] ?? {};
    const box = turn(page.box, -angle);
    const [top, bottom, beside] = [
      endLines(fragments, box, "top"),
      endLines(fragments, box, "bottom"),
      sideLines(fragments, box),
    ];
    this.#recent.add(page.number, top.concat(bottom, beside));
    return { box, top, bottom, beside };
  }

  take(
    page: PageContent,
    { box, top, bottom, beside }: PageEdges,
    directions: readonly Direction[],
    bodySize: number,
  ): Furnished {
    const evidence = { number: page.number, box, bodySize, recent: this.#recent, standingOf: standingOn(page) };
    const taken = new Set<Fragment>();
    const blocksOf = (lines: readonly EdgeLine[], role: Role): TextBlock[] =>
      lines.flatMap((line) => {
        if (line.fragments.some((fragment) => taken.has(fragment))) return [];
        for (const fragment of line.fragments) taken.add(fragment);
        return partsOf(line, role, page.number);
      });
    const heads = blocksOf(furnitureAmong(top, evidence), "header");
    const feet = blocksOf(furnitureAmong(bottom, evidence).reverse(), "footer");
    if (beside.length > 0) heads.push(...blocksOf(sideHeadsAmong(beside, box), "header"));
    for (const lines of [top, bottom, beside]) for (const line of lines) line.forgetPage();

    for (const turned of directions.slice(1)) {
      const main = directions[0] as Direction;
      const stamps = stampsIn(turned, main, turn(page.box, -main.angle));
      for (const stamp of stamps) taken.add(stamp);
      // As a running head, a stamp that every page has comes only once in Markdown.
      for (const line of linesOf(stamps, false))
        feet.push(TextBlock.as(this.#recent.count > 1 ? "header" : "margin-note", [line]));
    }
    if (taken.size === 0) return { heads, feet, directions };
    const gone = [...taken];
    const rest = directions.map(({ angle, fragments }) => ({
      angle,
      fragments: fragments.filter((each) => !gone.includes(each)),
    }));
    return { heads, feet, directions: rest.filter(({ fragments }) => fragments.length > 0) };
  }
}

function standingOn({ tags }: PageContent): ((span: Span) => Standing) | undefined {
  if (!tags) return undefined;
  const tagged = new Set(spansIn(tags));
  const structured = new Set(
    spansIn(tags.filter((tag) => (tag.kind === "paragraph" ? tag.item : tag.kind !== "figure"))),
  );
  return (span) => (structured.has(span) ? "structure" : tagged.has(span) ? "unknown" : "artifact");
}

/** A block for each part of a line, since facing pages swap them; and its page number apart, where that is sure. */
function partsOf(line: EdgeLine, role: Role, page: number): TextBlock[] {
  const rightToLeft = readsRightToLeft(line.fragments);
  if (line.isNumber) return [TextBlock.as("page-number", [Line.of(line.fragments, rightToLeft)])];
  const parts = line.fragments.flatMap((fragment, index) => {
    const whole = Line.of([fragment], rightToLeft);
    const sure = line.numbers.find(
      (number) =>
        number.fragment === index &&
        (number.countsPages || number.labelled || (number.value === page && number.isWhole)),
    );
    if (!sure || hasRightToLeft(fragment.spans)) return TextBlock.as(role, [whole]);
    const [head, rest] = whole.split(sure.start);
    const [number, tail] = rest.split(sure.end - sure.start);
    const own = [head, number, tail].filter(({ text }) => text);
    return own.map((part) => TextBlock.as(part === number ? "page-number" : role, [part]));
  });
  return rightToLeft ? parts.reverse() : parts;
}
