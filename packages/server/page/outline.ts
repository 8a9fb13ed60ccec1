// The list to move through a document by: its sections and headings, or failing those its pages.
import { byId, create } from "./elements.js";
import { indexInView, scrollTo } from "./frame.js";

const DEEPEST_INDENT = 6;

interface Entry {
  readonly element: Element;
  readonly text: string;
  readonly level: number;
}

/** A notebook's groups, sections and pages are all h1, and get their levels from where they stand. */
function levelOf(heading: Element): number {
  let level = Number(heading.tagName.charAt(1));
  const page = heading.closest(".page")?.querySelector<HTMLElement>(":scope > header[data-level]");
  if (page) level += Number(page.dataset.level) || 1;
  for (let at = heading.parentElement; at; at = at.parentElement) {
    if (at.matches("section.section, section.group")) level++;
  }
  return level;
}

function entriesOf({ body }: Document): Entry[] {
  const headings = [...body.querySelectorAll("h1, h2, h3, h4, h5, h6")]
    .map((element) => ({ element, text: element.textContent?.trim() ?? "", level: levelOf(element) }))
    .filter(({ text }) => text);
  const pages = [...body.querySelectorAll(".page")];
  if (headings.length > 1 || pages.length < 2) return headings;
  return pages.map((element, index) => ({ element, text: `Page ${index + 1}`, level: 1 }));
}

/** On a phone the outline stands above the content, which it must not push or scroll out of view. */
const isBesideContent = (): boolean => matchMedia("(min-width: 50rem)").matches;
byId<HTMLDetailsElement>("outline").open = isBesideContent();

export function clearOutline(): void {
  byId("outline").hidden = true;
  byId("outline-list").replaceChildren();
}

/** `onMove` is called before the frame is scrolled, which must then be in view. */
export function showOutline(inside: Document, onMove: () => void): void {
  const entries = entriesOf(inside);
  if (entries.length < 2) return;
  const top = entries.reduce((least, { level }) => Math.min(least, level), Infinity);
  let current: HTMLElement | undefined;
  const mark = (button: HTMLElement | undefined): void => {
    current?.removeAttribute("aria-current");
    current = button;
    current?.setAttribute("aria-current", "location");
  };
  /** An entry near the end cannot reach the top of the view, and stays marked until the reader scrolls on. */
  let chosenAt: number | undefined;
  const buttons = entries.map(({ element, text, level }) => {
    const button = create("button", { type: "button", dir: "auto", title: text }, text);
    button.dataset.level = String(Math.min(level - top, DEEPEST_INDENT));
    button.style.setProperty("--indent", button.dataset.level);
    button.onclick = () => {
      onMove();
      scrollTo(element);
      chosenAt = inside.documentElement.scrollTop;
      mark(button);
    };
    return button;
  });
  for (const button of buttons) byId("outline-list").append(create("li", {}, button));
  byId("outline").hidden = false;
  const elements = entries.map(({ element }) => element);
  mark(buttons[0]);
  inside.addEventListener("scrollend", () => {
    if (inside.documentElement.scrollTop === chosenAt) return;
    mark(buttons[indexInView(elements)]);
    if (isBesideContent()) current?.scrollIntoView({ block: "nearest" });
  });
}
