import { attempt, Keys, type ParseContext, type Parser, XhtmlWriter } from "@quern/core";
import lcid from "lcid";
import { ChmFile } from "./chm-file.js";
import { readContents } from "./contents.js";
import type { ChmEntry } from "./directory.js";
import { resolveLink } from "./links.js";
import { Project } from "./project.js";
import { writeTopic } from "./topic.js";

const PAGE = /\.([xs]?html?|hta|asp|php)$/i;
const PLAIN_PAGE = /\.txt$|\/[^./]+$/i;
const PICTURE = /\.(gif|png|jpe?g|bmp|ico|svg|tiff?|webp|[ew]mf)$/i;
/** The compiler's indexes, and what only makes the topics look or behave as they do. */
const MACHINERY = /^::|^\/[#$]|\/$|\.(hh[ckp]|css|js|vbs|htc|brs|glo|lng)$/i;

export const parseChm: Parser["parse"] = async (input, handler, metadata, context) => {
  const chm = new ChmFile(await input.randomAccess(), context);
  const project = new Project(
    attempt(context, "#SYSTEM", () => chm.readNamed("/#SYSTEM")),
    chm.lcid,
  );
  metadata
    .set(Keys.title, project.title)
    .set(Keys.language, languageOf(project.lcid & 0xffff))
    .set(Keys.created, project.compiled)
    .set(Keys.creatorTool, project.compiler);
  if (context.metadataOnly) return;

  const files = chm.directory.entries
    .filter(({ name, size }) => size > 0 && !MACHINERY.test(name))
    .sort((a, b) => a.section - b.section || a.offset - b.offset);
  if (files.length === 0 || files.some(({ section }) => section > 0)) chm.openCompressed();
  if (chm.directory.damage) context.warn("CORRUPT", chm.directory.damage);
  const topics = topicsInOrder(files, chm, project, context);
  const out = XhtmlWriter.on(handler);
  let done = 0;
  for (const topic of topics) {
    const depth = out.depth;
    out.startElement("div", { class: "topic", id: topic.name.slice(1) });
    await writeTopic(topic, chm, project, out, context).catch((error: unknown) => context.recover(error, topic.name));
    out.closeTo(depth);
    context.progress("topic", ++done, topics.size);
    await out.drain();
  }
  for (const file of files.filter((each) => !topics.has(each))) {
    const role = PICTURE.test(file.name) ? "INLINE" : "ATTACHMENT";
    await context.embed({ name: file.name.slice(1), role, source: () => chm.source(file) }, out);
  }
};

/** The opening page unless the contents place it, then the contents, then the pages that only links lead to. */
function topicsInOrder(files: ChmEntry[], chm: ChmFile, project: Project, context: ParseContext): Set<ChmEntry> {
  const listed = attempt(context, "the table of contents", () => readContents(chm, project, context)) ?? [];
  const opening = project.defaultTopic && resolveLink(project.defaultTopic, "/", chm.directory);
  const known = new Set(files);
  const named = (opening && !listed.includes(opening) ? [opening, ...listed] : listed).filter(
    (file) => known.has(file) && (PAGE.test(file.name) || PLAIN_PAGE.test(file.name)),
  );
  return new Set([...named, ...files.filter(({ name }) => PAGE.test(name))]);
}

/** As a tag of BCP 47. The library has Windows' old names for the two scripts of Chinese. */
function languageOf(code: number): string | undefined {
  return lcid.from(code)?.replaceAll("_", "-").replace("-CHS", "-Hans").replace("-CHT", "-Hant");
}
