import type { Matrix } from "@quern/pages/geometry";
import type { Font } from "../fonts/font.js";

/** The parts of the graphics state (8.4) that place text and tell one shading from another. */
export class GraphicsState {
  font: Font | undefined = undefined;
  fontSize = 1;
  characterSpacing = 0;
  wordSpacing = 0;
  horizontalScale = 1;
  leading = 0;
  rise = 0;
  renderMode = 0;
  lineWidth = 1;
  /** As `Fill.color`. Black at first. */
  fillColor = 0;

  /** `matrix` leads from user space to the page as it is shown. */
  constructor(public matrix: Matrix) {}

  copy(): GraphicsState {
    const copy = new GraphicsState(this.matrix);
    copy.font = this.font;
    copy.fontSize = this.fontSize;
    copy.characterSpacing = this.characterSpacing;
    copy.wordSpacing = this.wordSpacing;
    copy.horizontalScale = this.horizontalScale;
    copy.leading = this.leading;
    copy.rise = this.rise;
    copy.renderMode = this.renderMode;
    copy.lineWidth = this.lineWidth;
    copy.fillColor = this.fillColor;
    return copy;
  }
}
