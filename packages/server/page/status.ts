// The line that says what the page is doing, and the form that asks for a secret.
import { byId } from "./elements.js";

export function setStatus(text: string): void {
  byId("status").textContent = text;
}

export function setError(text: string): void {
  byId("error").textContent = text;
  byId("error").hidden = !text;
}

/** Shows the form with this id, which has a label and a field. */
export function ask(id: string, question: string, onAnswer: (answer: string) => void): HTMLInputElement {
  const form = byId(id);
  const field = form.querySelector("input") as HTMLInputElement;
  form.querySelector("label")?.replaceChildren(question);
  form.hidden = false;
  form.onsubmit = (event) => {
    event.preventDefault();
    form.hidden = true;
    onAnswer(field.value);
  };
  field.value = "";
  return field;
}

/** Runs a download, and says how it ended. */
export async function reporting(name: string, download: () => Promise<void>): Promise<void> {
  setError("");
  setStatus(`Fetching ${name}`);
  await download().catch((error: Error) => setError(`${name} was not saved. ${error.message}`));
  setStatus("");
}
