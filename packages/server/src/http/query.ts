import type { IncomingMessage } from "node:http";
import { HttpError } from "./answer.js";

export interface QueryParameter {
  /** A small part of JSON Schema, for the OpenAPI document too. */
  readonly schema: { readonly type: "integer" | "boolean" | "string"; readonly enum?: readonly string[] };
  readonly description: string;
}

export type QueryParameters = Readonly<Record<string, QueryParameter>>;

type ValueOf<Schema> = Schema extends { enum: readonly (infer Value)[] }
  ? Value
  : Schema extends { type: "integer" }
    ? number
    : Schema extends { type: "boolean" }
      ? boolean
      : string;

/** The request's query. A name that is not declared is a 400, like a wrong value. */
export function readQuery<Declared extends QueryParameters>(
  { url = "" }: IncomingMessage,
  declared: Declared,
): { [Name in keyof Declared]?: ValueOf<Declared[Name]["schema"]> } {
  const given = [...new URLSearchParams(/\?(.*)/s.exec(url)?.[1])];
  return Object.fromEntries(
    given.map(([name, text]) => {
      const parameter = Object.hasOwn(declared, name) ? declared[name] : undefined;
      if (!parameter) throw new HttpError(400, `The query may have only ${Object.keys(declared).join(", ")}.`);
      return [name, readValue(name, text, parameter)];
    }),
  ) as object;
}

function readValue(name: string, text: string, { schema }: QueryParameter): number | boolean | string {
  if (schema.type === "integer") {
    if (!/^\d{1,9}$/.test(text)) throw new HttpError(400, `${name} must be a whole number.`);
    return Number(text);
  }
  const allowed = schema.type === "boolean" ? ["true", "false"] : schema.enum;
  if (allowed && !allowed.includes(text)) throw new HttpError(400, `${name} must be one of ${allowed.join(", ")}.`);
  return schema.type === "boolean" ? text === "true" : text;
}
