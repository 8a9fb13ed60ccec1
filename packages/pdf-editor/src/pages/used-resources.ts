// Pages often share one list of resources (7.8.3), which would carry the pictures of all pages into every part.
import { CLASSES, Dict, Lexer, REGULAR, Stream } from "@quern/pdf-parser/internal/objects";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { changed, type Identity, identityOf } from "../objects/values.js";
import type { SourceDocument } from "./source-document.js";

/** Colour spaces stay, since the default ones apply without being named (8.6.5.6). */
const NAMED_IN_CONTENT = ["XObject", "Font", "Pattern", "Shading", "ExtGState", "Properties"];
const SLASH = 0x2f;

/** Cuts a page, a form, a pattern or a Type 3 font down to the resources that it draws with. */
export function resourceTrimmer({ pdf }: SourceDocument): (owner: Dict) => Dict {
  /** A form or a font that many parts use is read once. */
  const known = new Map<Identity, Dict>();
  return (owner) => {
    // A field may name the pages' list as its default resources, of which it needs only the fonts.
    const defaults = owner.dict("DR");
    if (defaults)
      return changed(owner, {
        DR: changed(defaults, { XObject: null, Pattern: null, Shading: null, ExtGState: null }),
      });
    const resources = owner.dict("Resources");
    if (!resources) return owner;
    const trimmed = known.get(identityOf(owner)) ?? trim(pdf, owner, resources);
    if (!owner.has("Contents")) known.set(identityOf(owner), trimmed);
    return changed(owner, { Resources: trimmed });
  };
}

function trim(pdf: EditablePdf, owner: Dict, resources: Dict): Dict {
  let used: Set<string>;
  try {
    used = namesUsedBy(pdf, owner, resources);
  } catch (error) {
    pdf.host.recover(error);
    pdf.host.warn("CORRUPT", "some content cannot be read, so all the pictures and fonts that it may use were kept");
    return resources;
  }
  const trimmed = pdf.dict(resources.entries);
  for (const kind of NAMED_IN_CONTENT) {
    const all = resources.dict(kind)?.entries;
    if (all) trimmed.entries.set(kind, pdf.dict(Array.from(used, (name) => [name, all.get(name) ?? null] as const)));
  }
  return trimmed;
}

function namesUsedBy(pdf: EditablePdf, owner: Dict, resources: Dict): Set<string> {
  const used = new Set<string>();
  const read = (drawing: Dict): void => {
    for (const stream of contentOf(drawing)) addNames(pdf.store.decode(stream), used);
  };
  read(owner);
  // A form or a Type 3 font with no resources of its own uses those of the page. The set grows while it is gone through.
  const lists = [resources.dict("XObject"), resources.dict("Font")];
  for (const name of used) {
    for (const list of lists) {
      const inner = list?.dict(name);
      const subtype = inner?.name("Subtype");
      if (inner && (subtype === "Form" || subtype === "Type3") && !inner.has("Resources")) read(inner);
    }
  }
  return used;
}

function contentOf(drawing: Dict): Stream[] {
  if (drawing instanceof Stream) return [drawing];
  const glyphs = drawing.get("CharProcs");
  const items = glyphs instanceof Dict ? Array.from(glyphs.entries.keys(), (name) => glyphs.get(name)) : [];
  return [...items, ...drawing.list("Contents")].filter((item) => item instanceof Stream);
}

/** Takes everything that looks like a name, so that neither damage nor an inline image can hide one. */
function addNames(content: Uint8Array, names: Set<string>): void {
  const lexer = new Lexer(content);
  for (let at = content.indexOf(SLASH); at >= 0; at = content.indexOf(SLASH, at + 1)) {
    if (CLASSES[content[at + 1] ?? 0] !== REGULAR) continue;
    lexer.position = at;
    lexer.next();
    names.add(lexer.name());
  }
}
