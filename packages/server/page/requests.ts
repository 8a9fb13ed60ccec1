import type { Inspection, InspectionLine } from "./inspection.js";
import { ask } from "./status.js";

/** A file, and the passwords that the user has typed for it. They stay in this page's memory, as the token does. */
export interface Submission {
  readonly file: File;
  readonly passwords: readonly string[];
}

export type OnProgress = (activity: string, share: number | undefined) => void;

export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, body: string) {
    const message = body.startsWith('{"status"') ? JSON.parse(body).message : body.startsWith("<") ? "" : body.trim();
    super(message || `The server answered with status ${status}.`);
    this.status = status;
  }
}

let token: string | undefined;
let awaitedToken: Promise<void> | undefined;

/** Sends again, with a token from the user, for as long as the server asks for one. */
async function withToken<T>(send: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (;;) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof Refusal) || error.status !== 401) throw error;
    }
    awaitedToken ??= new Promise((resolve) => {
      const question = token ? "That token is wrong. Access token:" : "This server needs an access token:";
      ask("token-form", question, (answer) => {
        [token, awaitedToken] = [answer, undefined];
        resolve();
      }).focus();
    });
    await Promise.race([awaitedToken, new Promise((resolve) => signal?.addEventListener("abort", resolve))]);
  }
}

const bytesOf = (text: string): string => String.fromCharCode(...new TextEncoder().encode(text));

function headersOf(submission: Submission | undefined): Record<string, string> {
  return {
    ...(token && { Authorization: `Bearer ${bytesOf(token)}` }),
    ...(submission && {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": `attachment; filename*=UTF-8''${encodeURIComponent(submission.file.name)}`,
      "X-Quern-Passwords": submission.passwords.map((password) => btoa(bytesOf(password))).join(),
    }),
  };
}

/** A browser does not say why a request failed, so this looks whether the file can still be read. */
async function unsent(file: File | undefined): Promise<Error> {
  const isUnreadable = await file
    ?.slice(0, 1)
    .arrayBuffer()
    .then(
      () => false,
      () => true,
    );
  return new Error(
    isUnreadable
      ? "The file cannot be read: it is a folder, or it has been changed or moved. Choose the file again."
      : "The server cannot be reached. Check that it is running, and try again.",
  );
}

/** Inspects the file with the most room for the document `id`. By XMLHttpRequest, since fetch reports no upload. */
export function inspect(
  submission: Submission,
  id: number,
  signal: AbortSignal,
  onProgress: OnProgress,
): Promise<Inspection> {
  return withToken(() => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open("PUT", `ui/inspect/${id}`);
    for (const [name, value] of Object.entries(headersOf(submission))) request.setRequestHeader(name, value);
    const lastWholeLine = (): InspectionLine | undefined => {
      const line = request.status === 200 && request.responseText.split("\n").at(-2);
      return line ? JSON.parse(line) : undefined;
    };
    request.upload.onprogress = ({ loaded, total }) => onProgress("Sending", total ? loaded / total : undefined);
    request.upload.onload = () => onProgress("Reading", undefined);
    request.onprogress = () => {
      const line = lastWholeLine();
      if (!line || !("progress" in line)) return;
      const { unit, done, total } = line.progress;
      onProgress(`Reading ${unit} ${done}${total ? ` of ${total}` : ""} in`, total && done / total);
    };
    return new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => request.abort());
      request.onabort = () => reject(signal.reason);
      request.onerror = () => void unsent(submission.file).then(reject);
      request.onload = () => {
        const line = lastWholeLine();
        if (line && "result" in line) resolve(line.result);
        else
          reject(line && "error" in line ? new Error(line.error) : new Refusal(request.status, request.responseText));
      };
      request.send(submission.file);
    });
  }, signal);
}

/** The answer to a GET, or to a PUT of the submission's file. */
export function call(route: string, submission?: Submission): Promise<Blob> {
  const fail = async (): Promise<never> => Promise.reject(await unsent(submission?.file));
  return withToken(async () => {
    const sending = submission && { method: "PUT", body: submission.file };
    const response = await fetch(route, { ...sending, headers: headersOf(submission) }).catch(fail);
    if (response.ok) return response.blob().catch(fail);
    throw new Refusal(response.status, response.headers.get("X-Quern-Message") ?? (await response.text()));
  });
}
