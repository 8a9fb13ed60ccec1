import type { XmlElement, XmlHandler } from "@quern/toolkit/xml";

/** Gives a handler the events that reading `element` would. */
export function replayXml(element: XmlElement, handler: XmlHandler, depth = 1): void {
  let wanted: "nothing" | "tree" | undefined;
  handler.open?.(element.name, {
    local: element.local,
    uri: element.uri,
    depth,
    attr: (name) => element.attr(name),
    attributes: () => [...element.attributes()],
    skip() {
      wanted = "nothing";
    },
    collect() {
      wanted = "tree";
    },
  });
  if (wanted === "tree") handler.element?.(element);
  if (wanted) return;
  for (const child of element.children) {
    if (typeof child === "string") handler.text?.(child);
    else replayXml(child, handler, depth + 1);
  }
  handler.close?.(element.name);
}
