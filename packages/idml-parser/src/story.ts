import type { ParseContext } from "@quern/core";
import { type Block, BOLD, ITALIC, type ListItem, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { gridTable } from "@quern/flow/grid";
import { ListCounter, listLevel } from "@quern/flow/list-counter";
import { type Notes, noteReference } from "@quern/flow/notes";
import { Story } from "@quern/flow/story";
import { roleOfStyle } from "@quern/flow/style-names";
import type { XmlElement } from "@quern/toolkit/xml";

/** What the stories of one package share. */
export interface Publication {
  readonly context: ParseContext;
  readonly notes: Notes;
  /** Paragraph and character styles, by their `Self`. */
  readonly styles: ReadonlyMap<string | undefined, XmlElement>;
  /** The content of a frame or a group that is anchored in the text. */
  frame(element: XmlElement): Block[];
}

export const FRAMES = new Set(["TextFrame", "Group", "Rectangle", "Oval", "Polygon", "Button", "MultiStateObject"]);
const LEFT_OUT = new Set(["Properties", "HiddenText", "MetadataPacketPreference"]);
const MAX_ANCESTORS = 16;

/** Reads a story, a cell or a note. Its text lies in `Content`, and `Br` ends a paragraph. */
export class StoryReader {
  readonly #publication: Publication;
  readonly #story = new Story();
  readonly #counter = new ListCounter();

  constructor(publication: Publication) {
    this.#publication = publication;
  }

  read(parent: XmlElement): Block[] {
    this.#visit(parent, undefined, 0);
    return this.#story.end();
  }

  /** `range` is the ParagraphStyleRange around. */
  #visit(parent: XmlElement, range: XmlElement | undefined, format: number): void {
    const story = this.#story;
    const publication = this.#publication;
    const inner = (element: XmlElement): Block[] => new StoryReader(publication).read(element);
    for (const element of parent.elements()) {
      const { name } = element;
      if (name === "Content")
        story.addText(element.text.replaceAll("\u2028", "\n").replace(/[\ufeff\xad]/g, ""), format);
      else if (name === "Br") this.#endParagraph(range);
      else if (name === "Table") story.anchor([this.#table(element)]);
      else if (name === "Note") publication.notes.addComment(element.attr("UserName"), inner(element));
      else if (name === "TextVariableInstance") story.addText(element.attr("ResultText") ?? "", format);
      else if (name === "Footnote") {
        const label = publication.notes.nextLabel("footnote");
        story.addInline(noteReference(label));
        publication.notes.add("footnote", label, inner(element));
      } else if (FRAMES.has(name)) story.anchor(publication.frame(element));
      else if (name === "ParagraphStyleRange") {
        this.#visit(element, element, 0);
        // The last paragraph of a story has no `Br`.
        if (parent.name !== "XMLElement" || !range) this.#endParagraph(element);
      } else if (!LEFT_OUT.has(name) && element.attr("ChangeType") !== "DeletedText")
        this.#visit(element, range, name === "CharacterStyleRange" ? this.#format(element) : format);
    }
  }

  #endParagraph(range: XmlElement | undefined): void {
    const style = range?.attr("AppliedParagraphStyle") ?? "";
    // A style's name comes after those of its groups, and the tag that it is exported with says most.
    const tag = this.#publication.styles.get(style)?.find("StyleExportTagMap")?.attr("ExportTag");
    const name = /^h[1-6]$/i.test(tag ?? "") ? `heading ${tag?.slice(1)}` : (style.split(/\/|%3a/).at(-1) ?? "");
    this.#story.endParagraph(roleOfStyle(name), range && this.#story.hasText ? this.#listItem(range) : undefined);
  }

  #listItem(range: XmlElement): ListItem | undefined {
    const property = (name: string) => this.#property(range, "AppliedParagraphStyle", name);
    const type = property("BulletsAndNumberingListType");
    if (type !== "NumberedList") return type === "BulletList" ? { level: 0 } : undefined;
    const level = listLevel(Number(property("NumberingLevel") ?? 1) - 1);
    const restart = property("NumberingContinue") === "false" ? Number(property("NumberingStartAt")) || 1 : undefined;
    const value = this.#counter.next(level, 1, restart);
    return { level, value, marker: `${value}.` };
  }

  #format(range: XmlElement): number {
    const property = (name: string) => this.#property(range, "AppliedCharacterStyle", name) ?? "";
    const [font, position] = [property("FontStyle"), property("Position")];
    return (
      (/bold|black|heavy/i.test(font) ? BOLD : 0) |
      (/italic|oblique/i.test(font) ? ITALIC : 0) |
      (property("Underline") === "true" ? UNDERLINE : 0) |
      (property("StrikeThru") === "true" ? STRIKE : 0) |
      (position.endsWith("Superscript") ? SUPERSCRIPT : position.endsWith("Subscript") ? SUBSCRIPT : 0)
    );
  }

  /** That of the range itself, or of its style, or of one that this is based on. */
  #property(range: XmlElement, applied: string, name: string): string | undefined {
    const { styles } = this.#publication;
    let value = range.attr(name);
    let style = styles.get(range.attr(applied));
    for (let depth = 0; value === undefined && style && depth < MAX_ANCESTORS; depth++) {
      value = style.attr(name);
      style = styles.get(style.child("Properties")?.child("BasedOn")?.text);
    }
    return value;
  }

  /** A cell is named "column:row". */
  #table(table: XmlElement): Block {
    const cells = table.elements("Cell").map((cell) => {
      const [column = 0, row = 0] = (cell.attr("Name")?.match(/\d{1,9}/g) ?? []).map(Number);
      const [rows, columns] = [Number(cell.attr("RowSpan")) || 1, Number(cell.attr("ColumnSpan")) || 1];
      return { row, column, rows, columns, blocks: new StoryReader(this.#publication).read(cell) };
    });
    return gridTable(cells, Number(table.attr("HeaderRowCount")) || 0, this.#publication.context);
  }
}
