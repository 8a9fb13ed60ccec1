import type { Block } from "@quern/flow/blocks";
import { NestedTables, RowShape } from "../word/nested-tables.js";
import { ParagraphBuilder, type ParagraphMark, type StoryOwner } from "../word/paragraph-builder.js";

/** The definition of a row, as its words come. */
export class RowDefinition extends RowShape {
  constructor() {
    super();
    this.edges.push(0);
  }

  /** The number of the cell that is being described. */
  get cell(): number {
    return this.edges.length - 1;
  }
}

/** What is open in the body, a note, a header or a text box. */
export class RtfStory {
  readonly builder: ParagraphBuilder;
  readonly tables = new NestedTables();
  /** That of the outermost table, or inside `\nesttableprops` that of a nested one. */
  row = new RowDefinition();
  /** The list marker that was written for readers without lists. */
  marker = "";
  /** That of a long paragraph, of which a part has been given out. */
  partedMark: ParagraphMark | undefined;
  isEndnote = false;

  constructor(
    document: StoryOwner,
    readonly outer?: RtfStory,
    readonly depth: number = outer ? outer.depth + 1 : 0,
  ) {
    this.builder = new ParagraphBuilder(document);
  }

  end(): Block[] {
    this.builder.flush(this.tables.blocksAt(0));
    return this.tables.take();
  }
}
