import { create } from "./elements.js";

const STYLE = new URL("frame.css", import.meta.url).href;
const POLICY = `default-src 'none'; img-src data:; style-src ${STYLE}; base-uri 'none'; form-action 'none'`;

/**
 * Content in a frame that can run nothing, load nothing and go nowhere. It has the page's origin, which lets the page
 * scroll it and hear its clicks, and gives a frame without scripts nothing.
 */
export function frameOf(body: HTMLElement, name: string, onLoad: (inside: Document) => void): HTMLIFrameElement {
  const { head, documentElement } = body.ownerDocument;
  head.replaceChildren(
    create("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    create("link", { rel: "stylesheet", href: STYLE }),
  );
  body.dir = "auto";
  const frame = create("iframe", {
    sandbox: "allow-same-origin",
    title: `Content of ${name}`,
    referrerpolicy: "no-referrer",
    srcdoc: `<!DOCTYPE html>${documentElement.outerHTML}`,
  });
  frame.onload = () => frame.contentDocument && onLoad(frame.contentDocument);
  return frame;
}

/** Scrolls the frame, and not the page around it. */
export function scrollTo(element: Element): void {
  const MARGIN = 8;
  element.ownerDocument.defaultView?.scrollBy(0, element.getBoundingClientRect().top - MARGIN);
}

/** The index of the last element that starts in or above the top of the frame's view; 0 if none does. */
export function indexInView(elements: readonly Element[]): number {
  const TOP_ZONE = 60;
  return Math.max(
    0,
    elements.findLastIndex((element) => element.getBoundingClientRect().top < TOP_ZONE),
  );
}
