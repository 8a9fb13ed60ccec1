const part = (kind, content) =>
  `<idPkg:${kind} xmlns:idPkg="http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging">${content}</idPkg:${kind}>`;

export const paragraph = (content, style = "Body") =>
  `<ParagraphStyleRange AppliedParagraphStyle="ParagraphStyle/${style}"><CharacterStyleRange>${content}</CharacterStyleRange></ParagraphStyleRange>`;
export const text = (words) => `<Content>${words}</Content>`;
export const frame = (story, x, y, previous = "n") =>
  `<TextFrame ParentStory="${story}" PreviousTextFrame="${previous}" ItemTransform="1 0 0 1 ${x} ${y}"/>`;

/** One spread of two pages. `stories` are their content by id. */
export function idmlParts(frames, stories) {
  const pages = [-600, 0].map((x) => `<Page GeometricBounds="0 0 800 600" ItemTransform="1 0 0 1 ${x} 0"/>`).join("");
  const listed = Object.keys(stories).map((id) => `<idPkg:Story src="Stories/Story_${id}.xml"/>`);
  return {
    mimetype: "application/vnd.adobe.indesign-idml-package",
    "designmap.xml": part("Document", `<idPkg:Spread src="Spreads/a.xml"/>${listed.join("")}`),
    "Resources/Styles.xml": part(
      "Styles",
      `<ParagraphStyle Self="ParagraphStyle/List" BulletsAndNumberingListType="NumberedList"/>
      <ParagraphStyle Self="ParagraphStyle/Step"><Properties><BasedOn>ParagraphStyle/List</BasedOn></Properties></ParagraphStyle>`,
    ),
    "Spreads/a.xml": part("Spread", `<Spread>${pages}${frames}</Spread>`),
    ...Object.fromEntries(
      Object.entries(stories).map(([id, content]) => [
        `Stories/Story_${id}.xml`,
        part("Story", `<Story>${content}</Story>`),
      ]),
    ),
  };
}

const cell = (name, words) => `<Cell Name="${name}">${paragraph(text(words))}</Cell>`;
const PICTURE = `<Rectangle><Image Self="i"><Properties><Contents>${btoa("GIF89a")}</Contents></Properties><Link LinkResourceURI="file:/art/wheel.gif"/></Image></Rectangle>`;

export const IDML = idmlParts(frame("b", 100, 10) + frame("a", 100, 0, "x") + frame("a", -500, 300) + PICTURE, {
  a:
    paragraph(`${text("Milling")}<Br/>`, "Heads%3aHeading 2") +
    paragraph(
      `${text("Rye is ")}</CharacterStyleRange><CharacterStyleRange FontStyle="Bold">${text("coarse")}<Footnote>${paragraph(text("Mostly."))}</Footnote><Change ChangeType="DeletedText">${text("old")}</Change><Br/>`,
    ) +
    paragraph(`${text("Sift")}<Br/>${text("Grind")}`, "Step"),
  b: paragraph(`<Table HeaderRowCount="1">${cell("0:0", "Grain") + cell("1:0", "Sacks") + cell("1:1", "7")}</Table>`),
  c: paragraph(text("In no frame")),
});
