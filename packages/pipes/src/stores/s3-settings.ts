// Where S3 is and who asks, from the AWS_ variables.
import { QuernError } from "@quern/core";
import { variable } from "./variable.js";

export interface S3Settings {
  readonly region: string;
  readonly endpoint: string | undefined;
  /** Whether the bucket is named in the host or in the path. Undefined leaves it to the endpoint. */
  readonly addressing: "virtual" | "path" | undefined;
  /** Undefined if the variables have none. */
  readonly credentials: Credentials | undefined;
}

export interface Credentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string | undefined;
}

export function readS3Settings(): S3Settings {
  const [accessKeyId, secretAccessKey] = [variable("AWS_ACCESS_KEY_ID"), variable("AWS_SECRET_ACCESS_KEY")];
  if (!accessKeyId !== !secretAccessKey)
    throw new QuernError("CONFIG", "set both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or neither");
  const sessionToken = variable("AWS_SESSION_TOKEN");
  const endpoint = variable("AWS_ENDPOINT_URL_S3") ?? variable("AWS_ENDPOINT_URL");
  if (endpoint && !(/^https?:\/\/[^@]+$/.test(endpoint) && URL.canParse(endpoint)))
    throw new QuernError("CONFIG", "AWS_ENDPOINT_URL must start with http:// or https://, and hold no credentials");
  const addressing = variable("QUERN_S3_ADDRESSING");
  if (addressing !== undefined && addressing !== "virtual" && addressing !== "path")
    throw new QuernError("CONFIG", "QUERN_S3_ADDRESSING must be virtual or path");
  return {
    addressing,
    region: variable("AWS_REGION") ?? variable("AWS_DEFAULT_REGION") ?? "us-east-1",
    endpoint,
    credentials: accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey, sessionToken } : undefined,
  };
}

export function bucketUrlOf(
  bucket: string,
  region: string,
  endpoint?: string,
  addressing?: S3Settings["addressing"],
): string {
  if (endpoint && addressing === "virtual") return endpoint.replace(/\/$/, "").replace("://", `://${bucket}.`);
  if (endpoint) return `${endpoint.replace(/\/$/, "")}/${bucket}`;
  const host = `s3.${region}.amazonaws.com${region.startsWith("cn-") ? ".cn" : ""}`;
  // A dot in a bucket's name does not fit Amazon's certificate, and a capital does not fit a host's name.
  return addressing !== "path" && /^[a-z\d-]+$/.test(bucket)
    ? `https://${bucket}.${host}`
    : `https://${host}/${bucket}`;
}
