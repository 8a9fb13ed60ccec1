// What S3's answers say.
import { unescape as percentDecoded } from "node:querystring";
import { QuernError } from "@quern/core";
import { RetryLater, SlowDown } from "../retries.js";
import { statusError } from "./web-request.js";

export interface S3Object {
  readonly key: string;
  readonly size: number;
  readonly modified: string;
  readonly etag: string;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** Another try may help with these, whatever their status. */
const PASSING_CODES = [
  "RequestTimeout",
  "IncompleteBody",
  "BadDigest",
  "OperationAborted",
  "InternalError",
  "SlowDown",
];
/** No request will succeed after one of these, so they end the run instead of failing each document in turn. */
const FATAL_CODES: ReadonlyMap<string, string> = new Map([
  ["ExpiredToken", "renew the AWS_ variables, and run the same command to go on"],
  ["InvalidToken", "check AWS_SESSION_TOKEN"],
  ["InvalidAccessKeyId", "check AWS_ACCESS_KEY_ID"],
  ["RequestTimeTooSkewed", "set this machine's clock"],
]);

/** S3's answers are flat and fixed, and this package may not import an XML parser. */
export function textIn(xml: string, element: string): string {
  return (new RegExp(`<${element}>([^<]*)<`).exec(xml)?.[1] ?? "").replace(
    /&(?:#(x?[\da-f]+)|(\w+));/gi,
    (whole, code, name) => (code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole)),
  );
}

export const errorCodeIn = (xml: string): string => textIn(xml, "Code").replace(/\W/g, "");

/** Where the bucket is, if a refusal says so. It becomes a part of a host's name. */
export const regionIn = ({ headers }: Response, xml: string): string | undefined =>
  /^[\w-]+$/.exec(headers.get("x-amz-bucket-region") ?? textIn(xml, "Region"))?.[0];

export function refusalOf(response: Response, code: string, address: string, isSigned = true): QuernError {
  const remedy = FATAL_CODES.get(code);
  if (remedy) return new QuernError("CONFIG", `${address} answered ${code}; ${remedy}`);
  const advice =
    code === "InvalidObjectState"
      ? "; restore the object from its archive"
      : response.status === 403 && !isSigned
        ? "; no credentials were sent: set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or for a profile or a role, npm install @aws-sdk/credential-provider-node"
        : [301, 307, 400, 403].includes(response.status) && !PASSING_CODES.includes(code)
          ? "; check AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY and AWS_REGION"
          : "";
  const error = statusError(response, address, `${code && ` (${code})`}${advice}`);
  // The answer to a HEAD has no body to name the code.
  if (code === "SlowDown" || [429, 503].includes(response.status))
    return new SlowDown(error.reason, { afterMs: (error as RetryLater).afterMs });
  return PASSING_CODES.includes(code) && !(error instanceof RetryLater) ? new RetryLater(error.reason) : error;
}

/** One page of ListObjectsV2, which may be an error or be cut short although its status is 200. */
export function pageOf(response: Response, xml: string, address: string): { objects: S3Object[]; token: string } {
  if (!xml.includes("<ListBucketResult")) {
    if (errorCodeIn(xml)) throw refusalOf(response, errorCodeIn(xml), address);
    // While S3 works on a page it may send only the declaration and blanks.
    if (!/^\s*(?:<\?xml[^>]*>\s*)?$/.test(xml))
      throw new QuernError("IO", `the endpoint of ${address} does not answer as S3 does`);
  }
  if (!xml.includes("</ListBucketResult>")) throw new RetryLater(`the listing of ${address} was cut short`);
  const isEncoded = textIn(xml, "EncodingType") === "url";
  const objects = [...xml.matchAll(/<Contents>.*?<\/Contents>/gs)].map(([entry]) => ({
    key: isEncoded ? percentDecoded(textIn(entry, "Key").replaceAll("+", " ")) : textIn(entry, "Key"),
    size: Number(textIn(entry, "Size")),
    modified: textIn(entry, "LastModified"),
    etag: textIn(entry, "ETag"),
  }));
  if (textIn(xml, "IsTruncated") !== "true") return { objects, token: "" };
  const token = textIn(xml, "NextContinuationToken");
  if (!token) throw new QuernError("IO", `${address} does not support ListObjectsV2`);
  return { objects, token };
}
