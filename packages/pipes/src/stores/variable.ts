import { QuernError } from "@quern/core";

/** An environment variable. A value that came from a file often has that file's line end. */
export function variable(name: string): string | undefined {
  const value = process.env[name]?.trim();
  // fetch would refuse it with a message that quotes it.
  if (value && /\p{Cc}/u.test(value)) throw new QuernError("CONFIG", `${name} holds a line end or a control character`);
  return value || undefined;
}
