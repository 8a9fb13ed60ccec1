// The forms of the JSON answers.
const STRING = { type: "string" };
const INTEGER = { type: "integer" };

const arrayOf = (items: object): object => ({ type: "array", items });
const named = (name: keyof typeof SCHEMAS): object => ({ $ref: `#/components/schemas/${name}` });
const objectOf = (properties: object, optional: object = {}): object => ({
  type: "object",
  required: Object.keys(properties),
  properties: { ...properties, ...optional },
});

const PLACES = arrayOf(
  objectOf(
    { page: INTEGER },
    { box: { ...arrayOf({ type: "number" }), description: "Left, top, right and bottom, in points" } },
  ),
);
const RECORD = { type: "object", additionalProperties: { oneOf: [STRING, arrayOf(STRING)] } };

export const SCHEMAS = {
  Record: RECORD,
  Chunk: objectOf({ text: STRING, headings: arrayOf(STRING), pages: arrayOf(INTEGER), path: STRING, places: PLACES }),
  Blocks: {
    description: "The package's schemas/blocks.json has every field",
    ...objectOf({
      version: INTEGER,
      blocks: arrayOf(objectOf({ kind: STRING, text: STRING, places: PLACES, path: STRING }, { level: INTEGER })),
      pages: arrayOf(objectOf({ number: INTEGER })),
      type: STRING,
      metadata: RECORD,
      warnings: arrayOf(objectOf({ code: STRING, message: STRING }, { where: STRING })),
    }),
  },
};

/** Of a route that takes a document. */
export function jsonSchemaOf(path: string): object {
  if (path === "/blocks") return named("Blocks");
  if (path === "/chunks") return arrayOf(named("Chunk"));
  return path.startsWith("/rmeta") ? arrayOf(named("Record")) : named("Record");
}
