import type { Block, Inline } from "@quern/flow/blocks";
import type { NoteKind, Notes } from "@quern/flow/notes";
import type { PageMargins } from "@quern/flow/page-margins";
import type { XmlElement } from "@quern/toolkit/xml";
import type { StoryOwner } from "../word/paragraph-builder.js";
import type { DocxNumbering } from "./docx-numbering.js";
import type { DocxStyles } from "./docx-styles.js";

/** What all the stories of a document share. */
export interface DocxDocument extends StoryOwner {
  readonly styles: DocxStyles;
  readonly numbering: DocxNumbering;
  readonly notes: Notes;
  readonly margins: PageMargins;
}

/** What a story refers to outside itself: other parts of a package, or other elements of Word 2003's one file. */
export interface References {
  /** The address of a hyperlink. */
  address(id: string | undefined): string | undefined;
  /** Queues a picture, and gives what an `img` should have as `src`. */
  embed(id: string | undefined): string | undefined;
  /** Queues an OLE object. `iconId` is the picture that stands for it. */
  embedObject(id: string | undefined, iconId: string | undefined): void;
  /** The equation in an object of an equation editor. */
  equation(id: string | undefined): Inline | undefined;
  /** The text of a chart or a diagram. */
  graphic(graphicData: XmlElement): Block[];
  note(kind: NoteKind, id: string | undefined): Block[];
  /** The text of an `altChunk`, if that has been read. */
  chunk?(id: string | undefined): Block[] | undefined;
  /** Takes data that is stored in the story itself. */
  define?(binData: XmlElement): void;
}
