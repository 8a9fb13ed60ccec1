// From glyph names to text, by the Adobe Glyph List Specification and the conventions of TeX's fonts.
import { isPrivateUse } from "@quern/pages/text/scripts";
import { glyphList } from "./font-data.js";
import { pairs, textOfPiName } from "./pi-fonts.js";

/** Names in TeX's mathematical fonts that the glyph list lacks. */
const TEX_NAMES: ReadonlyMap<string, string> = pairs(
  `angbracketleft ⟨ angbracketright ⟩ floorleft ⌊ floorright ⌋ ceilingleft ⌈ ceilingright ⌉ bardbl ‖ prime ′
  negationslash \u0338 vector \u20d7 hat ˆ mapsto ↦ epsilon1 ϵ pi1 ϖ rho1 ϱ lscript ℓ star ⋆ triangle △ triangleinv ▽
  triangleleft ◁ triangleright ▷ diamondmath ⋄ circleminus ⊖ circledivide ⊘ circledot ⊙ circlecopyrt ◯ owner ∋
  equivasymptotic ≍ precedesequal ⪯ followsequal ⪰ follows ≻ lessmuch ≪ greatermuch ≫ similarequal ≃ flat ♭ natural ♮
  sharp ♯ arrownortheast ↗ arrowsoutheast ↘ arrownorthwest ↖ arrowsouthwest ↙ arrowbothv ↕ arrowdblbothv ⇕ latticetop ⊤
  turnstileleft ⊢ turnstileright ⊣ unionmulti ⊎ unionsq ⊔ intersectionsq ⊓ subsetsqequal ⊑ supersetsqequal ⊒
  wreathproduct ≀ coproduct ∐ contintegral ∮ Rfractur ℜ Ifractur ℑ arrowhookleft ↪ arrowhookright ↩ vextendsingle |
  vextenddouble ‖ squaresolid ■ square □ check ✓ lessorequalslant ⩽ greaterorequalslant ⩾ subsetnoteql ⊊ notexistential ∄
  planckover2pi1 ℏ visiblespace ␣ visualspace ␣ dotlessj ȷ diamondsolid ♦ trianglerightsld ▶ measuredangle ∡ slurabove ⌢
  slurbelow ⌣ arrowlefttophalf ↼ arrowrighttophalf ⇀ arrowleftbothalf ↽ arrowrightbothalf ⇁ parenlefttp ⎛ parenleftex ⎜
  parenleftbt ⎝ parenrighttp ⎞ parenrightex ⎟ parenrightbt ⎠ bracketlefttp ⎡ bracketleftex ⎢ bracketleftbt ⎣
  bracketrighttp ⎤ bracketrightex ⎥ bracketrightbt ⎦ bracelefttp ⎧ braceleftmid ⎨ braceleftbt ⎩ braceex ⎪ bracerighttp ⎫
  bracerightmid ⎬ bracerightbt ⎭ integralex ⎮ arrowvertex ⏐ arrowhorizex ⎯ radicalex ‾ registerserif ® registersans ® ohm Ω ok ✓
  Yen ¥ circleR ® complement ∁ dblarrowheadright ↠ dblarrowright ⇉ defines ≜ forces ⊩ greaterdblequal ≧
  greaterorapproxeql ⪆ greaterorsimilar ≳ harpoonleftright ⇌ harpoonrightleft ⇋ intercal ⊺ lessdblequal ≦
  lessorapproxeql ⪅ lessorsimilar ≲ maltesecross ✠ multicloseleft ⋉ multicloseright ⋊ notbar ∤ notgreaterequal ≱
  notlessequal ≰ notsubseteql ⊈ planckover2pi ℏ satisfies ⊨ squaremultiply ⊠ squiggleright ⇝ subsetdbl ⋐
  supersetdbl ⋑ supersetnoteql ⊋ triangledownsld ▼ triangleleftsld ◀ trianglesolid ▲`,
);

/** The names that Wingdings has for its bullets, boxes, ticks and arrows. They outlive the font's own name. */
const WINGDINGS_NAMES: ReadonlyMap<string, string> = pairs(
  `circle2 · circle4 • circle6 ● ring2 ○ ring4 ○ ring6 ○ ringbutton2 ◉ circleshadowdwn ❍ square2 ▪ square4 ▪ square6 ■ box2 ☐
  box3 □ box4 ◻ boxshadowdwn ❑ boxshadowup ❒ lozenge4 ⬧ lozenge6 ⧫ rhombus4 ⬥ rhombus6 ◆ xrhombus ❖ pentastar2 ★ head2right ➢
  barb2left ← barb2right → barb4right ➔ bright ⇨ handptright ☞ telephonesolid ☎ xmarkbld ✗ checkbld ✓ boxxmarkbld ☒
  boxcheckbld ☑`,
);

/** Endings that name a size or a style of the glyph before them. */
const VARIANT = /(?:[bB]igg?|text|display|wide(?:r|st)?|oldstyle|small|superior|inferior|serif|sans|fitted)$/;

export function textOfGlyphName(name: string, dingbats = false): string | undefined {
  const parts = (name.split(".", 1)[0] ?? "").split("_").map((part) => textOfComponent(part, dingbats));
  return parts.includes(undefined) ? undefined : parts.join("");
}

function textOfComponent(name: string, dingbats: boolean): string | undefined {
  // The ends and the middle of a brace over or under a formula, whose arms are rules.
  if (name.startsWith("bracehtip")) return "";
  const listed = (dingbats ? glyphList().get(`zapf:${name}`) : undefined) ?? glyphList().get(name);
  if (listed && !isPrivateUse(listed)) return listed;
  if (/^uni(?:[\da-f]{4})+$/i.test(name)) {
    return name.slice(3).replace(/.{4}/g, (hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
  if (/^u(?:10|[\dA-F])?[\dA-F]{4}$/.test(name)) return String.fromCodePoint(Number.parseInt(name.slice(1), 16));
  const base = name.replace(VARIANT, "");
  const own = TEX_NAMES.get(name) ?? WINGDINGS_NAMES.get(name) ?? textOfPiName(name);
  const text = own ?? TEX_NAMES.get(base) ?? glyphList().get(base) ?? listed;
  // "Asmall" is the small capital that stands for "a".
  return name.endsWith("small") ? text?.toLowerCase() : text;
}

/** The character code in a name that a writer made from it, such as `a65`, `C0065` or `G41`. */
export function codeInGlyphName(name: string, code: number): number | undefined {
  const [, prefix, digits = ""] = /^(a|[Cc]|char|[Gg]|MT|x|#|)([\da-fA-F]{1,4})$/.exec(name) ?? [];
  const [decimal, hexadecimal] = [Number(digits), Number.parseInt(digits, 16)];
  if (prefix === undefined) return undefined;
  if (decimal === code || hexadecimal === code) return code;
  if (prefix === "G" && digits.length === 2) return hexadecimal;
  return (prefix === "C" || prefix === "c") && decimal < 256 ? decimal : undefined;
}
