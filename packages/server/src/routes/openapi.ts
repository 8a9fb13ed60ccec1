import { VERSION } from "@quern/core/version";
import { HANDLERS } from "../handler-names.js";
import { REQUEST_OPTIONS } from "../request-options.js";
import type { Settings } from "../settings.js";
import { jsonSchemaOf, SCHEMAS } from "./openapi-schemas.js";
import type { Route } from "./route.js";

const STRING = { type: "string" };
const BYTES = { type: "string", format: "binary" };

const HEADERS: Readonly<Record<string, readonly [schema: object, description: string]>> = {
  "Content-Disposition": [STRING, "`attachment; filename=NAME`: the name helps detection"],
  "Password_Base64_UTF-8": [STRING, "The document's password, in Base64"],
  ...Object.fromEntries(
    Object.values(REQUEST_OPTIONS).flatMap((option) =>
      "header" in option ? [[option.header, [{ type: option.type }, option.description]]] : [],
    ),
  ),
};

const REPORT_HEADERS = {
  "X-Quern-Warnings": { description: "The codes of the warnings, such as SCAN_WITHOUT_TEXT", schema: STRING },
  "X-Quern-Ignored": { description: "The request's options that had no effect", schema: STRING },
};

const BODIES = {
  document: { "*/*": { schema: BYTES } },
  form: {
    "multipart/form-data": {
      schema: { type: "object", required: ["file"], properties: { file: BYTES, config: STRING } },
    },
  },
  text: { "text/plain": { schema: STRING } },
  json: { "application/json": { schema: { type: "object" } } },
};

const REFUSALS = {
  400: "A header or the body is malformed",
  408: "The body came too slowly",
  413: "The body or the answer is too large",
  422: "The document is damaged, encrypted or over a limit; X-Quern-Error says which",
  429: "All workers are busy (4.x dialect)",
  503: "The parse timed out, ran out of memory or crashed, or all workers are busy (3.x dialect)",
};

function schemaOf({ path, takes }: Route, type: string): object {
  if (type !== "application/json") return type.startsWith("application/") && !type.includes("xml") ? BYTES : STRING;
  if (takes !== "document" && takes !== "form") return { type: "object" };
  return jsonSchemaOf(path);
}

function operationOf(route: Route): object {
  const { method, path, summary, takes, query = {}, gives, dialect, isPublic } = route;
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: "path",
    required: true,
    schema: name === "handler" ? { ...STRING, enum: [...HANDLERS.keys()] } : STRING,
  }));
  const inQuery = Object.entries(query).map(([name, parameter]) => ({ name, in: "query", ...parameter }));
  const headers = takes === "document" || takes === "form" ? Object.keys(HEADERS) : [];
  const refusals = Object.entries(takes ? REFUSALS : {}).map(([status, description]) => [status, { description }]);
  const content = Object.fromEntries(gives.map((type) => [type, { schema: schemaOf(route, type) }]));
  return {
    operationId: method.toLowerCase() + path.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    summary,
    ...(dialect && { description: `Always in the ${dialect}.x dialect.` }),
    ...(isPublic && { security: [] }),
    parameters: [...inPath, ...inQuery, ...headers.map((name) => ({ $ref: `#/components/parameters/${name}` }))],
    ...(takes && { requestBody: { required: true, content: BODIES[takes] } }),
    responses: {
      200: { description: summary, content, ...(headers.length > 0 && { headers: REPORT_HEADERS }) },
      ...Object.fromEntries(refusals),
    },
  };
}

/** The OpenAPI document, made from the routes themselves. */
export function openApiOf(routes: readonly Route[], { dialect, token, basicAuth }: Settings): object {
  const paths: Record<string, object> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route) };
  const headers = Object.entries(HEADERS).map(([name, [schema, description]]) => [
    name,
    { name, in: "header", description, schema },
  ]);
  return {
    openapi: "3.0.3",
    info: {
      title: "Quern",
      version: VERSION,
      description: "Content extraction, with the routes of Apache Tika 3 and 4.",
    },
    servers: [
      { url: ".", description: `The ${dialect}.x dialect` },
      { url: "./v3", description: "The 3.x dialect" },
      { url: "./v4", description: "The 4.x dialect" },
    ],
    security: [...(token ? [{ bearer: [] }] : []), ...(basicAuth ? [{ basic: [] }] : [])],
    paths,
    components: {
      parameters: Object.fromEntries(headers),
      schemas: SCHEMAS,
      securitySchemes: { bearer: { type: "http", scheme: "bearer" }, basic: { type: "http", scheme: "basic" } },
    },
  };
}
