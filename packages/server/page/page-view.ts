// A PDF's page beside its content. Choosing a block on either side lights it on both.
import { byId, create, dataUrlOf } from "./elements.js";
import { indexInView, scrollTo } from "./frame.js";
import { call, Refusal, type Submission } from "./requests.js";

const NOT_INSTALLED = 501;

type Box = readonly [left: number, top: number, right: number, bottom: number];

const pane = byId("page-view");
const picture = byId<HTMLImageElement>("page-picture");
const sheet = byId("page-sheet");
const note = byId("page-note");
let active: PageView | undefined;

const boxesOf = (block: HTMLElement): Box[] =>
  (block.dataset.box ?? "").split(",").map((box) => box.trim().split(" ").map(Number) as unknown as Box);

export function clearPageView(): void {
  active = undefined;
  pane.hidden = true;
}

export function showPageView(inside: Document, submission: Submission, id: number): void {
  const pages = [...inside.querySelectorAll<HTMLElement>(".page:has(> .page-info)")];
  if (pages.length === 0) return;
  active = new PageView(inside, pages, async (page) => dataUrlOf(await call(`ui/page/${id}/${page}`, submission)));
  pane.hidden = false;
  pane.classList.remove("unavailable");
  void active.turnTo(0);
}

class PageView {
  readonly #pages: readonly HTMLElement[];
  readonly #draw: (page: number) => Promise<string>;
  readonly #drawn = new Map<number, Promise<string>>();
  #index = -1;
  #chosen: HTMLElement | undefined;
  /** Where this view last scrolled the frame to, which must not turn the page again. */
  #scrolledTo: number | undefined;

  constructor(inside: Document, pages: readonly HTMLElement[], draw: (page: number) => Promise<string>) {
    this.#pages = pages;
    this.#draw = draw;
    inside.body.classList.add("beside-pages");
    inside.addEventListener("click", ({ target }) =>
      this.#choose((target as Element).closest<HTMLElement>("[data-box]")),
    );
    inside.addEventListener("scrollend", () => {
      if (inside.documentElement.scrollTop !== this.#scrolledTo) void this.turnTo(indexInView(pages));
    });
    sheet.onclick = (event) => this.#chooseAt(event);
    byId("page-before").onclick = () => this.#leaf(-1);
    byId("page-after").onclick = () => this.#leaf(1);
  }

  get #info(): DOMStringMap {
    return this.#pages[this.#index]?.querySelector<HTMLElement>(".page-info")?.dataset ?? {};
  }

  async turnTo(index: number): Promise<void> {
    if (index === this.#index || pane.classList.contains("unavailable")) return;
    this.#index = index;
    const { page = index + 1, label = page } = this.#info;
    byId("page-number").textContent = `Page ${page}${label === page ? "" : ` (${label})`}`;
    byId<HTMLButtonElement>("page-before").disabled = index === 0;
    byId<HTMLButtonElement>("page-after").disabled = index === this.#pages.length - 1;
    sheet.hidden = true;
    note.textContent = "Drawing the page";
    const drawing = this.#drawn.get(index) ?? this.#draw(Number(page));
    this.#drawn.set(index, drawing);
    const drawn = await drawing.catch((error: Error) => error);
    if (drawn instanceof Error) this.#drawn.delete(index);
    if (active !== this || index !== this.#index) return;
    note.textContent = drawn instanceof Error ? drawn.message : "";
    if (drawn instanceof Error) {
      pane.classList.toggle("unavailable", drawn instanceof Refusal && drawn.status === NOT_INSTALLED);
      return;
    }
    Object.assign(picture, { src: drawn, alt: `Page ${page}` });
    await picture.decode().catch(() => {});
    if (active !== this || index !== this.#index) return;
    sheet.hidden = false;
    this.#light();
  }

  #scrollTo(element: Element): void {
    scrollTo(element);
    this.#scrolledTo = element.ownerDocument.documentElement.scrollTop;
  }

  #leaf(step: number): void {
    const page = this.#pages[this.#index + step];
    if (!page) return;
    this.#scrollTo(page);
    void this.turnTo(this.#index + step);
  }

  #choose(block: HTMLElement | null | undefined): void {
    if (!block) return;
    this.#chosen?.classList.remove("chosen");
    this.#chosen = block;
    block.classList.add("chosen");
    const index = this.#pages.findIndex((page) => page.contains(block));
    if (index === this.#index) this.#light();
    else if (index >= 0) void this.turnTo(index);
  }

  /** Chooses the innermost block under the pointer. */
  #chooseAt({ clientX, clientY }: MouseEvent): void {
    const shown = picture.getBoundingClientRect();
    const scale = Number(this.#info.width) / shown.width;
    const [x, y] = [(clientX - shown.left) * scale, (clientY - shown.top) * scale];
    const block = [...(this.#pages[this.#index]?.querySelectorAll<HTMLElement>("[data-box]") ?? [])].findLast((each) =>
      boxesOf(each).some(([left, top, right, bottom]) => left <= x && x <= right && top <= y && y <= bottom),
    );
    this.#choose(block);
    if (block) this.#scrollTo(block);
  }

  #light(): void {
    const [width, height] = [Number(this.#info.width), Number(this.#info.height)];
    const block = this.#chosen;
    const lights = (block && this.#pages[this.#index]?.contains(block) ? boxesOf(block) : []).map(
      ([left, top, right, bottom]) => {
        const light = create("div", { class: "lit" });
        const shares = [top / height, 1 - right / width, 1 - bottom / height, left / width];
        light.style.inset = shares.map((share) => `${100 * share}%`).join(" ");
        return light;
      },
    );
    sheet.replaceChildren(picture, ...lights);
    lights[0]?.scrollIntoView({ block: "nearest" });
  }
}
