import { type EmbedderContext, limitError, type ParseContext, QuernError, WorkCost } from "@quern/core";

/** What the layers of the engine need from the parse that they serve. */
export interface Host extends Pick<ParseContext, "limits" | "warn" | "check" | "countExpanded" | "countWork"> {
  /** Reports damage that was worked around. It throws instead when the caller asked for strictness. */
  repaired(damage: string, remedy: string): void;
  /** For a `catch` around one part, as `ParseContext.recover`. It throws when the caller asked for strictness. */
  recover(error: unknown, where?: string): void;
}

export function hostFor(context: EmbedderContext): Host {
  const strict = context.options.pdf?.strict === true;
  return {
    limits: context.limits,
    warn: (code, message, where) => context.warn(code, message, where),
    check: () => context.check(),
    countExpanded: (bytes) => context.countExpanded(bytes),
    countWork: (steps) => context.countWork(steps),
    repaired(damage, remedy) {
      if (strict) throw new QuernError("CORRUPT", `${damage}; without pdf.strict, Quern works around that`);
      context.countWork(WorkCost.object);
      context.warn("CORRUPT", `${damage}; ${remedy}`);
    },
    recover(error, where) {
      if (strict && error instanceof QuernError && error.code === "CORRUPT") throw error;
      context.recover(error, where);
      context.countWork(WorkCost.part);
    },
  };
}

/** The error if things inside each other have come to a `depth` that the limits or the stack do not allow. */
export function depthError(depth: number, { limits }: Host): QuernError | undefined {
  const DEEPEST_FOR_THE_STACK = 1000;
  if (depth > limits.elementDepth) return limitError("elementDepth", limits);
  if (depth <= DEEPEST_FOR_THE_STACK) return undefined;
  return new QuernError(
    "LIMIT",
    `nesting deeper than ${DEEPEST_FOR_THE_STACK} is not read, whatever limits.elementDepth allows`,
  );
}

export function checkDepth(depth: number, host: Host): void {
  const error = depthError(depth, host);
  if (error) throw error;
}

/** For a list that many parts of a file may share, and that is gone through each time. */
export function countItems({ length }: readonly unknown[], host: Host): void {
  host.countWork(length * WorkCost.object);
}

/** For XML that is about to become a tree, in which each element and attribute is an object. */
export function countMarkup(xml: Uint8Array, host: Host): Uint8Array {
  const [LESS_THAN, EQUALS] = [0x3c, 0x3d];
  let cost = 0;
  for (let at = 0; at < xml.length; at++)
    cost += xml[at] === LESS_THAN ? WorkCost.object : xml[at] === EQUALS ? WorkCost.item : 0;
  host.countWork(cost);
  return xml;
}
