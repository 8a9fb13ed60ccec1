// Annotations (12.5): links, comments, attached files, and those whose text is only in their appearance.
import { WorkCost, type XhtmlWriter } from "@quern/core";
import { boxOf, IDENTITY, type Matrix, multiply } from "@quern/pages/geometry";
import type { LinkArea } from "../content/link-areas.js";
import { richTextAt } from "../forms/rich-text.js";
import { isPassword, type ShownField, shownFieldOf } from "../forms/widgets.js";
import { Dict, EMPTY_DICT, holderOf, type Stream } from "../syntax/objects.js";
import { textAt } from "../syntax/text-string.js";
import { treeEntries } from "../syntax/trees.js";
import type { ObjectStore } from "../xref/object-store.js";

const HIDDEN = 2;
const QUAD_LENGTH = 8;

export interface Comment {
  readonly author: string | undefined;
  readonly subject: string | undefined;
  readonly text: string;
}

export interface Appearance {
  readonly form: Stream;
  /** From the space that the form's own matrix leads to, to the page as it is shown. */
  readonly matrix: Matrix;
}

export interface Annotations {
  readonly links: LinkArea[];
  readonly comments: Comment[];
  readonly appearances: Appearance[];
  /** File specifications. */
  readonly files: Dict[];
  readonly widgets: Dict[];
  readonly fields: (ShownField & { readonly appearance: Appearance | undefined })[];
}

export function noAnnotations(): Annotations {
  return { links: [], comments: [], appearances: [], files: [], widgets: [], fields: [] };
}

export function addAnnotation(
  annotation: Dict,
  matrix: Matrix,
  base: string | undefined,
  found: Annotations,
  store: ObjectStore,
): void {
  const subtype = annotation.name("Subtype");
  if (subtype === "Link") {
    const target = targetOf(annotation.dict("A"), base);
    if (target) {
      for (const corners of areasOf(annotation)) found.links.push({ box: boxOf(corners, matrix), target });
    }
    return;
  }
  if (subtype === "Widget") {
    found.widgets.push(annotation);
    const field = shownFieldOf(annotation, matrix, store);
    const appearance = field?.prefersAppearance ? appearanceOf(annotation, matrix) : undefined;
    if (field) found.fields.push({ ...field, appearance });
  }
  // A pop-up only shows the text of its parent.
  if (subtype === "Popup" && annotation.has("Parent")) return;
  const comment = subtype === "Widget" ? undefined : commentOf(annotation);
  if (comment) found.comments.push(comment);
  const isDrawn =
    subtype === "Widget"
      ? hasOnlyAppearance(annotation)
      : subtype === "FreeText"
        ? !comment
        : subtype === "Stamp" || subtype === "Watermark";
  const appearance = isDrawn ? appearanceOf(annotation, matrix) : undefined;
  if (appearance) found.appearances.push(appearance);
  for (const file of filesOf(annotation)) found.files.push(file);
}

export function commentOf(annotation: Dict): Comment | undefined {
  const text = textAt(annotation, "Contents") ?? richTextAt(annotation, "RC");
  return text ? { author: textAt(annotation, "T"), subject: textAt(annotation, "Subj"), text } : undefined;
}

/** In Tika's elements. */
export function writeComment(out: XhtmlWriter, { author, subject, text }: Comment): void {
  out.startElement("div", { class: "annotation" });
  if (author) out.element("div", author, { class: "annotationTitle" });
  if (subject) out.element("div", subject, { class: "annotationSubject" });
  out.startElement("div", { class: "annotationContents" });
  for (const line of text.split(/[\r\n]+/)) if (line.trim()) out.element("p", line.trim());
  out.endElement("div");
  out.endElement("div");
}

/** The address that an action (12.6.4) leads to, if it is outside the document. */
export function targetOf(action: Dict | undefined, base?: string): string | undefined {
  if (!action) return undefined;
  const type = action.name("S");
  if (type === "GoToR" || type === "Launch")
    return textAt(action, "F") ?? textAt(action.dict("F"), "UF") ?? textAt(action.dict("F"), "F");
  const target = type === "URI" || type === undefined ? textAt(action, "URI") : undefined;
  if (target && base) action.resolver.host?.countWork(base.length);
  return target && base && !URL.canParse(target) && URL.canParse(target, base) ? new URL(target, base).href : target;
}

/** A link that runs over several lines has a quadrilateral on each. */
function areasOf(link: Dict): number[][] {
  const rectangle = link.numbers("Rect", 4);
  const points = link.numbers("QuadPoints", 2 * QUAD_LENGTH) ?? [];
  link.resolver.host?.countWork(WorkCost.item * points.length);
  const areas: number[][] = [];
  for (let at = 0; at + QUAD_LENGTH <= points.length; at += QUAD_LENGTH) {
    const [xs = [], ys = []] = [0, 1].map((axis) =>
      points.slice(at, at + QUAD_LENGTH).filter((_, index) => index % 2 === axis),
    );
    areas.push([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
  }
  return areas.length > 0 ? areas : rectangle ? [rectangle] : [];
}

/** The caption of a push button and the face of a signature are no value of a field. Nor is text typed into some forms. */
function hasOnlyAppearance(widget: Dict): boolean {
  const PUSH_BUTTON = 1 << 16;
  const type = holderOf(widget, "FT").name("FT");
  if (type === "Btn") return ((holderOf(widget, "Ff").number("Ff") ?? 0) & PUSH_BUTTON) !== 0;
  return type === "Sig" || (holderOf(widget, "V") === EMPTY_DICT && !isPassword(widget));
}

/** 12.5.5. */
function appearanceOf(annotation: Dict, pageMatrix: Matrix): Appearance | undefined {
  if (((annotation.number("F") ?? 0) & HIDDEN) !== 0) return undefined;
  const normal = annotation.dict("AP");
  const form = normal?.stream("N") ?? normal?.dict("N")?.stream(annotation.name("AS") ?? "");
  const [rectangle, bounds] = [annotation.numbers("Rect", 4), form?.numbers("BBox", 4)];
  if (!form || !rectangle || !bounds) return undefined;
  const to = boxOf(rectangle, IDENTITY);
  const from = boxOf(bounds, multiply(form.numbers("Matrix", 6) ?? IDENTITY, IDENTITY));
  const x = (to.right - to.left) / (from.right - from.left);
  const y = (to.bottom - to.top) / (from.bottom - from.top);
  if (!(x > 0 && y > 0 && Number.isFinite(x + y))) return undefined;
  return { form, matrix: multiply([x, 0, 0, y, to.left - x * from.left, to.top - y * from.top], pageMatrix) };
}

function filesOf(annotation: Dict): Dict[] {
  const assets = treeEntries(annotation.dict("RichMediaContent")?.dict("Assets"), "Names");
  const clip = annotation.dict("A")?.dict("R")?.dict("C")?.dict("D");
  const files = [annotation.dict("FS"), clip, ...Array.from(assets, ([, file]) => annotation.resolver.resolve(file))];
  return [...files, ...annotation.list("AF")].filter((file) => file instanceof Dict);
}
