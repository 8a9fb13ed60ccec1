// Takes files, reads them one after another, and shows the document that is chosen.
import { byId, save } from "./elements.js";
import { isListed, type ListActions, listFile, markCurrent, unlistFile } from "./file-list.js";
import { showFormats } from "./formats.js";
import { OpenedFile } from "./opened-file.js";
import { call, type OnProgress } from "./requests.js";
import { reporting, setError, setStatus } from "./status.js";
import { showDocument, showOnly } from "./viewer.js";

const picker = byId<HTMLInputElement>("file");
const listActions: ListActions = { choose: (opened, document) => void choose(opened, document), close };
let current: { readonly opened: OpenedFile } | undefined;
let controller = new AbortController();
let queue: Promise<unknown> = Promise.resolve();

/** Runs work on a file when its turn comes, with a progress bar. Cancel ends it and all that waits. */
function inTurn<T>(name: string, work: (signal: AbortSignal, onProgress: OnProgress) => Promise<T>): Promise<T> {
  const { signal } = controller;
  const showProgress: OnProgress = (activity, share) => {
    setStatus(`${activity} ${name}`);
    if (share === undefined) byId("progress").removeAttribute("value");
    else byId<HTMLProgressElement>("progress").value = share;
  };
  const turn = queue.then(() => {
    byId("work").hidden = false;
    showProgress("Sending", 0);
    return work(signal, showProgress).finally(() => {
      byId("work").hidden = true;
      setStatus("");
    });
  });
  queue = turn.catch(() => {});
  return turn;
}

async function read(opened: OpenedFile): Promise<void> {
  opened.inspection = opened.problem = undefined;
  listFile(opened, listActions);
  await inTurn(opened.file.name, (signal, onProgress) => opened.read(signal, onProgress));
  if (!isListed(opened)) return;
  listFile(opened, listActions);
  if (current?.opened !== opened) return;
  byId("name").focus({ preventScroll: true });
  await choose(opened);
}

async function choose(opened: OpenedFile, document = opened.inspection?.document): Promise<void> {
  const choice = { opened };
  current = choice;
  setError("");
  markCurrent(opened, document?.id ?? 0);
  const { inspection } = opened;
  if (!inspection || !document) return showOnly(opened.file.name, opened.problem, true);
  showOnly(document.name);
  try {
    const shown =
      opened.atHand(document) ??
      (await inTurn(document.name, (signal, onProgress) => opened.complete(document, signal, onProgress)));
    if (current !== choice) return;
    showDocument(opened, inspection, shown, {
      acceptFiles,
      choose: (inside) => void choose(opened, inside),
      unlock(password) {
        opened.passwords.push(password);
        void read(opened);
        void choose(opened);
      },
    });
  } catch (error) {
    const { name, message } = error as Error;
    if (current === choice) showOnly(document.name, name === "AbortError" ? "Cancelled." : message, true);
  }
}

function showResult(hasFiles: boolean): void {
  byId("result").hidden = !hasFiles;
  document.body.classList.toggle("has-file", hasFiles);
}

function close(opened: OpenedFile): void {
  const last = unlistFile(opened);
  showResult(last !== undefined);
  if (!last) showOnly("");
  else if (current?.opened === opened) void choose(last);
}

function open(files: FileList | null | undefined): void {
  const opened = Array.from(files ?? [], (file) => new OpenedFile(file));
  if (!opened[0]) return;
  showResult(true);
  for (const each of opened) void read(each);
  void choose(opened[0]);
}

function acceptFiles(target: Document): void {
  const { classList } = byId("drop");
  target.addEventListener("paste", (event) => open(event.clipboardData?.files));
  target.addEventListener("dragleave", () => classList.remove("over"));
  target.addEventListener("dragover", (event) => {
    event.preventDefault();
    classList.add("over");
  });
  target.addEventListener("drop", (event) => {
    event.preventDefault();
    classList.remove("over");
    open(event.dataTransfer?.files);
  });
}

const addressOf = (route: string): string => new URL(route, location.origin + location.pathname).href;
byId("commands").textContent = [
  `curl -T report.pdf ${addressOf("tika/md")}`,
  `curl -T report.pdf ${addressOf("chunks")}`,
  `curl -T mail.eml ${addressOf("rmeta/text")}`,
].join("\n");

acceptFiles(document);
picker.onchange = () => {
  open(picker.files);
  // So that choosing the same file again is a change too.
  picker.value = "";
};
byId("cancel").onclick = () => {
  controller.abort();
  controller = new AbortController();
  picker.focus();
};
// Followed as a link, it would go without the token.
byId("openapi").onclick = (event) => {
  event.preventDefault();
  void reporting("openapi.json", async () => save("openapi.json", await call("openapi.json")));
};
byId("show-formats").onclick = () => showFormats().catch((error: Error) => setError(error.message));
