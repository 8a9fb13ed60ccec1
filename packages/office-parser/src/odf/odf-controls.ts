import type { XmlElement } from "@quern/toolkit/xml";
import { checkBox } from "../word/fields.js";

/** The controls of a form (ODF 1.3 part 3, 13). They are declared before the text, which only places them. */
export class OdfControls {
  readonly #controls = new Map<string | undefined, XmlElement>();

  declare(parent: XmlElement): void {
    for (const element of parent.elements()) {
      if (element.name === "form:form") this.declare(element);
      else this.#controls.set(element.attr("xml:id") ?? element.attr("form:id"), element);
    }
  }

  /** What the control at a `draw:control` shows, once. */
  take(shape: XmlElement): string {
    const id = shape.attr("draw:control") ?? "";
    const control = this.#controls.get(id);
    this.#controls.delete(id);
    return control ? shownBy(control) : "";
  }
}

function shownBy(control: XmlElement): string {
  const label = control.attr("form:label") ?? "";
  const isSelected = (element: XmlElement): boolean => element.attr("form:current-selected") === "true";
  switch (control.local) {
    case "checkbox":
    case "radio":
      return `${checkBox(control.attr("form:current-state") === "checked" || isSelected(control))} ${label}`.trim();
    case "listbox":
      return control
        .elements("form:option")
        .filter(isSelected)
        .map((option) => option.attr("form:label") ?? option.text)
        .join(", ");
    case "password":
      return "";
    default:
      return (
        label ||
        (control.attr("form:current-value") ??
          control
            .elements("text:p")
            .map(({ text }) => text)
            .join("\n"))
      );
  }
}
