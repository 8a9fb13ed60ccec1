// From what the caller gives to what a field stores.
import { QuernError } from "@quern/core";
import { type Field, OFF } from "./field.js";

/** By full names. Null clears a field. */
export type PdfFieldValues = Readonly<Record<string, string | number | boolean | readonly string[] | null>>;

const MAX_LISTED = 12;
const [MEANS_ON, MEANS_OFF] = [/^(?:true|yes|on)$/i, /^(?:false|no|off|)$/i];

export function misfit({ name }: Pick<Field, "name">, reason: string): QuernError {
  return new QuernError("CONFIG", `the field ${JSON.stringify(name)} ${reason}`);
}

export function findField(fields: ReadonlyMap<string, Field>, name: string): Field {
  const field = fields.get(name) ?? fields.get(name.normalize("NFC").trim());
  if (field) return field;
  const plain = (text: string): string => text.toLowerCase().replace(/\[\d+\]|[\s_-]/g, "");
  const wanted = plain(name);
  const near = [...fields.keys()].find((each) => plain(each) === wanted || plain(each).endsWith(`.${wanted}`));
  const advice = near === undefined ? "quern pdf fields lists them" : `did you mean ${JSON.stringify(near)}?`;
  throw new QuernError("CONFIG", `it has no field ${JSON.stringify(name)}; ${advice}`);
}

/** The values to store; none clears the field. No message repeats a value, which may be a secret. */
export function checkedValues(field: Field, given: unknown): string[] {
  const { type } = field;
  if (type === "button" || type === "signature") {
    // What `readFields` gives for them can be given back.
    if (given === null || given === false || given === "") return [];
    throw misfit(
      field,
      type === "button" ? "is a button, which has no value" : "is for a signature; use quern pdf sign",
    );
  }
  if (field.isToggle && typeof given === "boolean") return given ? [onlyChoice(field)] : [];
  const items: unknown[] = given === null ? [] : [given].flat();
  if (!items.every((item) => typeof item === "string" || Number.isFinite(item))) {
    throw misfit(field, `takes ${type === "text" ? "text" : choicesOf(field)}`);
  }
  const texts = items.map((item) => String(item).normalize("NFC"));
  if (texts.length > 1 && !(type === "list" && field.is("multiSelect"))) throw misfit(field, "takes only one value");
  if (type === "text") return texts.map((text) => checkedText(field, text));
  return [...new Set(texts.flatMap((text) => chosen(field, text) ?? []))];
}

function checkedText(field: Field, given: string): string {
  const text = given.replace(/\r\n?/g, "\n");
  const { length } = [...text];
  const { maxLength = Infinity } = field;
  if (length > maxLength) throw misfit(field, `holds at most ${maxLength} characters, and the value has ${length}`);
  if (text.includes("\n") && !field.is("multiline")) throw misfit(field, "has one line, and the value has more");
  // Adobe's viewers end a line with a carriage return.
  return text.replaceAll("\n", "\r");
}

function chosen(field: Field, text: string): string | undefined {
  const { choices } = field;
  const choice = choices.find(({ value }) => value === text) ?? choices.find(({ label }) => label === text);
  if (choice) return choice.value;
  if (field.isToggle) {
    // FDF gives the name of the state.
    const byState = choices.find((_, index) => field.onState(index) === text);
    if (byState) return byState.value;
    if (text === OFF || text === "" || (field.type === "checkbox" && MEANS_OFF.test(text))) return undefined;
    if (field.type === "checkbox" && MEANS_ON.test(text)) return onlyChoice(field);
  } else if (text === "") return undefined;
  else if (field.type === "dropdown" && field.is("edit")) return checkedText(field, text);
  throw misfit(field, `takes ${choicesOf(field)}`);
}

function onlyChoice(field: Field): string {
  const values = new Set(field.choices.map(({ value }) => value));
  if (values.size > 1) throw misfit(field, `takes ${choicesOf(field)}`);
  return field.choices[0]?.value ?? "Yes";
}

function choicesOf({ choices, type }: Field): string {
  const values = [...new Set(choices.map(({ value }) => JSON.stringify(value)))];
  if (type === "checkbox" && values.length <= 1) return "true or false";
  if (values.length === 0) return "no value, since it has no choices";
  return `one of ${values.slice(0, MAX_LISTED).join(", ")}${values.length > MAX_LISTED ? " and more" : ""}`;
}
