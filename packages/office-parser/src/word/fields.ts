import { PAGE_NUMBER } from "@quern/flow/blocks";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";

const ARGUMENT = /["“”]((?:\\.|[^"“”\\])*)["“”]?|\S+/g;
const LONGEST_INSTRUCTION = 8192;
const MAX_NESTING = 64;

interface Field {
  instruction: string;
  hasResult: boolean;
  /** Its own target, or that of a field around it. */
  link: string | undefined;
  /** What a form field shows. */
  value: string | undefined;
  /** PAGE_NUMBER in the result of a PAGE field, and otherwise 0. */
  format: number;
  /** `Fields.shown` when it began. */
  readonly shownBefore: number;
}

/** The fields that are open at a place in the text (ECMA-376 part 1, 17.16). */
export class Fields {
  /** The target of the hyperlink whose result is being read. */
  link: string | undefined;
  /** Text belongs to an instruction, and is not shown. */
  isInInstruction = false;
  /** What the open fields add to the format of text. */
  format = 0;
  /** Counts what the story shows, to tell whether a result has anything in it. */
  shown = 0;
  readonly #open: Field[] = [];

  begin(value?: string): void {
    if (this.#open.length === MAX_NESTING) this.#open.shift();
    this.#open.push({
      instruction: "",
      hasResult: false,
      link: this.link,
      value,
      format: this.format,
      shownBefore: this.shown,
    });
    this.isInInstruction = true;
  }

  /** For a form field whose state follows its start. */
  setValue(value: string | undefined): void {
    const field = this.#open.at(-1);
    if (field) field.value = value;
  }

  /** The result of an inner field is a part of the outer one's instruction. */
  addInstruction(text: string): void {
    const field = this.#open.findLast(({ hasResult }) => !hasResult);
    if (field && field.instruction.length < LONGEST_INSTRUCTION) field.instruction += text;
  }

  separate(): void {
    const field = this.#open.at(-1);
    if (!field || field.hasResult) return;
    field.hasResult = true;
    field.link = linkOf(field.instruction) ?? field.link;
    field.format |= formatOf(field.instruction);
    this.#update();
  }

  /** Gives the value of a form field, or the instruction of a field that stores no result. */
  end(): { readonly value?: string; readonly instruction?: string } {
    const field = this.#open.pop();
    this.#update();
    if (field?.value !== undefined) return { value: field.value };
    return field && (!field.hasResult || field.shownBefore === this.shown) ? { instruction: field.instruction } : {};
  }

  #update(): void {
    this.link = this.#open.at(-1)?.link;
    this.format = this.#open.at(-1)?.format ?? 0;
    this.isInInstruction = this.#open.some(({ hasResult }) => !hasResult);
  }
}

function argumentsOf(instruction: string): string[] {
  return [...instruction.slice(0, LONGEST_INSTRUCTION).matchAll(ARGUMENT)].map(
    ([all, quoted]) => quoted?.replace(/\\([\\"])/g, "$1") ?? all,
  );
}

/** The target of a HYPERLINK field. */
export function linkOf(instruction: string): string | undefined {
  if (!/^\s*HYPERLINK\b/i.test(instruction)) return undefined;
  const words = argumentsOf(instruction.replace(/HYPERLINK/i, ""));
  let [address, place] = ["", ""];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    if (/^\\l$/i.test(word)) place = words[++index] ?? "";
    else if (/^\\[ot*]$/i.test(word)) index++;
    else if (!/^\\\w$/.test(word)) address ||= word.trim();
  }
  return (place ? `${address}#${place}` : address) || undefined;
}

/** What a field adds to the format of its result. */
export function formatOf(instruction: string): number {
  return /^\s*PAGE\b/i.test(instruction) ? PAGE_NUMBER : 0;
}

/** The text that Word draws from the instruction itself. */
export function textOf(instruction: string): string {
  const [, kind = "", rest = ""] = /^\s*(\w+)\s+(.*)/s.exec(instruction) ?? [];
  switch (kind.toUpperCase()) {
    case "MACROBUTTON":
    case "GOTOBUTTON":
      return rest.replace(/^\S+\s*/, "").trim();
    case "SYMBOL": {
      const words = argumentsOf(rest);
      return mapSymbolFont(String.fromCharCode(Number(words[0]) || 0x20), words[words.indexOf("\\f") + 1]);
    }
    default:
      return "";
  }
}

export function checkBox(isChecked: boolean): string {
  return isChecked ? "☒" : "☐";
}
