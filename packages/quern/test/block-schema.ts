import { readFileSync } from "node:fs";
import Ajv from "ajv";

const schema = JSON.parse(readFileSync(new URL("../../../schemas/blocks.json", import.meta.url), "utf8"));

/** The shipped schema allows properties that later releases add. Ours must all be in it. */
const closed = JSON.parse(JSON.stringify(schema), (_key, value) =>
  value?.type === "object" && value.properties ? { ...value, additionalProperties: false } : value,
);
closed.definitions.block.properties.kind.enum = schema.definitions.block.properties.kind.examples;
const validate = new Ajv({ strictTypes: false }).compile(closed);

/** What the schema finds wrong in the JSON of a document's blocks. */
export const schemaErrors = (json) =>
  validate(json) ? [] : validate.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
