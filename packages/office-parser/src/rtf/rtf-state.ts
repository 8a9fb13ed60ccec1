import { BOLD, DELETED, INSERTED, ITALIC, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";

/** The properties that a group inherits, and that its end restores. */
export class GroupState {
  format = 0;
  font: number | undefined = undefined;
  /** The font for double-byte text, and whether that is what follows. */
  wideFont: number | undefined = undefined;
  isWide = false;
  characterStyle = 0;
  /** How many bytes after a `\u` stand in for it. */
  substitutes = 1;

  style = 0;
  list = 0;
  listLevel = 0;
  outlineLevel: number | undefined = undefined;
  tableDepth = 0;
  isDropCap = false;

  /** Takes the group's text in place of the paragraph. */
  collect: ((text: string) => void) | undefined = undefined;
  /** Called at the group's end. Inner groups do not inherit it. */
  onEnd: (() => void) | undefined = undefined;

  inner(): GroupState {
    const inner = new GroupState();
    inner.format = this.format;
    inner.font = this.font;
    inner.wideFont = this.wideFont;
    inner.isWide = this.isWide;
    inner.characterStyle = this.characterStyle;
    inner.substitutes = this.substitutes;
    inner.style = this.style;
    inner.list = this.list;
    inner.listLevel = this.listLevel;
    inner.outlineLevel = this.outlineLevel;
    inner.tableDepth = this.tableDepth;
    inner.isDropCap = this.isDropCap;
    inner.collect = this.collect;
    return inner;
  }

  resetParagraph(): void {
    this.style = this.list = this.listLevel = this.tableDepth = 0;
    this.outlineLevel = undefined;
    this.isDropCap = false;
  }
}

/** `value` is the word's parameter, or 1 if it has none. */
type StateWord = (state: GroupState, value: number) => unknown;

const format =
  (bits: number, cleared = bits): StateWord =>
  (state, value) =>
    (state.format = (state.format & ~cleared) | (value === 0 ? 0 : bits));
const SCRIPTS = SUBSCRIPT | SUPERSCRIPT;

/** The control words that only set a property. A key may list several. */
export const STATE_WORDS: ReadonlyMap<string, StateWord> = new Map(
  Object.entries<StateWord>({
    b: format(BOLD),
    i: format(ITALIC),
    "ul uld uldash uldashd uldashdd uldb ulhwave ulldash ulth ulw ulwave": format(UNDERLINE),
    ulnone: format(0, UNDERLINE),
    "strike striked": format(STRIKE),
    sub: format(SUBSCRIPT, SCRIPTS),
    super: format(SUPERSCRIPT, SCRIPTS),
    nosupersub: format(0, SCRIPTS),
    "deleted mvf": format(DELETED),
    "revised mvt": format(INSERTED),
    plain(state) {
      state.format = state.characterStyle = 0;
      state.font = state.wideFont = undefined;
      state.isWide = false;
    },
    f(state, value) {
      state.font = value;
      state.wideFont = undefined;
    },
    af: (state, value) => (state.wideFont = state.isWide ? value : state.wideFont),
    dbch: (state) => (state.isWide = true),
    "loch hich ltrch rtlch": (state) => (state.isWide = false),
    cs: (state, value) => (state.characterStyle = value),
    uc: (state, value) => (state.substitutes = Math.max(value, 0)),

    pard: (state) => state.resetParagraph(),
    s: (state, value) => (state.style = value),
    ls: (state, value) => (state.list = value),
    ilvl: (state, value) => (state.listLevel = value),
    outlinelevel: (state, value) => (state.outlineLevel = value),
    intbl: (state) => (state.tableDepth ||= 1),
    itap: (state, value) => (state.tableDepth = value),
    dropcapt: (state, value) => (state.isDropCap = value > 0),
  }).flatMap(([words, action]) => words.split(" ").map((word) => [word, action] as const)),
);
