// A parser asks for one password for each locked document. This finds out which of several that should be.
import {
  Keys,
  type Metadata,
  type ParseOptions,
  type ParseResult,
  passwordError,
  QuernError,
  type Source,
} from "@quern/core";
import type { TaskRun } from "@quern/pipes/task";
import { IGNORING_HANDLER } from "./outcome.js";

const PASSWORD_REASONS = [passwordError(undefined).reason, passwordError("").reason];

/** Whether another password could help, as it cannot with a certificate or with rights management. */
export const wantsPassword = (code: string, reason: string): boolean =>
  code === "ENCRYPTED" && PASSWORD_REASONS.some((each) => reason.endsWith(each));

/** Something that asked for a password: a document, or a part of one such as a notebook's section. */
interface Lock {
  readonly path: string;
  readonly name: string;
  /** The index of the password that it is given. */
  attempt: number;
}

/** The options with which `source` opens as far as `passwords` can open it. Several cost a parse for each wrong try. */
export async function unlockedOptions(
  { parser }: TaskRun,
  source: Source,
  options: ParseOptions,
  passwords: readonly string[],
): Promise<ParseOptions> {
  if (passwords.length < 2) return { ...options, password: passwords[0] ?? options.password };
  const locks = new Map<string, Lock>();
  const password = (metadata: Metadata): string | undefined => {
    const [path, name] = [metadata.get(Keys.embeddedPath) ?? "", metadata.get(Keys.resourceName) ?? ""];
    const lock = locks.get(`${path}\0${name}`) ?? { path, name, attempt: 0 };
    locks.set(`${path}\0${name}`, lock);
    return passwords[lock.attempt];
  };
  for (;;) {
    const shut = await parser
      .parse(source, IGNORING_HANDLER, undefined, { ...options, password, embedded: "separate", ocr: undefined })
      .then(
        (result) => shutLocks(result, [...locks.values()], []),
        (error: unknown) =>
          error instanceof QuernError && wantsPassword(error.code, error.reason)
            ? [...locks.values()].filter(({ path }) => path === "")
            : [],
      );
    const untried = [...new Set(shut)].filter(({ attempt }) => attempt + 1 < passwords.length);
    if (untried.length === 0) return { ...options, password };
    for (const lock of untried) lock.attempt++;
  }
}

/** A document that did not ask itself, such as an entry of a ZIP, is shut by the locks of its container: `outer`. */
function shutLocks(result: ParseResult, locks: readonly Lock[], outer: readonly Lock[]): Lock[] {
  const own = locks.filter(({ path }) => path === (result.metadata.get(Keys.embeddedPath) ?? ""));
  const nearest = own.length > 0 ? own : outer;
  const shut = result.warnings
    .filter(({ code, message }) => wantsPassword(code, message))
    .flatMap(({ where }) => {
      const named = nearest.filter(({ name }) => name && `/${where}`.endsWith(`/${name}`));
      return named.length > 0 ? named : nearest;
    });
  return [...shut, ...result.embedded.flatMap((each) => shutLocks(each, locks, nearest))];
}
