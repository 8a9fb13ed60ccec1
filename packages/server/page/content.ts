// Turns a document's HTML into what the frame shows. A parsed document is inert: nothing in it loads or runs.
import { create } from "./elements.js";
import type { InspectedDocument } from "./inspection.js";

const EMBEDDED = "embedded:";
/** A cell of no more characters, such as a date or an amount, is never broken. */
const SHORT_CELL = 24;
/** A table of more rows keeps its first in view, even where that is not marked as a header. */
const LONG_TABLE = 12;

export interface Content {
  readonly body: HTMLElement;
  readonly isEmpty: boolean;
  /** How many of its pictures there was no room for. */
  readonly picturesLeftOut: number;
}

/** The documents inside one, by the addresses that its links and pictures give them. */
export function addressesOf({ path, embedded }: InspectedDocument): Map<string, InspectedDocument> {
  return new Map(embedded.map((each) => [EMBEDDED + each.path.slice(path.length + 1), each]));
}

export function contentOf(shown: InspectedDocument): Content {
  const { body } = new DOMParser().parseFromString(shown.html, "text/html");
  const picturesLeftOut = placePictures(body, addressesOf(shown));
  for (const link of body.querySelectorAll("a[href]")) {
    // The frame goes nowhere: the page follows its links.
    link.setAttribute("title", link.getAttribute("href") ?? "");
    link.setAttribute("role", "link");
    link.setAttribute("tabindex", "0");
    link.removeAttribute("href");
  }
  for (const formula of body.querySelectorAll("math:empty")) {
    formula.replaceWith(create("code", {}, formula.getAttribute("alttext") ?? ""));
  }
  for (const table of body.querySelectorAll("table")) shapeTable(table);
  if (shown.picture) body.prepend(create("img", { src: shown.picture, alt: shown.name }));
  const isEmpty = !body.textContent?.trim() && !body.querySelector("img");
  if (shown.isCut) body.append(create("p", { class: "missing" }, "The rest is not shown."));
  return { body, isEmpty, picturesLeftOut };
}

function placePictures(body: HTMLElement, embedded: ReadonlyMap<string, InspectedDocument>): number {
  let leftOut = 0;
  for (const image of body.querySelectorAll("img")) {
    const address = image.getAttribute("src") ?? "";
    const target = embedded.get(address);
    if (target?.picture) {
      image.src = target.picture;
      continue;
    }
    if (target?.isPictureLeftOut) leftOut++;
    const elsewhere = /^https?:/i.test(address) ? "it is on the web" : "it is not in the file";
    const reason = !target
      ? elsewhere
      : target.isPictureLeftOut
        ? "choose it to see it"
        : "browsers cannot show its type";
    const text = `[${image.alt || target?.name || "picture"}: not shown, ${reason}]`;
    image.replaceWith(create(target ? "a" : "span", { class: "missing", ...(target && { href: address }) }, text));
  }
  return leftOut;
}

function shapeTable(table: HTMLTableElement): void {
  const rows = [...table.rows];
  for (const cell of rows.flatMap((row) => [...row.cells])) {
    cell.classList.add((cell.textContent ?? "").trim().length <= SHORT_CELL ? "short" : "long");
  }
  const [first] = rows;
  if (first && (rows.length > LONG_TABLE || first.querySelector("th"))) (table.tHead ?? first).classList.add("pinned");
}
