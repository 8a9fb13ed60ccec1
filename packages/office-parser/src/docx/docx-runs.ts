import { type NoteKind, noteReference } from "@quern/flow/notes";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { XmlElement, XmlNode } from "@quern/toolkit/xml";
import { readOmml } from "../ooxml/omml.js";
import { checkBox, formatOf, linkOf } from "../word/fields.js";
import { chosenBranch } from "./alternate-content.js";
import { readDrawing } from "./docx-drawing.js";
import { DocxStory } from "./docx-story.js";
import { revisionOf } from "./docx-styles.js";
import { integerOf, isOn, valueIn } from "./values.js";

const CHARACTERS = new Map(
  Object.entries({ "w:tab": "\t", "w:ptab": "\t", "w:cr": "\n", "w:noBreakHyphen": "\u2011" }),
);

/** The runs of a paragraph, and all that may stand around them. `format` has the tracked changes that they are in. */
export function readParagraphContent(
  nodes: readonly XmlNode[],
  story: DocxStory,
  format: number,
  link: string | undefined,
): void {
  const { builder, references } = story;
  for (const node of nodes) {
    if (typeof node === "string") continue;
    switch (node.name) {
      case "w:r":
        readRun(node, story, format, link);
        break;
      case "w:p":
      case "w:tbl":
        // Templating programs put blocks inside a paragraph, and Word shows them.
        builder.anchor(new DocxStory(story.document, references).read(node, []));
        break;
      case "w:pPr":
        story.paragraphFont = story.document.styles.fontOfStyle(valueIn(node, "w:pStyle"));
        break;
      case "w:sdtPr":
      case "w:proofErr":
        break;
      case "w:hyperlink":
      case "w:hlink": {
        const address = references.address(node.attr("r:id")) ?? node.attr("w:dest") ?? "";
        const place = node.attr("w:anchor") ?? node.attr("w:bookmark");
        readParagraphContent(node.children, story, format, (place ? `${address}#${place}` : address) || link);
        break;
      }
      case "w:fldSimple": {
        const instruction = node.attr("w:instr") ?? "";
        const { shown } = builder.fields;
        readParagraphContent(node.children, story, format | formatOf(instruction), linkOf(instruction) ?? link);
        if (builder.fields.shown === shown) builder.addText(builder.drawField(instruction, format), format, link);
        break;
      }
      case "w:bookmarkStart":
        if (link === undefined) builder.addBookmark(node.attr("w:name"));
        break;
      case "m:oMathPara":
        for (const line of node.findAll("m:oMath")) addEquation(line, true, story, format);
        break;
      case "m:oMath":
        addEquation(node, false, story, format);
        break;
      case "mc:AlternateContent":
        readParagraphContent(chosenBranch(node)?.children ?? [], story, format, link);
        break;
      default:
        if (!readAnnotation(node, story)) readParagraphContent(node.children, story, format | revisionOf(node), link);
    }
  }
}

function addEquation(math: XmlElement, isDisplayed: boolean, { builder, document }: DocxStory, format: number): void {
  if (!document.revisions.hides(format)) builder.add({ kind: "math", equation: readOmml(math), isDisplayed });
}

/** Word 2003's comments and bookmarks. */
function readAnnotation(element: XmlElement, story: DocxStory): boolean {
  const type = element.name === "aml:annotation" ? element.attr("w:type") : undefined;
  if (type === "Word.Bookmark.Start") story.builder.addBookmark(element.attr("w:name"));
  if (type === "Word.Comment") story.document.notes.addComment(element.attr("aml:author"), story.inner(element));
  return type === "Word.Comment";
}

function readRun(run: XmlElement, story: DocxStory, outerFormat: number, link: string | undefined): void {
  const { builder, document } = story;
  let format = outerFormat;
  let font = story.paragraphFont;
  for (const node of run.children) {
    if (typeof node === "string") continue;
    switch (node.name) {
      case "w:rPr":
        format = document.styles.applyRunProperties(format, node);
        font = document.styles.fontOfRun(node) ?? font;
        break;
      case "w:t":
      case "w:delText":
        builder.addText(mapSymbolFont(textOfRun(node), font), format, link);
        break;
      case "w:lastRenderedPageBreak":
        break;
      default:
        if (document.revisions.hides(format)) break;
        // A note's own mark is the rest of its run.
        if (readRunContent(node, run, story, format, link) === "marked") return;
    }
  }
}

