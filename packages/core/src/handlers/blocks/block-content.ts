import type { Attributes, ContentHandler } from "../../events/content-handler.js";
import { TextWriter } from "../text/text-writer.js";
import type { Block, Picture } from "./block.js";

const EMBEDDED = "embedded:";
/** What a link, a picture or a cell costs in memory beside its text, in characters' worth. */
export const OBJECT_WEIGHT = 32;

export type References = Pick<Block, "links" | "pictures">;

/** Gathers the plain text of a block or a cell, and the links and pictures in it. */
export class BlockContent implements ContentHandler {
  #text = "";
  readonly #writer = new TextWriter((text) => {
    this.#text += text;
    if (this.#link) this.#link.text += text;
  });
  readonly #pathOf: () => string;
  #link: { text: string; href: string } | undefined;
  readonly #links: { text: string; href: string }[] = [];
  readonly #pictures: Picture[] = [];
  /** Whether it has text other than that of its pictures and displayed formulas. */
  hasProse = false;
  hasFormula = false;
  startsWithCheckBox = false;
  /** Whether it has had no event since its text was taken. */
  isEmpty = true;
  #mathDepth = 0;

  /** `pathOf` gives the path of the document that the events are in. */
  constructor(pathOf: () => string) {
    this.#pathOf = pathOf;
  }

  /** How much it holds, in characters' worth of memory. */
  get weight(): number {
    return this.#text.length + OBJECT_WEIGHT * (this.#links.length + this.#pictures.length);
  }

  get hasPictures(): boolean {
    return this.#pictures.length > 0;
  }

  startElement(name: string, attributes: Attributes): void {
    this.isEmpty = false;
    if (this.#mathDepth > 0) this.#mathDepth++;
    else if (name === "input") this.startsWithCheckBox ||= this.#text === "";
    else if (name === "a" && attributes.href) this.#link = { text: "", href: attributes.href };
    else if (name === "img") this.#addPicture(attributes);
    else if (name === "math" && attributes.alttext !== undefined) {
      this.#mathDepth = 1;
      if (attributes.display === "block") this.hasFormula = true;
      else this.hasProse = true;
    }
    this.#writer.startElement(name, attributes);
  }

  characters(text: string): void {
    this.isEmpty = false;
    this.hasProse ||= this.#mathDepth === 0 && text.trim() !== "";
    this.#writer.characters(text);
  }

  endElement(name: string): void {
    this.#writer.endElement(name);
    if (this.#mathDepth > 0) this.#mathDepth--;
    else if (name === "a") {
      this.#keepLink();
      this.#link = undefined;
    }
  }

  takeCellText(): string {
    this.#writer.endCell();
    return this.takeText().trim();
  }

  /** The text since the last call. */
  takeText(): string {
    this.#writer.restart();
    this.#keepLink();
    const text = this.#text;
    this.#text = "";
    this.hasProse = false;
    this.hasFormula = false;
    this.startsWithCheckBox &&= text === "";
    this.isEmpty = true;
    return text;
  }

  /** Adds to `block` the links and pictures since the last call. */
  moveReferencesTo(block: References): void {
    if (this.#links.length > 0) {
      block.links ??= [];
      for (const link of this.#links.splice(0)) block.links.push(link);
    }
    if (this.#pictures.length > 0) {
      block.pictures ??= [];
      for (const picture of this.#pictures.splice(0)) block.pictures.push(picture);
    }
  }

  /** A link may hold several blocks, and then each of them has it. */
  #keepLink(): void {
    const link = this.#link;
    if (!link) return;
    const text = link.text.trim();
    link.text = "";
    if (text || this.hasPictures) this.#links.push({ text, href: link.href });
  }

  #addPicture({ src, alt }: Attributes): void {
    const picture: Picture = {};
    if (src?.startsWith(EMBEDDED)) picture.path = `${this.#pathOf()}/${src.slice(EMBEDDED.length)}`;
    else if (src) picture.url = src;
    if (alt?.trim()) picture.alt = alt.trim();
    this.#pictures.push(picture);
  }
}
