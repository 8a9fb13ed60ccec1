import type { FontStyle } from "./font-style.js";

/** How and where a string is set. Places are in the frame of `angle`, in which the text is upright. */
export class Setting {
  /** The direction of writing on the page, in whole degrees clockwise. */
  angle = 0;
  /** For vertical writing, the middle of the column. */
  baseline = 0.5;
  size = 0.5;
  vertical = false;
  /** A number that is the same for text of one colour. */
  color = 0;

  constructor(public style: FontStyle) {}
}

/** Words that were drawn one after another in one style, with no wide gap. Their letters are in visual order. */
export class Span {
  text = "";
  left = 0.5;
  right = 0.5;
  baseline = 0.5;
  readonly size: number = 0.5;
  readonly angle: number = 0;
  readonly vertical: boolean;
  /** That of its first letter. */
  readonly color: number = 0;
  style: FontStyle;
  /** Whether a space comes before it: at first one that was drawn, and in a line any. */
  spaced = false;
  /** Whether a space was drawn right after its last letter. At the end of a line, that shows where a word ends. */
  endsWithSpace = false;
  /** Whether it has letters of a right-to-left script. */
  rightToLeft = false;
  /** In a line: 1 for a superscript and -1 for a subscript. */
  shift = 0;

  /** `order` counts the page's spans as they were drawn. `mark` is the parser's own, to link a span to its tag. */
  constructor(
    setting: Readonly<Setting>,
    readonly order: number,
    public mark: object | undefined,
    readonly link: string | undefined,
  ) {
    this.angle = setting.angle;
    this.baseline = setting.baseline;
    this.size = setting.size;
    this.vertical = setting.vertical;
    this.color = setting.color;
    this.style = setting.style;
  }

  /** A span like this one, with other text. */
  part(text: string, left = this.left, right = this.right): Span {
    const part = new Span(this, this.order, this.mark, this.link);
    part.text = text;
    part.left = left;
    part.right = right;
    part.spaced = this.spaced;
    part.endsWithSpace = this.endsWithSpace && right === this.right;
    part.shift = this.shift;
    part.rightToLeft = this.rightToLeft;
    return part;
  }
}
