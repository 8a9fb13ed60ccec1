import { foldName } from "./notebook-files.js";

const GUID = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
const PAGE_ID = new RegExp(`page-id=\\{?(${GUID})`, "i");
const SECTION_ID = new RegExp(`section-id=\\{?(${GUID})`, "i");
/** OneNote on the web: `wd=target(Section.one|section id/Title|page id/)`. */
const WEB_TARGET = new RegExp(`[?&]wd=target\\(.*?\\|${GUID}/.*\\|(${GUID})/`, "i");
/** `onenote:path/Section.one#Title&...`, where either part may be absent. */
const NAMES = /^onenote:(?:[^#]*[\\/])?(?:([^#\\/]+)\.one)?(?:#([^&]*))?/i;

function decoded(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}

/** Finds the page that a link means, and gives the address that was added for it. */
export class PageLinks {
  readonly #paths = new Map<string, string>();

  /** The first page of a section also stands for the section. Where ids or titles repeat, the first page counts. */
  add(section: { id: string; name: string }, page: { id: string | undefined; title: string }, path: string): void {
    const name = foldName(section.name);
    const title = foldName(page.title);
    const keys = [
      `${section.id}/${page.id}`,
      `${page.id}`,
      `${section.id}#${title}`,
      `${name}#${title}`,
      `${section.id}#`,
      `${name}#`,
    ];
    for (const key of keys) if (!this.#paths.has(key)) this.#paths.set(key, path);
  }

  /** By ids first, since titles change; by names for a notebook whose ids have changed in a copy. */
  find(link: string, fromSection: string): string | undefined {
    const text = decoded(link.slice(0, 4096));
    const names = NAMES.exec(link.slice(0, 4096));
    if (!names) return this.#paths.get(WEB_TARGET.exec(text)?.[1]?.toUpperCase() ?? "");
    const pageId = PAGE_ID.exec(text)?.[1]?.toUpperCase();
    const sectionId = SECTION_ID.exec(text)?.[1]?.toUpperCase();
    const title = /^section-id=/i.test(names[2] ?? "") ? "" : foldName(decoded(names[2] ?? ""));
    const isLocal = /^onenote:#/i.test(link);
    const section = foldName(names[1] ? decoded(names[1]) : isLocal ? fromSection : "/");
    const byId = pageId ? [`${sectionId}/${pageId}`, pageId] : [];
    const byName = title || !pageId ? [`${sectionId}#${title}`, `${section}#${title}`] : [];
    return [...byId, ...byName].map((key) => this.#paths.get(key)).find(Boolean);
  }
}

/** The id of the page that a link leads to, and the name of its section's file, where it states them. */
export function statedTarget(link: string): {
  readonly pageId: string | undefined;
  readonly section: string | undefined;
} {
  const text = decoded(link.slice(0, 4096));
  const pageId = (NAMES.test(text) ? PAGE_ID : WEB_TARGET).exec(text)?.[1]?.toUpperCase();
  return { pageId, section: /[:/\\(]([^:/\\]{1,255})\.one\b/i.exec(text)?.[1] };
}
