// Makes the appearances of widgets a part of their pages' content.
import { attempt } from "@quern/core";
import { boxOf, IDENTITY, type Matrix } from "@quern/pages/geometry";
import { type Dict, END, holderOf, KEYWORD, Lexer, Ref, Stream, type Value } from "@quern/pdf-parser/internal/objects";
import { operands } from "../appearance/content.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { changed, type Identity, identityOf, unlessEmpty } from "../objects/values.js";
import { type Field, widgetsOn } from "./field.js";
import type { FieldNode } from "./field-tree.js";

/** The annotation flags Hidden and NoView (Table 167). */
const NOT_SHOWN = 0b10_0010;

/** Signature fields stay, so that the result can still be signed. */
export function flatten(pdf: EditablePdf, pages: readonly Dict[], fields: readonly Field[]): void {
  const signatures = fields.filter(({ type }) => type === "signature");
  const kept = new Set<Identity>(signatures.flatMap(({ widgets }) => widgets.map(({ dict }) => identityOf(dict))));
  for (const dict of signatures.flatMap(withAncestors)) kept.add(identityOf(dict));
  const removed = new Map<Identity, Dict>();
  for (const page of pages) {
    const widgets = widgetsOn(pdf, page).filter((widget) => !kept.has(identityOf(widget)));
    if (widgets.length > 0) drawOnPage(pdf, pdf.current(page), widgets);
    for (const widget of widgets) removed.set(identityOf(widget), widget);
  }
  for (const dict of fields.flatMap(withAncestors)) removed.set(identityOf(dict), dict);
  // The writer leaves out every reference to an object that is gone: in the form, in actions and in tags.
  for (const [identity, { ref }] of removed) if (ref && !kept.has(identity)) pdf.put(ref, null);
  if (signatures.length === 0) pdf.update(pdf.catalog, { AcroForm: null });
}

function withAncestors({ nodes }: Field): Dict[] {
  const chainOf = (node: FieldNode | undefined): Dict[] => (node ? [node.dict, ...chainOf(node.parent)] : []);
  return nodes.flatMap(chainOf);
}

function drawOnPage(pdf: EditablePdf, page: Dict, widgets: readonly Dict[]): void {
  const resources = holderOf(page, "Resources").dict("Resources") ?? pdf.dict();
  const [forms, layers] = [new Map(resources.dict("XObject")?.entries), new Map(resources.dict("Properties")?.entries)];
  const named = (list: Map<string, Value>, value: Value): string => {
    let number = list.size;
    while (list.has(`Field${number}`)) number++;
    list.set(`Field${number}`, value);
    return `/Field${number}`;
  };

  let content = "";
  for (const widget of widgets) {
    const appearance = shownAppearance(widget);
    const matrix = appearance && placement(appearance, widget);
    if (!appearance?.ref || !matrix) continue;
    // An annotation may use an appearance that does not say that it is a form, but a page may not.
    if (!appearance.has("Subtype")) pdf.update(appearance, { Subtype: "Form" });
    const defaults = pdf.catalog.dict("AcroForm")?.entries.get("DR");
    if (!appearance.has("Resources") && defaults) pdf.update(appearance, { Resources: defaults });
    const drawing = `q ${operands(...matrix)} cm ${named(forms, appearance.ref)} Do Q\n`;
    const layer = widget.entries.get("OC");
    content += layer ? `/OC ${named(layers, layer)} BDC ${drawing}EMC\n` : drawing;
  }

  const gone = new Set(widgets.map(identityOf));
  const Annots = unlessEmpty(
    page.items("Annots").filter((item) => !gone.has(item instanceof Ref ? item.number : (item as Dict))),
  );
  // The page's own content is wrapped, so that whatever state it ends in does not reach the fields.
  const { opening, closing } = attempt(pdf.host, undefined, () => wrappingOf(pdf, page)) ?? { opening: 1, closing: 1 };
  const before = pdf.addStream({}, "q\n".repeat(opening));
  const after = pdf.addStream({}, `\n${"Q\n".repeat(closing)}${content}`);
  pdf.update(page, {
    Annots,
    Contents: [before, ...page.items("Contents"), after],
    Resources: changed(resources, { XObject: pdf.dict(forms), Properties: layers.size > 0 ? pdf.dict(layers) : null }),
  });
}

function shownAppearance(widget: Dict): Stream | undefined {
  if ((widget.number("F") ?? 0) & NOT_SHOWN) return undefined;
  const normal = widget.dict("AP")?.dict("N");
  return normal instanceof Stream ? normal : normal?.stream(widget.name("AS") ?? "Off");
}

/** What takes the appearance's box, after its own matrix, onto the widget's rectangle (12.5.5). */
function placement(appearance: Stream, widget: Dict): Matrix | undefined {
  const own = (appearance.numbers("Matrix", 6) as Matrix | undefined) ?? IDENTITY;
  const from = boxOf(appearance.numbers("BBox", 4) ?? [], own);
  const to = boxOf(widget.numbers("Rect", 4) ?? [], IDENTITY);
  const [x, y] = [(to.right - to.left) / (from.right - from.left), (to.bottom - to.top) / (from.bottom - from.top)];
  if (!(x > 0 && y > 0 && Number.isFinite(x * y))) return undefined;
  return [x, 0, 0, y, to.left - from.left * x, to.top - from.top * y];
}

/** How many q must come before the content, and how many Q after it, even if its own do not pair up. */
function wrappingOf(pdf: EditablePdf, page: Dict): { opening: number; closing: number } {
  let [depth, lowest] = [0, 0];
  for (const stream of page.list("Contents")) {
    if (!(stream instanceof Stream)) continue;
    const content = Buffer.from(pdf.store.decode(stream));
    pdf.host.countWork(content.length);
    const lexer = new Lexer(content);
    for (let token = lexer.next(); token !== END; token = lexer.next()) {
      const operator = token === KEYWORD ? lexer.keyword() : undefined;
      if (operator === "q") depth++;
      else if (operator === "Q") lowest = Math.min(lowest, --depth);
      else if (operator === "ID") lexer.position = endOfInlineImage(content, lexer.position);
    }
  }
  return { opening: 1 - lowest, closing: 1 - lowest + depth };
}

function endOfInlineImage(content: Buffer, from: number): number {
  for (let at = content.indexOf("EI", from); at >= 0; at = content.indexOf("EI", at + 1)) {
    if (/^\sEI(?:\s[\s -~]*)?$/.test(content.toString("latin1", at - 1, at + 10))) return at;
  }
  return content.length;
}
