import type { ParseContext } from "@quern/core";
import { u32At } from "@quern/toolkit/bytes";
import type { ChmFile } from "./chm-file.js";
import type { ChmEntry } from "./directory.js";
import { resolveLink } from "./links.js";
import type { Project } from "./project.js";

const PARAMETER = /<param\s[^<>]*>/gi;
const IS_TARGET = /\bname\s*=\s*["']?local\b/i;
const VALUE = /\bvalue\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;

/** A node of the binary contents, and the records that lead from it to a path. */
const HAS_CHILDREN = 4;
const HAS_TARGET = 8;
const NODE_BYTES = 20;
const TOPIC_BYTES = 16;
const URL_PREFIX_BYTES = 8;

/** The files that the table of contents names, in its order. It is a sitemap (.hhc), or only its compiled form. */
export function readContents(chm: ChmFile, project: Project, context: ParseContext): ChmEntry[] {
  const { directory } = chm;
  const named = project.contentsFile && resolveLink(project.contentsFile, "/", directory);
  const sitemaps = named ? [named] : directory.entries.filter(({ name }) => /\.hhc$/i.test(name));
  // The largest is the main one, if there are several and the project names none.
  const fromSitemaps = sitemaps
    .toSorted((a, b) => b.size - a.size)
    .flatMap((sitemap) =>
      sitemapLinks(project.decode(chm.read(sitemap))).flatMap(
        (link) => resolveLink(link, sitemap.name, directory) ?? resolveLink(link, "/", directory) ?? [],
      ),
    );
  if (fromSitemaps.length > 0) return fromSitemaps;
  return binaryLinks(chm, project, context).flatMap((link) => resolveLink(link, "/", directory) ?? []);
}

function sitemapLinks(sitemap: string): string[] {
  return (sitemap.match(PARAMETER) ?? [])
    .filter((tag) => IS_TARGET.test(tag))
    .map((tag) => (VALUE.exec(tag)?.slice(1).join("") ?? "").replaceAll("&amp;", "&"));
}

function binaryLinks(chm: ChmFile, project: Project, context: ParseContext): string[] {
  const [nodes, topics, urls, strings] = ["/#TOCIDX", "/#TOPICS", "/#URLTBL", "/#URLSTR"].map((name) =>
    chm.readNamed(name),
  );
  if (!nodes || !topics || !urls || !strings) return [];
  const links: string[] = [];
  const seen = new Set([0]);
  const pending = [u32At(nodes, 0)];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (seen.has(node) || node + NODE_BYTES > nodes.length) continue;
    seen.add(node);
    const flags = u32At(nodes, node + 4);
    if (flags & HAS_TARGET) {
      const url = u32At(topics, u32At(nodes, node + 8) * TOPIC_BYTES + 8);
      const link = project.textAt(strings, u32At(urls, url + 8) + URL_PREFIX_BYTES);
      // Many nodes may share one long path.
      context.countWork(link.length);
      links.push(link);
    }
    pending.push(u32At(nodes, node + 16), flags & HAS_CHILDREN ? u32At(nodes, node + 20) : 0);
  }
  return links;
}
