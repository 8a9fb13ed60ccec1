import {
  displayCustomNumber,
  displayNumber,
  hasParentheses,
  type NumberFormat,
  placesOf,
  plainNumber,
} from "../display/numbers.js";
import { type DurationFormat, displayDate, displayDuration } from "../display/times.js";
import { CellType } from "./cell-storage.js";
import type { Message } from "./message.js";
import type { ObjectStore } from "./object-store.js";

/** TSK.FormatStructArchive */
export const FORMAT = {
  type: 1,
  places: 2,
  currency: 3,
  negativeStyle: 4,
  isGrouped: 5,
  isAccounting: 6,
  durationStyle: 7,
  base: 8,
  basePlaces: 9,
  accuracy: 11,
  datePattern: 14,
  largestUnit: 15,
  smallestUnit: 16,
  customPattern: 18,
  scale: 19,
  isCustomFraction: 20,
  controlType: 24,
  choices: 39,
  hasAutomaticUnits: 40,
  customId: 41,
  custom: 42,
};
const STYLES: Readonly<Record<number, NumberFormat["style"]>> = {
  256: "decimal",
  257: "currency",
  258: "percent",
  259: "scientific",
  262: "fraction",
};
const BASE_TYPE = 269;
const MAX_BASE_PLACES = 64;
const CUSTOM_LIST = 12;
/** TSK.CustomFormatListArchive, and the format of a TSK.CustomFormatArchive that holds unless a rule says otherwise. */
const CUSTOM = { ids: 1, formats: 2, defaultFormat: 3 };
/** Where a custom text format puts the cell's text. */
const TEXT_PLACEHOLDER = "\ue421";
const MAX_PATTERN_LENGTH = 255;

/** Shows values in their cells' formats. */
export class CellFormats {
  readonly #store: ObjectStore;
  readonly #base: Message;
  readonly #resolved = new WeakMap<Message, Message>();
  #custom: ReadonlyMap<string, Message | undefined> | undefined;

  constructor(store: ObjectStore, base: Message) {
    this.#store = store;
    this.#base = base;
  }

  displayValue(type: number, value: number, stored: Message | undefined): string {
    const format = stored && this.#resolve(stored);
    if (type === CellType.boolean) return value ? "TRUE" : "FALSE";
    if (type === CellType.date)
      return displayDate(value, format?.string(FORMAT.customPattern) || format?.string(FORMAT.datePattern));
    if (type === CellType.duration) return displayDuration(value, format && durationFormat(format));
    return format ? numberIn(value, format) : plainNumber(value);
  }

  displayText(text: string, stored: Message | undefined): string {
    const pattern = stored ? this.#resolve(stored).string(FORMAT.customPattern).slice(0, MAX_PATTERN_LENGTH) : "";
    return pattern.includes(TEXT_PLACEHOLDER) ? pattern.replace(TEXT_PLACEHOLDER, () => text) : text;
  }

  /** A custom format is kept once, in the document's list. */
  #resolve(format: Message): Message {
    if (!format.has(FORMAT.customId) && !format.has(FORMAT.custom)) return format;
    let resolved = this.#resolved.get(format);
    if (!resolved) {
      const custom = format.has(FORMAT.custom)
        ? format.message(FORMAT.custom)
        : this.#customFormats().get(uuidOf(format.message(FORMAT.customId)));
      resolved = custom?.message(CUSTOM.defaultFormat) ?? format;
      this.#resolved.set(format, resolved);
    }
    return resolved;
  }

  #customFormats(): ReadonlyMap<string, Message | undefined> {
    if (!this.#custom) {
      const list = this.#store.follow(this.#base, CUSTOM_LIST);
      const formats = list.messages(CUSTOM.formats);
      this.#custom = new Map(list.messages(CUSTOM.ids).map((id, index) => [uuidOf(id), formats[index]]));
    }
    return this.#custom;
  }
}

const uuidOf = (uuid: Message): string => `${uuid.integer(1)}-${uuid.integer(2)}`;

function numberIn(value: number, format: Message): string {
  const currency = format.string(FORMAT.currency);
  const accuracy = (format.integer(FORMAT.accuracy) ?? -3) | 0;
  if (format.has(FORMAT.customPattern) && !format.integer(FORMAT.isCustomFraction))
    return displayCustomNumber(value, format.string(FORMAT.customPattern), format.real(FORMAT.scale) || 1, currency);
  // A slider or a stepper names the format of its value.
  const type = format.integer(FORMAT.controlType) ?? format.integer(FORMAT.type) ?? 0;
  const base = format.integer(FORMAT.base) ?? 0;
  if (type === BASE_TYPE && base >= 2 && base <= 36) {
    const digits = Math.round(Math.abs(value)).toString(base).toUpperCase();
    return (
      (value < 0 ? "-" : "") + digits.padStart(Math.min(format.integer(FORMAT.basePlaces) ?? 0, MAX_BASE_PLACES), "0")
    );
  }
  const style = format.integer(FORMAT.isCustomFraction) ? "fraction" : STYLES[type];
  if (!style) return plainNumber(value);
  return displayNumber(value, {
    style,
    places: placesOf(format.integer(FORMAT.places)),
    isGrouped: format.integer(FORMAT.isGrouped) === 1,
    hasParentheses: hasParentheses(
      format.integer(FORMAT.negativeStyle) ?? 0,
      style === "currency" && format.integer(FORMAT.isAccounting) === 1,
    ),
    currency,
    accuracy,
  });
}

function durationFormat(format: Message): DurationFormat {
  const [largest, smallest] = [format.integer(FORMAT.largestUnit), format.integer(FORMAT.smallestUnit)];
  return {
    style: (["compact", "short", "long"] as const)[format.integer(FORMAT.durationStyle) ?? 1] ?? "short",
    units: largest && smallest && !format.integer(FORMAT.hasAutomaticUnits) ? [largest, smallest] : undefined,
  };
}
