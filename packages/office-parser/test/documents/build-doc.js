import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";

const TEXT_AT = 1024;
const [CHARACTER_PAGE, PARAGRAPH_PAGE, DATA_PAGE] = [4, 5, 6];
const [STYLES, CHARACTER_PAGES, PARAGRAPH_PAGES, FONTS, PIECES] = [1, 12, 13, 15, 33];
const NONE = Buffer.alloc(0);

/** One page of formatting. Each stretch is its end and its properties. */
function formatPage(stretches, entryBytes) {
  const page = Buffer.alloc(512);
  page.set(u32(TEXT_AT, ...stretches.map(([end]) => end)));
  let at = 510;
  for (const [index, [, properties]] of stretches.entries()) {
    at = (at - properties.length) & ~1;
    page.set(properties, at);
    page[(stretches.length + 1) * 4 + index * entryBytes] = at / 2;
  }
  page[511] = stretches.length;
  return page;
}

function paragraphProperties(sprms, isOld) {
  const whole = join(u16(0), sprms, Buffer.alloc(sprms.length % 2));
  return join(isOld ? u8(whole.length / 2) : u8(0, whole.length / 2), whole);
}

/**
 * The streams of a Word 97 file, or with `isOld` of a Word 95 one. Each run is `[text, character modifiers, modifiers
 * of the paragraph that it ends]`, a byte for each character. `pieces` lists `[first, end, modifier]` in reading order.
 */
export function docStreams(runs, { isOld = false, language = 0x409, fonts = NONE, pieces, data = NONE } = {}) {
  const text = Buffer.from(runs.map(([each]) => each).join(""), "latin1");
  let end = TEXT_AT;
  const placed = runs.map(([each, characters = NONE, paragraph = NONE]) => {
    end += each.length;
    return { end, characters, paragraph };
  });
  const order = pieces ?? [[0, text.length]];
  const positions = [0];
  for (const [first, last] of order) positions.push(positions.at(-1) + last - first);
  const place = (first) => (isOld ? TEXT_AT + first : ((TEXT_AT + first) * 2) | 0x40000000);
  const list = join(
    u32(...positions),
    order.map(([first, , modifier = 0]) => join(u16(0), u32(place(first)), u16(modifier))),
  );
  const pageList = (page) => join(u32(TEXT_AT, end), isOld ? u16(page) : u32(page));
  const tables = {
    [STYLES]: NONE,
    [CHARACTER_PAGES]: pageList(CHARACTER_PAGE),
    [PARAGRAPH_PAGES]: pageList(PARAGRAPH_PAGE),
    [FONTS]: fonts,
    [PIECES]: join(u8(2), u32(list.length), list),
  };

  const main = Buffer.alloc(DATA_PAGE * 512);
  main.set(u16(isOld ? 0xa5dc : 0xa5ec, isOld ? 104 : 193, 0, language, 0, pieces ? 4 : 0));
  main.set(u32(TEXT_AT, end), 0x18);
  main.set(u32(positions.at(-1)), isOld ? 0x34 : 0x4c);
  if (!isOld) main.set(u16(93), 0x98);
  main.set(text, TEXT_AT);
  main.set(
    formatPage(
      placed.map((each) => [each.end, join(u8(each.characters.length), each.characters)]),
      1,
    ),
    CHARACTER_PAGE * 512,
  );
  main.set(
    formatPage(
      placed.map((each) => [each.end, paragraphProperties(each.paragraph, isOld)]),
      isOld ? 7 : 13,
    ),
    PARAGRAPH_PAGE * 512,
  );
  let offset = isOld ? main.length : 0;
  for (const [index, table] of Object.entries(tables)) {
    main.set(u32(offset, table.length), (isOld ? 0x58 : 0x9a) + index * 8);
    offset += table.length;
  }
  const table = join(Object.values(tables));
  return isOld ? { WordDocument: join(main, table) } : { WordDocument: main, "0Table": table, Data: data };
}

/** A Word 97 file of any length with one format throughout. `modifiers` are those that a fast save laid over it. */
export function buildLongDoc(text, { characters, paragraph, data, modifiers, streams } = {}) {
  const { WordDocument: head, "0Table": tables, Data } = docStreams([["\r", characters, paragraph]], { data });
  const main = join(head, Buffer.from(text, "latin1"));
  for (const page of [CHARACTER_PAGE, PARAGRAPH_PAGE]) main.set(u32(head.length, main.length), page * 512);
  const piece = [u32(16, 0, text.length), u16(0), u32((head.length * 2) | 0x40000000), u16(modifiers ? 1 : 0)];
  const pieces = join(modifiers ? [u8(1), u16(modifiers.length), modifiers] : [], u8(2), piece);
  main.set(u32(text.length), 0x4c);
  main.set(u32(tables.length, pieces.length), 0x9a + PIECES * 8);
  return buildOle2({ WordDocument: main, "0Table": join(tables, pieces), Data, ...streams });
}

export const buildDoc = (runs, options) => buildOle2(docStreams(runs, options));
