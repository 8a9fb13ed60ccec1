// List numbers in Office's formats: MSONFC of [MS-OSHARED] 2.2.1.3, named as in OOXML's ST_NumberFormat.

/** The OOXML name of each MSONFC value. */
const NAMES = `decimal upperRoman lowerRoman upperLetter lowerLetter ordinal cardinalText ordinalText hex chicago
  ideographDigital japaneseCounting aiueo iroha decimalFullWidth decimalHalfWidth japaneseLegal japaneseDigitalTenThousand
  decimalEnclosedCircle decimalFullWidth2 aiueoFullWidth irohaFullWidth decimalZero bullet ganada chosung
  decimalEnclosedFullstop decimalEnclosedParen decimalEnclosedCircleChinese ideographEnclosedCircle ideographTraditional
  ideographZodiac ideographZodiacTraditional taiwaneseCounting ideographLegalTraditional taiwaneseCountingThousand
  taiwaneseDigital chineseCounting chineseLegalSimplified chineseCountingThousand decimal koreanDigital koreanCounting
  koreanLegal koreanDigital2 hebrew1 arabicAlpha hebrew2 arabicAbjad hindiVowels hindiConsonants hindiNumbers hindiCounting
  thaiLetters thaiNumbers thaiCounting vietnameseCounting numberInDash russianLower russianUpper`.split(/\s+/);

type Speller = (number: number) => string | undefined;

/** a to z, then aa, bb: Office repeats the letter. */
const letters =
  (alphabet: string): Speller =>
  (number) =>
    number >= 1 && number <= 780
      ? alphabet[(number - 1) % alphabet.length]?.repeat(Math.ceil(number / alphabet.length))
      : undefined;
const digits =
  (set: string): Speller =>
  (number) =>
    String(number).replace(/\d/g, (digit) => set.charAt(Number(digit)));
const codePoints =
  (first: number, count: number): Speller =>
  (number) =>
    number >= 1 && number <= count ? String.fromCodePoint(first + number - 1) : undefined;

const additive = (values: Readonly<Record<string, number>>, most: number): Speller => {
  const descending = Object.entries(values).sort(([, a], [, b]) => b - a);
  return (number) => {
    if (number < 1 || number > most) return undefined;
    let [text, rest] = ["", number];
    for (const [symbol, value] of descending) for (; rest >= value; rest -= value) text += symbol;
    return text;
  };
};

/** 一, 十一, 一百〇一: `set` has the digits from zero, `units` ten, hundred and thousand. */
const counting =
  (set: string, units: string, style: "chinese" | "japanese"): Speller =>
  (number) => {
    if (number < 1 || number > 9999) return undefined;
    const places = [...String(number)].map((digit, index, all) => {
      const unit = units.charAt(all.length - index - 2);
      if (digit === "0") return style === "chinese" ? "\0" : "";
      const bare = digit === "1" && unit && (style === "japanese" || all.length === 2);
      return (bare ? "" : set.charAt(Number(digit))) + unit;
    });
    return places.join("").replace(/\0+$/, "").replace(/\0+/g, set.charAt(0));
  };

const SMALL =
  `Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen
  Eighteen Nineteen`.split(/\s+/);
const TENS = "Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety".split(" ");
const IRREGULAR: Readonly<Record<string, string>> = {
  ne: "irst",
  wo: "econd",
  hree: "hird",
  ive: "ifth",
  ight: "ighth",
  ine: "inth",
  welve: "welfth",
};

const cardinal: Speller = (number) => {
  if (number < 20) return SMALL[number];
  return number < 100
    ? TENS[Math.floor(number / 10) - 2] + (number % 10 ? `-${SMALL[number % 10]?.toLowerCase()}` : "")
    : undefined;
};

const ordinalWord: Speller = (number) =>
  cardinal(number)?.replace(/(\w)(\w+)$/, (_word, initial: string, rest: string) => {
    const first = { O: "F", o: "f" }[initial] ?? (rest === "wo" ? { T: "S", t: "s" }[initial] : initial);
    return first + (IRREGULAR[rest] ?? `${rest.replace(/y$/, "ie")}th`);
  });

