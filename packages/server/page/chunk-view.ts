import { byId, counted, create } from "./elements.js";
import type { ShownChunks } from "./inspection.js";
import { call, type Submission } from "./requests.js";

const form = byId<HTMLFormElement>("chunk-form");
const list = byId("chunk-list");
const summary = byId("chunk-summary");
let latest: object | undefined;

function itemOf({ text, headings, pages, path }: ShownChunks["chunks"][number]): HTMLLIElement {
  const onPages = pages.length > 1 ? `pages ${pages[0]} to ${pages.at(-1)}` : pages.length > 0 && `page ${pages[0]}`;
  const facts = [path, headings.join(" › "), onPages, counted(text.length, "character")];
  return create("li", {}, create("small", {}, facts.filter(Boolean).join(" · ")), create("pre", { dir: "auto" }, text));
}

/** Empties the view, and returns what fills it with the chunks of the document `id`, once. */
export function prepareChunks(submission: Submission, id: number): () => void {
  const load = async (): Promise<void> => {
    const query = new URLSearchParams(
      [...form.querySelectorAll<HTMLInputElement>("[name]")].map(({ name, value }) => [name, value]),
    );
    latest = query;
    list.replaceChildren();
    summary.textContent = "Cutting the chunks";
    try {
      const { chunks, isCut }: ShownChunks = JSON.parse(
        await (await call(`ui/chunks/${id}?${query}`, submission)).text(),
      );
      if (latest !== query) return;
      const count = counted(chunks.length, "chunk");
      summary.textContent = isCut
        ? `The first ${count}. PUT /chunks gives them all.`
        : `${count}, as PUT /chunks?${query} gives them.`;
      list.replaceChildren(...chunks.map(itemOf));
    } catch (error) {
      if (latest === query) summary.textContent = (error as Error).message;
    }
  };
  latest = undefined;
  form.onsubmit = (event) => {
    event.preventDefault();
    void load();
  };
  return () => void (latest ?? load());
}
