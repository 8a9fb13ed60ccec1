// The encodings of TeX's fonts (The TeXbook, Appendix F; LaTeX font encodings, Appendix A).

export interface MathEncoding {
  /** A character for each code from 0 to 127. */
  readonly texts: string;
  /** The widths of Computer Modern at 10 points, in ems. */
  readonly widths: readonly number[];
}

function mathEncoding(texts: string, hundredths: string): MathEncoding {
  return { texts, widths: hundredths.split(/\s+/).map((width) => Number(width) / 100) };
}

/** Mathematical symbols, as in cmsy10. */
export const OMS = mathEncoding(
  "−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯◦•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338↦∀∃¬∅ℜℑ⊤⊥" +
    "ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√∐∇∫⊔⊓⊑⊒§†‡¶♣♦♥♠",
  `78 28 78 50 78 50 78 78 78 78 78 78 78 100 50 50 78 78 78 78 78 78 78 78 78 78 78 78 100 100 78 78 100 100
    50 50 100 100 100 78 100 100 61 61 100 100 100 78 28 100 67 67 89 89 0 0 56 56 67 50 72 72 78 78 61 80 66 53
    77 53 72 59 84 54 68 76 69 120 82 80 70 82 85 60 54 62 61 99 71 67 72 67 67 67 67 67 61 61 44 44 44 44 50 50
    39 39 28 50 50 61 50 28 83 75 83 42 67 67 78 78 44 44 44 61 78 78 78 78`,
);

/** Mathematical italic, as in cmmi10. */
export const OML = mathEncoding(
  "ΓΔΘΛΞΠΣΥΦΨΩαβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁↪↩▷◁0123456789.,</>⋆" +
    "∂ABCDEFGHIJKLMNOPQRSTUVWXYZ♭♮♯⌣⌢ℓabcdefghijklmnopqrstuvwxyzıȷ℘\u20d7⁀",
  `62 83 76 69 74 83 78 58 67 61 77 64 56 52 44 40 44 50 47 35 58 58 60 49 44 57 52 57 44 54 60 62 65 62 47 59
    83 52 36 65 100 100 100 100 28 28 50 50 50 50 50 50 50 50 50 50 50 50 28 28 78 50 78 50 53 75 76 71 83 74 64
    79 83 44 55 85 68 97 80 76 64 79 76 61 58 68 58 94 83 58 68 39 39 39 100 100 42 53 43 43 52 46 49 48 58 34
    41 52 30 88 60 48 50 45 45 47 36 57 48 72 57 49 46 32 38 64 50 28`,
);

/** Large operators and delimiters, as in cmex10. */
export const OMX = mathEncoding(
  "()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐" +
    "⎝⎠⎜⎟⟨⟩⊔⊔∮∮⊙⊙⊕⊕⊗⊗∑∏∫∪∩⊎∧∨∑∏∫∪∩⊎∧∨∐∐ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√√  ‖↑↓    ⇑⇓",
  `46 46 42 42 47 47 47 47 58 58 47 47 33 56 58 58 60 60 74 74 53 53 58 58 58 58 75 75 75 75 104 104 79 79 58
    58 64 64 64 64 80 80 80 80 128 128 81 81 88 88 67 67 67 67 67 67 89 89 89 89 89 89 89 67 88 88 88 88 61 61
    83 111 47 56 111 151 111 151 111 151 106 94 47 83 83 83 83 83 144 128 56 111 111 111 111 111 94 128 56 100
    144 56 100 144 47 47 53 53 53 53 67 67 100 100 100 100 106 106 106 78 67 67 45 45 45 45 78 78`,
);

function textEncoding(runs: Readonly<Record<number, string>>): ReadonlyMap<number, string> {
  const entriesOf = ([first, texts]: [string, string]): [number, string][] =>
    [...texts].map((text, index) => [Number(first) + index, text]);
  return new Map(Object.entries(runs).flatMap(entriesOf));
}

// The text encodings, where they differ from Latin-1. Each run of characters follows the code of its first.
export const OT1 = textEncoding({
  0: "ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ",
  34: "”",
  39: "’",
  60: "¡",
  62: "¿",
  92: "“",
  94: "ˆ˙‘",
  123: "–—˝˜¨",
});
export const T1 = textEncoding({
  0: "`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—",
  25: "ıȷﬀﬁﬂﬃﬄ␣",
  39: "’",
  96: "‘",
  127: "-ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£",
  215: "Œ",
  247: "œ",
  255: "ß",
});
export const TS1 = textEncoding({ 24: "←→", 42: "∗", 61: "−", 132: "†‡‖‰•℃", 151: "™", 191: "€", 214: "×", 246: "÷" });