const roman = additive(
  { M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 },
  9999,
);
const hebrewValues = [..."אבגדהוזחטיכלמנסעפצקרשת"].map(
  (letter, index) => [letter, ((index % 9) + 1) * 10 ** Math.floor(index / 9)] as const,
);
const hebrew = additive(Object.fromEntries(hebrewValues), 999);
const HAN = "〇一二三四五六七八九";
const RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
const AIUEO = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン";
const IROHA = "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン";

const SPELLERS: ReadonlyMap<string, Speller> = new Map(
  Object.entries<Speller>({
    upperRoman: roman,
    lowerRoman: (number) => roman(number)?.toLowerCase(),
    upperLetter: letters("ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    lowerLetter: letters("abcdefghijklmnopqrstuvwxyz"),
    ordinal: (number) => number + ((Math.floor(number / 10) % 10 !== 1 && ["", "st", "nd", "rd"][number % 10]) || "th"),
    cardinalText: cardinal,
    ordinalText: ordinalWord,
    hex: (number) => number.toString(16).toUpperCase(),
    chicago: letters("*†‡§"),
    decimalZero: (number) => String(number).padStart(2, "0"),
    numberInDash: (number) => `- ${number} -`,
    "decimalFullWidth decimalFullWidth2": digits("０１２３４５６７８９"),
    "decimalEnclosedCircle decimalEnclosedCircleChinese": codePoints(0x2460, 20),
    decimalEnclosedParen: codePoints(0x2474, 20),
    decimalEnclosedFullstop: codePoints(0x2488, 20),
    ideographEnclosedCircle: codePoints(0x3220, 10),
    "ideographDigital japaneseDigitalTenThousand taiwaneseDigital koreanDigital2": digits(HAN),
    japaneseCounting: counting(HAN, "十百千", "japanese"),
    japaneseLegal: counting("〇壱弐参四伍六七八九", "拾百阡", "japanese"),
    "chineseCounting chineseCountingThousand taiwaneseCounting taiwaneseCountingThousand": counting(
      HAN,
      "十百千",
      "chinese",
    ),
    chineseLegalSimplified: counting("零壹贰叁肆伍陆柒捌玖", "拾佰仟", "chinese"),
    ideographLegalTraditional: counting("零壹貳參肆伍陸柒捌玖", "拾佰仟", "chinese"),
    ideographTraditional: (number) => "甲乙丙丁戊己庚辛壬癸"[number - 1],
    ideographZodiac: (number) => "子丑寅卯辰巳午未申酉戌亥"[number - 1],
    "aiueo aiueoFullWidth": letters(AIUEO),
    "iroha irohaFullWidth": letters(IROHA),
    ganada: letters("가나다라마바사아자차카타파하"),
    chosung: letters("ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ"),
    koreanDigital: digits("영일이삼사오육칠팔구"),
    koreanCounting: counting("영일이삼사오육칠팔구", "십백천", "japanese"),
    hebrew1: (number) => hebrew(number)?.replace(/יה$/, "טו").replace(/יו$/, "טז"),
    hebrew2: letters("אבגדהוזחטיכלמנסעפצקרשת"),
    arabicAlpha: letters("أبتثجحخدذرزسشصضطظعغفقكلمنهوي"),
    arabicAbjad: letters("أبجدهوزحطيكلمنسعفصقرشتثخذضظغ"),
    hindiNumbers: digits("०१२३४५६७८९"),
    thaiNumbers: digits("๐๑๒๓๔๕๖๗๘๙"),
    thaiLetters: letters("กขคงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรลวศษสหฬอฮ"),
    russianLower: letters(RUSSIAN),
    russianUpper: letters(RUSSIAN.toUpperCase()),
    "bullet none": () => "",
  }).flatMap(([names, speller]) => names.split(" ").map((name) => [name, speller] as const)),
);

/** `format` is an MSONFC value or an OOXML name. Decimal digits stand in for any format or number without a spelling. */
export function formatListNumber(number: number, format: number | string): string {
  const name = typeof format === "string" ? format : format === 0xff ? "none" : NAMES[format];
  return SPELLERS.get(name ?? "")?.(number) ?? String(number);
}
