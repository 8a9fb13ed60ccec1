// A widget's size, rotation, background and border (12.5.4, 12.5.6.19).
import { boxOf, IDENTITY, rotation } from "@quern/pages/geometry";
import type { Dict, Ref } from "@quern/pdf-parser/internal/objects";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { circlePath, fillColour, operands } from "./content.js";

const DEFAULT_DASH = [3];
const MAX_DASHES = 16;

export class WidgetFrame {
  /** As its content sees them, which is upright. */
  readonly width: number;
  readonly height: number;
  /** How much of each side the border takes. */
  readonly inset: number;
  readonly #widget: Dict;
  readonly #degrees: number;
  readonly #borderWidth: number;

  constructor(widget: Dict) {
    const { left, top, right, bottom } = boxOf(widget.numbers("Rect", 4) ?? [], IDENTITY);
    this.#widget = widget;
    this.#degrees = Math.round((widget.dict("MK")?.number("R") ?? 0) / 90) * 90;
    const isSideways = this.#degrees % 180 !== 0;
    [this.width, this.height] = isSideways ? [bottom - top, right - left] : [right - left, bottom - top];
    const width = widget.dict("BS")?.number("W") ?? widget.numbers("Border", 3)?.[2] ?? 1;
    this.#borderWidth = this.#colour("BC") ? Math.max(0, width) : 0;
    this.inset = this.#borderWidth * (this.#style === "B" || this.#style === "I" ? 2 : 1);
  }

  /** A hidden field often has a widget of no size. */
  get hasArea(): boolean {
    return this.width > 0 && this.height > 0;
  }

  get #style(): string {
    return this.#widget.dict("BS")?.name("S") ?? "S";
  }

  /** The background and the border. A comb has lines between its `cells`. */
  decoration({ round = false, cells = 1 } = {}): string {
    const { width, height } = this;
    const line = this.#borderWidth;
    const outline = (margin: number): string =>
      round
        ? circlePath(width / 2, height / 2, Math.min(width, height) / 2 - margin)
        : `${operands(margin, margin, width - 2 * margin, height - 2 * margin)} re`;
    const background = this.#colour("BG");
    const filled = background ? `q ${background} ${outline(0)} f Q\n` : "";
    if (line === 0) return filled;

    let path = this.#style === "U" ? `${operands(0, line / 2)} m ${operands(width, line / 2)} l` : outline(line / 2);
    for (let cell = 1; cell < cells; cell++) {
      path += ` ${operands((cell * width) / cells, 0)} m ${operands((cell * width) / cells, height)} l`;
    }
    const dash =
      this.#style === "D" ? (this.#widget.dict("BS")?.numbers("D")?.slice(0, MAX_DASHES) ?? DEFAULT_DASH) : [];
    return `${filled}q ${this.#colour("BC")?.toUpperCase()} ${operands(line)} w [${operands(...dash)}] 0 d ${path} S Q\n`;
  }

  /** An appearance stream of the frame's size and rotation (12.5.5). */
  form(pdf: EditablePdf, content: string, fonts?: Dict): Ref {
    const entries = {
      Type: "XObject",
      Subtype: "Form",
      BBox: [0, 0, this.width, this.height],
      Matrix: this.#degrees % 360 === 0 ? null : [...rotation(this.#degrees)],
      Resources: pdf.dict({ Font: fonts }),
    };
    return pdf.addStream(entries, content);
  }

  #colour(key: string): string | undefined {
    return fillColour(this.#widget.dict("MK")?.numbers(key));
  }
}
