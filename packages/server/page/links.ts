// Follows the links of the frame, whose targets are in their titles.
import { addressesOf } from "./content.js";
import { scrollTo } from "./frame.js";
import type { InspectedDocument } from "./inspection.js";
import { setStatus } from "./status.js";

const OUTSIDE = /^(?:https?:\/\/|mailto:)/i;
const PAGE_ID = /page-id=(?:\{|%7B)?([\da-f-]{36})/i;
/** `onenote:path/Section.one#Title&...`, where either part may be absent. */
const ONENOTE_NAMES = /^onenote:(?:[^#]*[\\/])?(?:([^#\\/]+)\.one)?(?:#([^&]*))?/i;

function decoded(text = ""): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function placeOf(target: string, inside: Document): Element | null | undefined {
  if (target.startsWith("#")) {
    const name = decoded(target.slice(1));
    return inside.getElementById(name) ?? inside.getElementsByName(name)[0];
  }
  const [, section, title] = ONENOTE_NAMES.exec(target) ?? [];
  const sections = [...inside.querySelectorAll("section.section")];
  const named = sections.find((each) => each.firstElementChild?.textContent === decoded(section));
  const pages = [...(named ?? inside).querySelectorAll<HTMLElement>("header[data-title]")];
  return (
    inside.getElementById(PAGE_ID.exec(target)?.[1]?.toUpperCase() ?? "") ??
    pages.find((page) => title && page.dataset.title === decoded(title)) ??
    named
  );
}

export function followLinks(
  inside: Document,
  shown: InspectedDocument,
  onChoose: (document: InspectedDocument) => void,
): void {
  const follow = (event: Event): void => {
    const target = (event.target as Element).closest('[role="link"]')?.getAttribute("title");
    if (!target) return;
    const [embedded, place] = [addressesOf(shown).get(target), placeOf(target, inside)];
    setStatus("");
    if (embedded) onChoose(embedded);
    else if (place) scrollTo(place);
    else if (OUTSIDE.test(target)) window.open(target, "_blank", "noopener,noreferrer");
    else setStatus(`That link leads to something that is not shown here: ${decoded(target)}`);
  };
  inside.addEventListener("click", follow);
  inside.addEventListener("keydown", (event) => event.key === "Enter" && follow(event));
}
