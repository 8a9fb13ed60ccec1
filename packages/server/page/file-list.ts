// The opened files, each with the documents inside it.
import { byId, create, save, sizeText } from "./elements.js";
import { placeOf, propertyOf } from "./facts.js";
import type { InspectedDocument, Inspection } from "./inspection.js";
import type { OpenedFile } from "./opened-file.js";
import { call } from "./requests.js";
import { reporting } from "./status.js";
import { verdictOf } from "./verdict.js";

export interface ListActions {
  choose(opened: OpenedFile, document?: InspectedDocument): void;
  close(opened: OpenedFile): void;
}

const tree = byId("tree");
const list = byId("files");
const items = new Map<OpenedFile, HTMLLIElement>();

tree.onkeydown = (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const entries = [...tree.querySelectorAll<HTMLElement>(".entry")];
  entries[entries.findIndex((entry) => entry.parentElement?.contains(document.activeElement)) + step]?.focus();
};

function entryOf(id: number, name: string, notes: readonly (string | undefined)[], onChoose: () => void): HTMLElement {
  const extension = /\.(\w{1,6})$/.exec(name)?.[1] ?? "file";
  const note = notes.filter(Boolean).join(" · ");
  const entry = create(
    "button",
    { type: "button", class: "entry", title: `${name}\n${note}`, "data-id": String(id) },
    create("span", { class: "extension", "aria-hidden": "true" }, extension.slice(0, 4)),
    create("bdi", {}, name),
    create("small", {}, note),
  );
  entry.onclick = onChoose;
  return entry;
}

function iconButton(kind: string, label: string, onClick: () => void): HTMLElement {
  return Object.assign(create("button", { type: "button", class: kind, "aria-label": label, title: label }), {
    onclick: onClick,
  });
}

function notesOf(shown: InspectedDocument, inspection: Inspection): (string | undefined)[] {
  const folder = placeOf(shown).replace(/[^/\\]*$/, "");
  return [folder, verdictOf(shown, inspection).label, sizeText(shown.size), propertyOf(shown, "dc:title")];
}

function contentsOf(
  opened: OpenedFile,
  inspection: Inspection,
  parent: InspectedDocument,
  actions: ListActions,
): HTMLElement | "" {
  const itemOf = (shown: InspectedDocument): HTMLElement => {
    const { id, name } = shown;
    const entry = entryOf(id, name, notesOf(shown, inspection), () => actions.choose(opened, shown));
    const download = iconButton("download", `Download ${placeOf(shown)}`, () =>
      reporting(name, async () => save(name, await call(`ui/attachment/${id}`, opened))),
    );
    return create("li", {}, create("div", {}, entry, download), contentsOf(opened, inspection, shown, actions));
  };
  return parent.embedded.length > 0 ? create("ul", {}, ...parent.embedded.map(itemOf)) : "";
}

/** Adds the file to the list, or brings its item up to date. */
export function listFile(opened: OpenedFile, actions: ListActions): void {
  const { file, inspection, problem } = opened;
  const notes = inspection
    ? notesOf({ ...inspection.document, size: file.size }, inspection)
    : [problem ? "not read" : "waiting", sizeText(file.size)];
  const item = items.get(opened) ?? list.appendChild(create("li", {}));
  items.set(opened, item);
  item.replaceChildren(
    create(
      "div",
      {},
      entryOf(0, file.name, notes, () => actions.choose(opened)),
      iconButton("close", `Close ${file.name}`, () => actions.close(opened)),
    ),
    inspection ? contentsOf(opened, inspection, inspection.document, actions) : "",
  );
}

/** Returns the last of the files that are left. */
export function unlistFile(opened: OpenedFile): OpenedFile | undefined {
  items.get(opened)?.remove();
  items.delete(opened);
  return [...items.keys()].at(-1);
}

export const isListed = (opened: OpenedFile): boolean => items.has(opened);

export function markCurrent(opened: OpenedFile, id: number): void {
  tree.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const entry = items.get(opened)?.querySelector(`[data-id="${id}"]`);
  entry?.setAttribute("aria-current", "true");
  entry?.scrollIntoView({ block: "nearest" });
}
