// The views of one document.
import { prepareChunks } from "./chunk-view.js";
import { contentOf } from "./content.js";
import { byId, counted, create, save, sizeText } from "./elements.js";
import { factsOf, placeOf } from "./facts.js";
import { frameOf } from "./frame.js";
import type { InspectedDocument, Inspection } from "./inspection.js";
import { followLinks } from "./links.js";
import type { OpenedFile } from "./opened-file.js";
import { clearOutline, showOutline } from "./outline.js";
import { clearPageView, showPageView } from "./page-view.js";
import { call } from "./requests.js";
import { ask, reporting } from "./status.js";
import { offerTabs, selectTab, type View } from "./tabs.js";
import { isLocked, lockedPartsOf, verdictOf } from "./verdict.js";

export interface ViewerActions {
  choose(document: InspectedDocument): void;
  unlock(password: string): void;
  /** Lets the frame take dropped and pasted files, as the page does. */
  acceptFiles(inside: Document): void;
}

function showNotice(text: string, isProblem: boolean): void {
  const notice = byId("notice");
  notice.textContent = text;
  notice.hidden = !text;
  notice.classList.toggle("problem", isProblem);
}

/** A name and a message, for a file that has no views yet, or none at all. */
export function showOnly(name: string, message = "", isProblem = false): void {
  byId("name").textContent = name;
  byId("kind").textContent = "";
  byId("facts").replaceChildren();
  byId("frame").replaceChildren();
  byId("views").hidden = byId("password-form").hidden = true;
  showNotice(message, isProblem);
  clearOutline();
  clearPageView();
}

export function showDocument(
  opened: OpenedFile,
  inspection: Inspection,
  shown: InspectedDocument,
  actions: ViewerActions,
): void {
  const { id, name, type, size, markdown, warnings, embedded, isCut } = shown;
  const { body, isEmpty, picturesLeftOut } = contentOf(shown);
  const verdict = verdictOf(shown, inspection);
  const notes = [
    verdict.text,
    isCut && "It is long, so only its start is shown. Under Markdown you can save all of it.",
    picturesLeftOut > 0 && `There is no room here for ${counted(picturesLeftOut, "picture")}. Choose one to see it.`,
    id === 0 && inspection.hasMoreFiles && "It holds more files than the list can show.",
  ];
  showOnly(placeOf(shown), notes.filter(Boolean).join(" "), verdict.isProblem);
  byId("kind").textContent = `${sizeText(size ?? (id === 0 ? opened.file.size : undefined))} · ${type}`;
  byId("facts").replaceChildren(...factsOf(shown));
  const isShut = isLocked(shown) && isEmpty && embedded.length === 0;
  askForPassword(opened, shown, isShut, actions);
  if (isShut) return;

  const isPdf = type.startsWith("application/pdf");
  const hasContent = !isEmpty || (isPdf && shown.html.includes("page-info"));
  const onLoad = (inside: Document): void => {
    actions.acceptFiles(inside);
    followLinks(inside, shown, actions.choose);
    showOutline(inside, () => selectTab("content"));
    if (isPdf) showPageView(inside, opened, id);
  };
  if (hasContent) byId("frame").append(frameOf(body, name, onLoad));
  showMarkdown(opened, shown);
  showDetails(shown);
  const loadChunks = prepareChunks(opened, id);
  const hasText = Boolean(markdown) || embedded.length > 0;
  const offered = {
    content: hasContent,
    metadata: true,
    markdown: hasText,
    chunks: hasText,
    warnings: warnings.length > 0,
  };
  offerTabs(
    (Object.keys(offered) as View[]).filter((view) => offered[view]),
    (view) => view === "chunks" && loadChunks(),
  );
  byId("views").hidden = false;
}

function askForPassword(
  opened: OpenedFile,
  shown: InspectedDocument,
  isShut: boolean,
  { unlock }: ViewerActions,
): void {
  const [part] = lockedPartsOf(shown);
  if (!part) return;
  const hasTried = opened.passwords.length > 0;
  const partName =
    part === shown ? (part.warnings.find((each) => each.wantsPassword)?.where ?? "A part of it") : placeOf(part);
  const ofWhole = hasTried && shown.id === 0 ? "That password is wrong. Try again:" : "This file needs a password:";
  const ofPart = `${partName} needs ${hasTried ? "another" : "a"} password:`;
  const field = ask("password-form", isShut ? ofWhole : ofPart, unlock);
  if (isShut || shown.id === 0) field.focus();
}

function showMarkdown(opened: OpenedFile, { id, name, markdown, isCut }: InspectedDocument): void {
  byId("markdown-text").textContent = markdown + (isCut ? "\n[The rest is not shown.]" : "");
  const copy = byId("copy-markdown");
  // A page that came by plain HTTP from another machine has no clipboard.
  copy.hidden = !navigator.clipboard || !markdown;
  copy.textContent = isCut ? "Copy the part shown" : "Copy";
  copy.onclick = async () => {
    copy.textContent = await navigator.clipboard.writeText(markdown).then(
      () => "Copied",
      () => "The browser refused",
    );
  };
  byId("save-markdown").onclick = () =>
    reporting(`${name}.md`, async () => {
      const whole = await call(`ui/markdown/${id}`, opened);
      save(`${name}.md${whole.type === "application/zip" ? ".zip" : ""}`, whole);
    });
}

function tableOf(rows: readonly (readonly [name: string, value: string])[]): HTMLTableElement {
  const table = create("table", {});
  for (const [name, value] of rows) {
    table.append(create("tr", {}, create("th", { scope: "row" }, name), create("td", { dir: "auto" }, value)));
  }
  return table;
}

function showDetails({ metadata, warnings }: InspectedDocument): void {
  const values = Object.entries(metadata)
    .filter(([key]) => key !== "quern:warning")
    .map(([key, value]) => [key, [value].flat().join("\n")] as const);
  byId("metadata").replaceChildren(tableOf(values.sort(([a], [b]) => a.localeCompare(b))));
  byId("warnings-tab").textContent = `Warnings (${warnings.length})`;
  byId("warnings").replaceChildren(
    tableOf(warnings.map(({ code, message, where }) => [code, where ? `${where}: ${message}` : message])),
  );
}
