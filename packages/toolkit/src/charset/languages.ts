/** What text in a language looks like, and the code pages that it is saved in. */
export interface Alphabet {
  /** Each with how much rarer it is than windows-1252, as a natural logarithm. */
  readonly charsets: Readonly<Record<string, number>>;
  /** The letters outside ASCII, commonest first. */
  readonly letters: string;
  /** Common words in ASCII. Only languages in the Latin script have any. */
  readonly words?: string;
  /** How much rarer the language is than others in these code pages. */
  readonly rarity?: number;
}

const WESTERN = { "windows-1252": 0, IBM850: 4.5, IBM437: 4.6, macintosh: 4.5, "ISO-8859-15": 4 };
const CENTRAL = { "windows-1250": 2, "ISO-8859-2": 3, IBM852: 5.5 };
const BALTIC = { "windows-1257": 4, "ISO-8859-13": 5.5, "ISO-8859-4": 6.5 };
const CYRILLIC = { "windows-1251": 1.5, "KOI8-R": 4, "KOI8-U": 5, IBM866: 4, "ISO-8859-5": 5.5, "x-mac-cyrillic": 7 };

export const ALPHABETS: readonly Alphabet[] = [
  // English, and lists of names from many countries.
  { charsets: WESTERN, letters: "éüáöäèñíóçãøåàúßëêâôæï", words: "the and of is for with that this are", rarity: 0.5 },
  { charsets: WESTERN, letters: "üäößé", words: "der die und ist nicht das mit von ein werden" },
  { charsets: WESTERN, letters: "éèàêçôîùâûœëï", words: "le les des est une pas pour dans du et" },
  { charsets: WESTERN, letters: "óíáéñúü", words: "el los las que del una por para con y" },
  { charsets: WESTERN, letters: "ãçáéíóêõúâàô", words: "que uma para com do da os em dos" },
  { charsets: WESTERN, letters: "èàùòéì", words: "il di che non per della una sono gli" },
  { charsets: WESTERN, letters: "óàéíèòçúïü", words: "els les amb per que del una", rarity: 1.5 },
  { charsets: WESTERN, letters: "ëéïèóöü", words: "het een van niet voor zijn wordt met", rarity: 1 },
  { charsets: WESTERN, letters: "åøæé", words: "og er ikke til det af av med som", rarity: 0.5 },
  { charsets: WESTERN, letters: "äöåé", words: "och att inte som med ja ei on tai", rarity: 0.5 },
  { charsets: WESTERN, letters: "ðáíóþæúöéý", words: "og er ekki til sem fyrir", rarity: 2.5 },
  { charsets: CENTRAL, letters: "łęążóśćńź", words: "nie jest na do dla lub jak od przez" },
  { charsets: CENTRAL, letters: "íáěéřžýčšůúňťďó", words: "je se na pro nebo jako nelze jsou" },
  { charsets: CENTRAL, letters: "áíéýčúžšťľôóňäďĺŕ", words: "je sa na pre alebo ako nie", rarity: 0.5 },
  { charsets: CENTRAL, letters: "áéóöőíüúű", words: "az nem egy hogy vagy meg van" },
  { charsets: CENTRAL, letters: "ăţşîâ", words: "este nu pentru cu sau din care" },
  { charsets: CENTRAL, letters: "čšžćđ", words: "je se za na nije ili ali od ni" },
  { charsets: { "windows-1254": 2.5, IBM857: 7 }, letters: "ıüşçğöİâî", words: "bir ve bu ile olarak veya" },
  { charsets: BALTIC, letters: "ėšąųįžūčę", words: "ir yra su kad arba" },
  { charsets: BALTIC, letters: "āēīšūņļžķģč", words: "un ir ar uz nav vai par" },
  { charsets: BALTIC, letters: "äõüöšž", words: "ja ei on kui see et" },
  // Five tone marks are combining characters in this code page.
  { charsets: { "windows-1258": 5 }, letters: "\u0301\u0323\u0300ôê\u0309ưđâàáơ\u0303ăíóúùéè", words: "trong cho khi" },

  { charsets: CYRILLIC, letters: "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ" },
  { charsets: CYRILLIC, letters: "оаніивертсклдумпязьбгчйхцжюїшєщфґ", rarity: 1 },
  { charsets: CYRILLIC, letters: "аеоинтрсвлкдпмзъяугбчцжйщхшфюь", rarity: 1 },
  { charsets: CYRILLIC, letters: "аиоенрстјувдкмплзгбчшцћхжњљфђџѓќѕ", rarity: 1.5 },
  { charsets: CYRILLIC, letters: "анріыеклстядвумпцзўоьбгчэшйхжюфё", rarity: 2 },
  { charsets: { "windows-1253": 3, "ISO-8859-7": 3.5, IBM737: 7 }, letters: "αοτενιρσπκημυλςίόάέδγήωχύθφώβξζψϊΐϋ" },
  { charsets: { "windows-1255": 3.5, IBM862: 7 }, letters: "יוהלתמארבשנעםקדחפכסןצטגזךףץ" },
  {
    charsets: { "windows-1256": 3, "ISO-8859-6": 5.5 },
    letters: "اليمونرتبةدعفسهكقحأجطصإشخىضزذثغئءظآؤپچگکژ\u064b\u064e\u064f\u0650\u0651\u0652\u200c",
  },
  {
    charsets: { "windows-874": 3.5 },
    letters:
      "านรอ\u0e48กเงม\u0e49\u0e31ย\u0e35ลวดท\u0e34ตสบะปไคหแ\u0e37ข\u0e39พจใช\u0e4c\u0e47\u0e38ำโผถ\u0e36ฟซณธศษญภฐๆฉฝฮฤฎฏ\u0e4a\u0e4bฆฑฒฬฯ",
  },
];
