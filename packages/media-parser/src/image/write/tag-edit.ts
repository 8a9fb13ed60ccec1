import type { KeyChanges, KeyOutcome } from "@quern/core";
import { parseXmp } from "@quern/xmp/xmp";
import { xmpValues } from "@quern/xmp/xmp-writer";
import { ExifEditor, FieldType } from "../../exif/editor.js";
import { CAPTURE_TAGS, DESCRIPTION_TAGS, type ExifTag } from "../../exif/tags.js";
import { IptcEditor } from "../../iptc/editor.js";
import { DELETED, outcomeOf, shortened } from "../../outcome.js";
import { editDate, isDateKey } from "./dates.js";
import { editPlace, isPlaceKey } from "./place.js";

const XMP_KEY = /^(dc|xmp|xmpRights|photoshop|Iptc4xmpCore):[A-Za-z]\w*$/;
/** These need a structure, or follow from the keys for dates. */
const NOT_PLAIN_TEXT = /(Date|Created|ContactInfo|Thumbnails|Ancestors|Digest)$|^dc:date$|^xmp:(Title|Author)$/;
const COMMENTS = "w:Comments";
/** A JPEG segment holds 64 KiB, which several long values must share with a thumbnail. */
const EXIF_ROOM = 65_000;

export interface ImageBlocks {
  readonly exif: Uint8Array | undefined;
  readonly xmp: readonly Uint8Array[];
  /** Bare, or among image resources. */
  readonly iptc: Uint8Array | undefined;
}

/**
 * Works out what changes in an image's Exif, IPTC and XMP. What a person writes goes to XMP, and what a camera
 * records to Exif. Each also goes to every other place that holds it now.
 */
export class TagEdit {
  readonly keys = new Map<string, KeyOutcome>();
  readonly exif: ExifEditor;
  readonly iptc: IptcEditor | undefined;
  readonly xmp = new Map<string, readonly string[] | null>();
  /** The values of each key as they are stored, for the format's own places. */
  readonly values = new Map<string, readonly string[] | null>();
  readonly #packets: readonly Uint8Array[];
  #inXmp: ReadonlySet<string> | undefined;

  constructor(
    blocks: ImageBlocks,
    readonly changes: KeyChanges,
  ) {
    this.exif = new ExifEditor(blocks.exif);
    this.iptc = blocks.iptc && new IptcEditor(blocks.iptc);
    this.#packets = blocks.xmp.filter((packet) => packet.includes("<".charCodeAt(0)));
    for (const [key, values] of changes) {
      const outcome = this.#edit(key, values);
      if (outcome) this.keys.set(key, outcome);
    }
  }

  /** Changes those of the properties that XMP has now. */
  updateInXmp(properties: readonly string[], values: readonly string[] | null): void {
    this.#inXmp ??= new Set(
      this.#packets.flatMap((packet) => [...parseXmp(packet).keys()].map((name) => name.split("/", 1)[0] ?? "")),
    );
    for (const property of properties) if (this.#inXmp.has(property)) this.xmp.set(property, values);
  }

  #edit(key: string, given: readonly string[] | null): KeyOutcome | undefined {
    if (isDateKey(key)) return editDate(this, key, given);
    if (isPlaceKey(key)) return editPlace(this, key, given);
    const capture = CAPTURE_TAGS.find(([each]) => each === key);
    if (capture) return this.#editCapture(capture, given);
    if (key !== COMMENTS && (!XMP_KEY.test(key) || NOT_PLAIN_TEXT.test(key))) return undefined;

    const values = given && xmpValues(key, given);
    this.values.set(key, values);
    if (key !== COMMENTS) this.xmp.set(key, values);
    for (const tag of DESCRIPTION_TAGS.filter(([each, name, number]) => each === key && this.exif.has(name, number))) {
      this.#setText(tag, values?.join("; "));
    }
    const loss = this.iptc?.setKey(key, values);
    const { stored, ...outcome } =
      given && values ? outcomeOf(given, values, "holds one value, or only the characters of XML") : DELETED;
    // Without a title, the parser gives the headline.
    const result = key === "dc:title" && !stored?.length ? outcome : { ...outcome, stored };
    return loss ? shortened(result, loss) : result;
  }

  #editCapture(tag: ExifTag, given: readonly string[] | null): KeyOutcome | undefined {
    const [key, name, number, form] = tag;
    const values = given && xmpValues(key, given);
    const [text] = values ?? [];
    if (text === undefined) this.exif.delete(name, number);
    else if (key === "tiff:Orientation") {
      if (!/^[1-8]$/.test(text)) return { status: "unsupported", reason: "must be a number from 1 to 8" };
      this.exif.set(name, number, FieldType.short, this.exif.numbers(2, Number(text)));
    } else if (form !== "text") return { status: "unsupported", reason: "can only be deleted" };
    else if (this.exif.size + Buffer.byteLength(text) > EXIF_ROOM)
      return { status: "unsupported", reason: "is too long for Exif" };
    else this.#setText(tag, text);
    this.values.set(key, values);
    this.updateInXmp([key, ...(key === "exif:IsoSpeedRatings" ? ["exif:ISOSpeedRatings"] : [])], values);
    // The image's own header may still give a resolution.
    return given && values
      ? outcomeOf(given, values, "holds one value, or only the characters of XML")
      : /Resolution/.test(key)
        ? { status: "deleted" }
        : DELETED;
  }

  /** A value that Exif has no room for is left to XMP. */
  #setText([, name, number, form]: ExifTag, text: string | undefined): void {
    const isWide = form.startsWith("utf16");
    const bytes = Buffer.from(`${text}\0`, isWide ? "utf16le" : "utf8");
    if (text === undefined || this.exif.size + bytes.length > EXIF_ROOM + 1) this.exif.delete(name, number);
    else this.exif.set(name, number, isWide ? FieldType.byte : FieldType.text, bytes);
  }
}
