import { QuernError, type Warning } from "../errors.js";
import { entryOf, isOption, type OptionDeclarations } from "./declaration.js";
import { nearestName } from "./nearest-name.js";
import { fits, isRecord, OPTION_TYPES, typesOf, whyUnfit } from "./option-types.js";

/**
 * What is wrong with `values`. With `allowForeign`, an outermost name that resembles none of the declared ones passes,
 * since it may belong to a plugin whose options are not known.
 */
export function optionFaults(declarations: OptionDeclarations, values: object, allowForeign = false): Warning[] {
  return faultsInGroup(declarations, values, "", allowForeign);
}

/** Throws a `CONFIG` error if `values` has a name that is not declared, or a value of the wrong type. */
export function checkOptions(declarations: OptionDeclarations, values: object): void {
  const [fault] = optionFaults(declarations, values);
  if (fault) throw new QuernError("CONFIG", fault.message);
}

function faultsInGroup(group: OptionDeclarations, values: object, prefix: string, allowForeign: boolean): Warning[] {
  return Object.entries(values).flatMap(([name, value]): Warning[] => {
    if (value === undefined) return [];
    const entry = entryOf(group, name);
    const invalid = (why: string): Warning[] => [{ code: "INVALID_OPTION", message: `${prefix}${name} ${why}` }];
    if (!entry) {
      if (allowForeign && !nearestName(name, Object.keys(group))) return [];
      return [{ code: "UNKNOWN_OPTION", message: unknownOption(group, prefix, name) }];
    }
    if (isOption(entry)) return fits(entry, value) ? [] : invalid(whyUnfit(entry, value));
    // `ocr: wanted && { mode: "auto" }` is a usual way to leave a group out.
    if (!value) return [];
    return isRecord(value) ? faultsInGroup(entry, value, `${prefix}${name}.`, false) : invalid("must be an object");
  });
}

/** Suggests the nearest name of the group, or the group that the option belongs in, or else lists the names. */
export function unknownOption(group: OptionDeclarations, prefix: string, name: string): string {
  const inner = Object.entries(group).flatMap(([groupName, entry]) =>
    !isOption(entry) && entryOf(entry, name) ? [`${groupName}.${name}`] : [],
  );
  const meant = inner[0] ?? nearestName(name, Object.keys(group));
  const names = Object.entries(group).map(([each, entry]) => (isOption(entry) ? each : `${each}.*`));
  const advice = meant ? `did you mean ${prefix}${meant}?` : `use ${names.join(", ")}`;
  return `there is no option ${prefix}${name}; ${advice}`;
}

/** For plugins written in JavaScript, where nothing has checked the declarations. */
export function checkDeclarations(declarations: OptionDeclarations, prefix = ""): void {
  for (const [name, entry] of Object.entries(declarations)) {
    if (isRecord(entry) && !isOption(entry) && Object.values(entry).every(isRecord)) {
      checkDeclarations(entry, `${prefix}${name}.`);
    } else if (!isRecord(entry) || !isOption(entry) || !typesOf(entry)?.every((type) => OPTION_TYPES.includes(type))) {
      const types = OPTION_TYPES.join(", ");
      throw new QuernError("CONFIG", `the option ${prefix}${name} needs a description, and a type out of ${types}`);
    }
  }
}
