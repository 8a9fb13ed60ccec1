import { QuernError } from "@quern/core";
import { messageOf } from "../io-error.js";
import { RetryLater } from "../retries.js";
import type { Credentials, S3Settings } from "./s3-settings.js";
import { variable } from "./variable.js";

type Provider = (options: { forceRefresh: boolean }) => Promise<Credentials>;

/** With one of these set, a provider that finds nothing is an error. Without, the bucket may well be public. */
const NAMING_A_PROVIDER = [
  "AWS_PROFILE",
  "AWS_WEB_IDENTITY_TOKEN_FILE",
  "AWS_CONTAINER_CREDENTIALS_RELATIVE_URI",
  "AWS_CONTAINER_CREDENTIALS_FULL_URI",
];

/** The keys in the variables; or else what Amazon's provider package finds and renews, if it is installed; or none. */
export class S3Credentials {
  readonly #settings: S3Settings;
  #provider: Promise<Provider | undefined> | undefined;
  #latest: Credentials | undefined;
  #isExpired = false;

  constructor(settings: S3Settings) {
    this.#settings = settings;
  }

  async get(): Promise<Credentials | undefined> {
    if (this.#settings.credentials) return this.#settings.credentials;
    this.#provider ??= this.#load();
    const provider = await this.#provider;
    if (!provider) return undefined;
    const forceRefresh = this.#isExpired;
    this.#isExpired = false;
    try {
      const { accessKeyId, secretAccessKey, sessionToken } = await provider({ forceRefresh });
      this.#latest = { accessKeyId, secretAccessKey, sessionToken };
      return this.#latest;
    } catch (cause) {
      if (this.#latest) throw new RetryLater(`cannot renew the AWS credentials: ${messageOf(cause)}`, { cause });
      const named = NAMING_A_PROVIDER.find(variable);
      if (named) throw new QuernError("CONFIG", `${named} leads to no credentials: ${messageOf(cause)}`, { cause });
      this.#provider = Promise.resolve(undefined);
      return undefined;
    }
  }

  /** Has `expired` replaced before the next request. False if it came from the variables, and cannot be. */
  renew(expired: Credentials | undefined): boolean {
    this.#isExpired ||= expired?.sessionToken === this.#latest?.sessionToken;
    return this.#latest !== undefined;
  }

  async #load(): Promise<Provider | undefined> {
    const found = await import("@aws-sdk/credential-provider-node").catch(() => undefined);
    return found?.defaultProvider({ parentClientConfig: { region: this.#settings.region } });
  }
}