/** Word shows a line end in the XML as a space. */
function textOfRun(element: XmlElement): string {
  const { text } = element;
  return text.includes("\n") ? text.replaceAll("\n", " ") : text;
}

function readRunContent(
  node: XmlElement,
  run: XmlElement,
  story: DocxStory,
  format: number,
  link: string | undefined,
): "marked" | undefined {
  const { builder } = story;
  switch (node.name) {
    case "w:instrText":
    case "w:delInstrText":
      builder.fields.addInstruction(node.text);
      break;
    case "w:fldChar":
      readFieldCharacter(node, story, format, link);
      break;
    case "w:br":
      if (/^(page|column)$/.test(node.attr("w:type") ?? "")) builder.addPageBreak(format);
      else builder.addText("\n", format, link);
      break;
    case "w:pgNum":
      builder.addPageNumber();
      break;
    case "w:sym": {
      const code = Number.parseInt(node.attr("w:char") ?? "", 16) || 0x20;
      builder.addText(mapSymbolFont(String.fromCharCode(code), node.attr("w:font")), format, link);
      break;
    }
    case "w:footnoteReference":
    case "w:footnote":
      return readNote("footnote", node, run, story);
    case "w:endnoteReference":
    case "w:endnote":
      return readNote("endnote", node, run, story);
    case "w:r":
      // LibreOffice nests the runs of a link in Word 2003 XML.
      readRun(node, story, format, link);
      break;
    case "w:ruby":
      readParagraphContent(node.child("w:rubyBase")?.children ?? [], story, format, link);
      builder.addText(` (${node.child("w:rt")?.findAll("w:t").map(textOfRun).join("") ?? ""})`, format, link);
      break;
    case "w:drawing":
    case "w:pict":
    case "w:object":
      readDrawing(node, story, link ?? builder.fields.link);
      break;
    case "mc:AlternateContent": {
      const branch = chosenBranch(node);
      if (branch) readRun(branch, story, format, link);
      break;
    }
    default:
      if (!readAnnotation(node, story)) builder.addText(CHARACTERS.get(node.name) ?? "", format, link);
  }
  return undefined;
}

function readFieldCharacter(mark: XmlElement, { builder }: DocxStory, format: number, link: string | undefined): void {
  const type = mark.attr("w:fldCharType");
  if (type === "begin") builder.fields.begin(formValue(mark.child("w:ffData")));
  else if (type === "separate") builder.fields.separate();
  else {
    const text = builder.endField(format);
    if (builder.fields.isInInstruction) builder.fields.addInstruction(text);
    else builder.addText(text, format, link);
  }
}

/** A check box or a drop-down list keeps its state here, and has no result (17.16.17). */
function formValue(data: XmlElement | undefined): string | undefined {
  const [box, list] = [data?.child("w:checkBox"), data?.child("w:ddList")];
  if (box) return checkBox(isOn(box.child("w:checked") ?? box.child("w:default")));
  const chosen = integerOf(valueIn(list, "w:result") ?? valueIn(list, "w:default")) ?? 0;
  return list?.elements("w:listEntry")[chosen]?.attr("w:val");
}

/** A docx refers to a note in another part, and Word 2003 has it in place. */
function readNote(kind: NoteKind, note: XmlElement, run: XmlElement, story: DocxStory): "marked" | undefined {
  const { notes } = story.document;
  const blocks = note.name.endsWith("Reference") ? story.references.note(kind, note.attr("w:id")) : story.inner(note);
  const hasOwnMark = /^(1|true|on)$/.test(note.attr("w:customMarkFollows") ?? note.attr("w:suppressRef") ?? "");
  const ownMark = hasOwnMark ? run.child("w:t")?.text.trim() : undefined;
  const label = hasOwnMark ? ownMark || "*" : notes.nextLabel(kind);
  story.builder.add(noteReference(label));
  notes.add(kind, label, blocks);
  return hasOwnMark ? "marked" : undefined;
}
