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
}

/** The fields that are open at a place in the text (ECMA-376 part 1, 17.16). */
export class Fields {
  /** The target of the hyperlink whose result is being read. */
  link: string | undefined;
  /** Text belongs to an instruction, and is not shown. */
  isInInstruction = false;
  readonly #open: Field[] = [];

  begin(value?: string): void {
    if (this.#open.length === MAX_NESTING) this.#open.shift();
    this.#open.push({ instruction: "", hasResult: false, link: this.link, value });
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
    this.#update();
  }

  /** Gives the text of a field that stores no result. */
  end(isResultEmpty = false): string {
    const field = this.#open.pop();
    this.#update();
    return field?.value ?? (field && (isResultEmpty || !field.hasResult) ? textOf(field.instruction) : "");
  }

  #update(): void {
    this.link = this.#open.at(-1)?.link;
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

/** What Word draws from the instruction itself. */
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
    case "EQ": {
      // A phonetic guide over its base.
      const ruby = /\\o(?:\\a\w)?\(\\s\\up ?\d+\(([^()]*)\)[,;]([^()]*)\)/.exec(rest);
      return ruby ? `${ruby[2]} (${ruby[1]})` : rest.replace(/\\\* ?\S+|\\[a-z]+ ?\d*/gi, "").trim();
    }
    default:
      return "";
  }
}

export function checkBox(isChecked: boolean): string {
  return isChecked ? "☒" : "☐";
}
