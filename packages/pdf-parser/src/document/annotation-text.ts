import { attempt } from "@quern/core";
import type { Span } from "@quern/pages/span";
import { drawnCheckboxes } from "../content/drawn-checkboxes.js";
import { alignWithLabels, setFieldText } from "../content/field-values.js";
import { GraphicsState } from "../content/graphics-state.js";
import { Interpreter } from "../content/interpreter.js";
import type { PageCanvas } from "../content/page-canvas.js";
import type { Dict } from "../syntax/objects.js";
import type { Annotations, Appearance } from "./annotations.js";

/** Draws the annotations that show text over the page's own content, and gives all its spans, drawn checkboxes too. */
export function finishWithAnnotations(
  canvas: PageCanvas,
  { appearances, fields }: Annotations,
  resources: Dict,
  byWord: boolean,
): Span[] {
  const { host, trailer } = canvas.shared.store;
  const { text } = canvas;
  const draw = ({ form, matrix }: Appearance, inherited: Dict): void =>
    new Interpreter(canvas, form, inherited, new GraphicsState(matrix)).drawForm(form);
  text.setBlanks([]);
  for (const appearance of appearances) draw(appearance, resources);
  if (fields.length > 0) canvas.firstValue = text.endSpan();
  const formResources = (): Dict => trailer.dict("Root")?.dict("AcroForm")?.dict("DR") ?? resources;
  for (const field of fields) {
    attempt(host, canvas.where, () => {
      const before = text.endSpan();
      const { appearance } = field;
      // The borders of fields are not the rules of a table.
      if (appearance) canvas.keepOnlyText(() => draw(appearance, formResources()));
      if (text.endSpan() === before) setFieldText(field, canvas);
    });
  }
  const spans = text.finish(byWord);
  const isValue = ({ order }: Span): boolean => order >= canvas.firstValue;
  if (fields.length > 0)
    alignWithLabels(
      spans.filter(isValue),
      spans.filter((span) => !isValue(span)),
      host,
    );
  const checkboxes = drawnCheckboxes(
    canvas.paths,
    spans,
    fields.map(({ box }) => box),
    host,
  );
  if (checkboxes.length === 0) return spans;
  // Each has the order of its label.
  return [...checkboxes, ...spans].sort((a, b) => a.order - b.order);
}
