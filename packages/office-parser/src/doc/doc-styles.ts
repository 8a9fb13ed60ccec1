import { CODE, DELETED, headingRole, INSERTED, type ParagraphRole } from "@quern/flow/blocks";
import { isCodeStyle, roleOfOutlineLevel, roleOfStyle } from "@quern/flow/style-names";
import { asBuffer, u16At } from "@quern/toolkit/bytes";
import { CharacterProperties, type CharacterStyle } from "./character-properties.js";
import type { DocStreams } from "./doc-streams.js";
import { Table } from "./fib.js";
import { ParagraphProperties } from "./paragraph-properties.js";
import { applySprms } from "./sprms.js";

export interface DocStyle extends CharacterStyle {
  readonly role: ParagraphRole | undefined;
  readonly list: number | undefined;
  readonly listLevel: number | undefined;
}

const NO_STYLE: DocStyle = { format: 0, font: undefined, role: undefined, list: undefined, listLevel: undefined };
const PARAGRAPH_STYLE = 1;
/** Built-in styles have the same number in every language. Headings are 1 to 9. */
const [LAST_HEADING, CAPTION, TITLE, SUBTITLE] = [9, 34, 62, 74];
const MAX_ANCESTORS = 32;

/** The style sheet ([MS-DOC] 2.9.271). Each style is resolved when it is first used. */
export class DocStyles {
  readonly #streams: DocStreams;
  readonly #sheet: Uint8Array;
  readonly #offsets: number[] = [];
  readonly #resolved: (DocStyle | undefined)[] = [];

  constructor(streams: DocStreams) {
    this.#streams = streams;
    const sheet = streams.table(Table.styles);
    this.#sheet = sheet;
    const count = u16At(sheet, 2);
    for (let at = 2 + u16At(sheet, 0); at < sheet.length && this.#offsets.length < count; at += 2 + u16At(sheet, at)) {
      this.#offsets.push(at);
    }
  }

  readonly get = (index: number, depth = 0): DocStyle => {
    const at = this.#offsets[index];
    if (at === undefined || depth > MAX_ANCESTORS) return NO_STYLE;
    this.#resolved[index] ??= this.#read(this.#sheet.subarray(at + 2, at + 2 + u16At(this.#sheet, at)), depth);
    return this.#resolved[index];
  };

  /** 2.9.258: fixed fields, the name, then the modifiers of paragraphs if it has any, and those of characters. */
  #read(definition: Uint8Array, depth: number): DocStyle {
    if (definition.length === 0) return NO_STYLE;
    const { isOld } = this.#streams.fib;
    const base = this.get(u16At(definition, 2) >> 4, depth + 1);
    const nameAt = u16At(this.#sheet, 4);
    const unit = isOld ? 1 : 2;
    const nameEnd = nameAt + unit * (1 + (isOld ? (definition[nameAt] ?? 0) : u16At(definition, nameAt)));
    const name = asBuffer(definition).toString(isOld ? "latin1" : "utf16le", nameAt + unit, nameEnd);

    let at = even(nameEnd + unit);
    const paragraph = new ParagraphProperties(this.#streams);
    if ((u16At(definition, 2) & 0xf) === PARAGRAPH_STYLE) {
      applySprms(paragraph, definition, at + 4, at + 2 + u16At(definition, at), isOld);
      at = even(at + 2 + u16At(definition, at));
    }
    const characters = new CharacterProperties(base, () => NO_STYLE);
    applySprms(characters, definition, at + 2, at + 2 + u16At(definition, at), isOld);
    return {
      format: (characters.format & ~(INSERTED | DELETED)) | (isCodeStyle(name) ? CODE : 0),
      font: characters.font,
      role:
        builtInRole(u16At(definition, 0) & 0xfff) ??
        roleOfStyle(name) ??
        roleOfOutlineLevel(paragraph.outlineLevel, base.role),
      list: paragraph.list ?? base.list,
      listLevel: paragraph.listLevel ?? base.listLevel,
    };
  }
}

function even(offset: number): number {
  return offset + (offset & 1);
}

function builtInRole(number: number): ParagraphRole | undefined {
  if (number >= 1 && number <= LAST_HEADING) return headingRole(number);
  if (number === CAPTION) return "caption";
  return number === TITLE ? "h1" : number === SUBTITLE ? "p" : undefined;
}
