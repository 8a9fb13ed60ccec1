import { division, plainParagraph } from "@quern/flow/blocks";
import { type NoteKind, noteReference } from "@quern/flow/notes";
import { checkBox } from "../word/fields.js";
import type { RtfGroup } from "./rtf-group.js";
import { readEquations } from "./rtf-math.js";
import { RtfShape } from "./rtf-objects.js";
import { readCustomProperties, readInformation } from "./rtf-properties.js";
import type { RtfReader } from "./rtf-reader.js";
import { OPEN } from "./rtf-scanner.js";
import type { RtfWord } from "./rtf-words.js";

const [CHECK_BOX, DROP_DOWN, NO_CHOICE] = [1, 2, 25];

/** For a group that is just a text. */
const withText =
  (use: (reader: RtfReader, text: string) => unknown): RtfWord =>
  (reader) =>
    reader.readGroup((group) => use(reader, group.text(reader.fonts.codePage).trim()));

/** The words that say what the rest of their group is. A key may list several. */
export const DESTINATION_WORDS: Readonly<Record<string, RtfWord>> = {
  // Tables that say nothing of the text, index entries, and second forms of things for older readers.
  "colortbl filetbl revtbl xe tc tcn pn nonshppict shprslt nonesttables ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn": (
    reader,
  ) => reader.skipGroup(),
  // These should have "\*" before them, but some writers leave it out.
  "pnseclvl rsidtbl xmlnstbl themedata colorschememapping latentstyles datastore datafield docvar bkmkend atnid atndate atnref atrfstart atrfend objname objalias objtime private NeXTGraphic abiframeprops":
    (reader) => reader.skipGroup(),
  // Known, so that "\*" does not hide what is inside.
  "shppict shpinst do ud": () => {},
  upr: ({ scanner }) => scanner.next() === OPEN && scanner.skipGroup(),

  fonttbl(reader) {
    reader.fonts.readTable(reader.scanner);
    reader.endGroup();
  },
  stylesheet: (reader) => reader.styles.define(reader.deferGroup(), reader.fonts.codePage),
  listtable: (reader) => (reader.lists.definitions = reader.deferGroup()),
  listoverridetable: (reader) => (reader.lists.overrides = reader.deferGroup()),
  "info generator template": (reader) =>
    reader.readGroup((group) => readInformation(group, reader.fonts.codePage, reader.metadata)),
  userprops: (reader) =>
    reader.readGroup((group) => readCustomProperties(group, reader.fonts.codePage, reader.metadata)),

  "header headerl headerr headerf": (reader) => reader.startStory((blocks) => reader.margins.add("header", blocks)),
  "footer footerl footerr footerf": (reader) => reader.startStory((blocks) => reader.margins.add("footer", blocks)),
  footnote: startNote,
  ftnalt: ({ story }) => (story.isEndnote = true),
  atnauthor: withText((reader, text) => (reader.commentAuthor = text)),
  annotation: (reader) => reader.startStory((blocks) => reader.notes.addComment(reader.commentAuthor, blocks)),
  bkmkstart: withText(({ story }, name) => story.builder.addBookmark(name)),
  "listtext pntext"({ state, story }) {
    story.marker = "";
    state.collect = (text) => {
      story.marker += text;
    };
  },

  field(reader) {
    const { builder } = reader.story;
    builder.fields.begin();
    reader.atGroupEnd(() => reader.addText(builder.endField(reader.state.format)));
  },
  fldinst: (reader) => reader.atGroupEnd(() => reader.story.builder.fields.separate()),
  fldrslt: ({ story }) => story.builder.fields.separate(),
  formfield: (reader) =>
    reader.readGroup((group) => reader.story.builder.fields.setValue(formValue(group, reader.fonts.codePage))),
  mmath: (reader) =>
    reader.readGroup((group) => {
      for (const equation of readEquations(group, reader.fonts.codePage)) reader.story.builder.add(equation);
    }),

  pict: (reader) =>
    reader.readGroup((group) => {
      const shape = new RtfShape(reader.fonts.codePage);
      for (const property of group.groups("picprop")[0]?.groups("sp") ?? []) shape.add(property);
      reader.object.icon = group;
      addShape(reader, shape, group);
    }),
  "shp shpgrp"(reader) {
    const [outer, shape] = [reader.shape, new RtfShape(reader.fonts.codePage)];
    reader.shape = shape;
    reader.atGroupEnd(() => {
      reader.shape = outer;
      addShape(reader, shape, shape.picture);
    });
  },
  sp: (reader) => reader.readGroup((group) => reader.shape?.add(group)),
  "shptxt dptxbxtext": (reader) =>
    reader.startStory((blocks) => reader.story.builder.anchor([division("text-box", blocks)])),

  object(reader) {
    reader.object = { className: "" };
    reader.atGroupEnd(() => (reader.object = { className: "" }));
  },
  objclass: withText(({ object }, text) => (object.className = text)),
  objdata: (reader) =>
    reader.readGroup((group) => {
      const equation = reader.objects.object(group, reader.object);
      if (equation) reader.story.builder.add(equation);
      reader.object.isEquation = equation !== undefined;
    }),
  result: (reader) => reader.object.isEquation && reader.skipGroup(),
};

function startNote(reader: RtfReader): void {
  if (reader.revisions.hides(reader.state.format)) {
    reader.skipGroup();
    return;
  }
  const { notes } = reader;
  reader.startStory((blocks) => {
    const kind: NoteKind = note.isEndnote ? "endnote" : "footnote";
    const label = notes.nextLabel(kind);
    reader.story.builder.add(noteReference(label));
    notes.add(kind, label, blocks);
  });
  const note = reader.story;
}

function addShape(
  { story: { builder }, objects, state }: RtfReader,
  shape: RtfShape,
  picture: RtfGroup | undefined,
): void {
  // A picture in a list's marker is its bullet, and one in an instruction is not shown.
  if (state.collect || builder.fields.isInInstruction) return;
  const { alt, link = builder.fields.link } = shape;
  if (picture || alt) builder.add({ kind: "image", source: picture && objects.picture(picture), alt, link });
  const wordArt = shape.text("gtextUNICODE");
  if (wordArt) builder.anchor([division("text-box", [plainParagraph(wordArt)])]);
}

function formValue(group: RtfGroup, codePage: number): string | undefined {
  const field = group.number("fftype") === undefined ? group.groups()[0] : group;
  const stated = field?.number("ffres") ?? NO_CHOICE;
  const choice = stated === NO_CHOICE ? (field?.number("ffdefres") ?? 0) : stated;
  if (field?.number("fftype") === CHECK_BOX) return checkBox(choice !== 0);
  return field?.number("fftype") === DROP_DOWN ? field.groups("ffl")[choice]?.text(codePage) : undefined;
}
