import { create } from "./elements.js";
import type { InspectedDocument } from "./inspection.js";

const PATH = "quern:embedded-resource-path";
const STYLE = new URL("frame.css", import.meta.url).href;
const POLICY = `default-src 'none'; img-src data:; style-src ${STYLE}; base-uri 'none'; form-action 'none'`;

/** A document's content in a frame that can run nothing, load nothing and go nowhere. Undefined if it has none. */
export function frameOf({ html, name, picture, embedded, metadata }: InspectedDocument): HTMLIFrameElement | undefined {
  // A parsed document is inert: nothing in it loads or runs.
  const content = new DOMParser().parseFromString(html, "text/html");
  // A picture's path is its document's, a slash and its address. Names may repeat.
  const addressStart = String(metadata[PATH] ?? "").length + 1;
  const pictures = new Map(
    embedded.map((each) => [`embedded:${String(each.metadata[PATH]).slice(addressStart)}`, each.picture]),
  );
  for (const image of content.querySelectorAll("img")) {
    const source = pictures.get(image.getAttribute("src") ?? "");
    if (source) image.src = source;
    else image.replaceWith(`[${image.alt || "picture"}]`);
  }
  for (const link of content.querySelectorAll("a[href]")) {
    link.setAttribute("title", link.getAttribute("href") ?? "");
    link.removeAttribute("href");
  }
  for (const formula of content.querySelectorAll("math:empty")) {
    formula.replaceWith(create("code", {}, formula.getAttribute("alttext") ?? ""));
  }
  if (picture) content.body.prepend(create("img", { src: picture, alt: name }));
  if (!content.body.textContent?.trim() && content.images.length === 0) return undefined;
  content.head.replaceChildren(
    create("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    create("link", { rel: "stylesheet", href: STYLE }),
  );
  content.body.dir = "auto";
  const srcdoc = `<!DOCTYPE html>${content.documentElement.outerHTML}`;
  return create("iframe", { sandbox: "", title: `Content of ${name}`, referrerpolicy: "no-referrer", srcdoc });
}
