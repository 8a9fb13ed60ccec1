import type { FontStyle } from "@quern/pages/font-style";
import { FontCache } from "@quern/pdf-parser/internal/fonts";
import type { Dict, Value } from "@quern/pdf-parser/internal/objects";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { type Identity, identityOf } from "../objects/values.js";
import { AccentedTypeface } from "./accented-typeface.js";
import { DocumentTypeface } from "./document-typeface.js";
import type { FileTypeface } from "./file-typeface.js";
import { clustersOf, FontChain } from "./font-chain.js";
import { standardFontsLike } from "./standard-fonts.js";
import type { Typeface } from "./typeface.js";

/** The fonts of one edit: the file's, the standard ones, and the caller's. */
export class FontLibrary {
  readonly #cache: FontCache;
  readonly #ofTheFile = new Map<Identity, Typeface>();
  readonly #standard = new Map<string, Typeface[]>();

  private constructor(
    readonly pdf: EditablePdf,
    readonly given: FileTypeface | undefined,
  ) {
    this.#cache = new FontCache(pdf.store);
  }

  static async open(pdf: EditablePdf, fontFile: Uint8Array | undefined): Promise<FontLibrary> {
    const given =
      fontFile === undefined ? undefined : new (await import("./file-typeface.js")).FileTypeface(pdf, fontFile);
    return new FontLibrary(pdf, given);
  }

  /** The fonts for `text` in a widget whose default appearance names the font `name`. */
  chainFor(name: string | undefined, widget: Dict, text: string, refuse: (reason: string) => Error): FontChain {
    const lists = [widget, this.pdf.catalog.dict("AcroForm")].map((holder) => holder?.dict("DR")?.dict("Font"));
    const entry = lists.find((list) => list?.dict(name ?? ""))?.entries.get(name ?? "");
    const dict = this.pdf.dictAt(entry);
    const own = dict && entry ? this.#typefaceOf(dict, () => entry) : undefined;
    const { style } = this.#cache.get(dict) ?? this.#cache.substitute;
    const faces = [own, this.given, ...this.#standardLike(style)].filter((face) => face !== undefined);

    const clusters = [...new Set(clustersOf(text))];
    const missing = clusters.find((cluster) => !faces.some((face) => face.has(cluster)));
    if (missing) {
      const codes = Array.from(
        missing,
        (each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`,
      );
      const advice = this.given ? "nor has the font file" : "name a font file that has it, as font (--font)";
      throw refuse(`cannot show "${missing}" (${codes.join(" ")}): its font and the standard fonts lack it; ${advice}`);
    }
    // One font for all of the text looks better than two.
    const complete = faces.find((face) => clusters.every((cluster) => face.has(cluster)));
    return new FontChain(this.pdf, complete ? [complete] : faces, own && name ? [own, name] : undefined);
  }

  /** Embeds the glyphs of the caller's font that were used. */
  finish(): void {
    this.given?.finish();
  }

  #typefaceOf(dict: Dict, resource: () => Value): Typeface {
    const face =
      this.#ofTheFile.get(identityOf(dict)) ??
      new DocumentTypeface(dict, this.#cache.get(dict) ?? this.#cache.substitute, resource);
    this.#ofTheFile.set(identityOf(dict), face);
    return face;
  }

  #standardLike(style: FontStyle): Typeface[] {
    const key = JSON.stringify(style);
    const faces =
      this.#standard.get(key) ??
      standardFontsLike(style).map((entries) => {
        const dict = this.pdf.dict(entries);
        const face = this.#typefaceOf(dict, () => dict.ref ?? this.pdf.add(dict));
        return dict.dict("Encoding") ? new AccentedTypeface(face) : face;
      });
    this.#standard.set(key, faces);
    return faces;
  }
}
