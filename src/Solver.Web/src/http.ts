import { signal } from "@preact/signals";
import type { Answer } from "./schema";

/** True while the server asks for its API key. */
export const signedOut = signal(false);

/** What the server says, in a form that can be translated. It comes beside each English text. */
export type Message = Omit<Answer<"Message">, "text">;

/** A request that failed. Status 0 means that the server did not answer. */
export class ApiError extends Error {
  /** Whether the answer gave its cause as the server does. A proxy's own answers do not. */
  isExplained = false;
  /** Names the cause for programs, where the server gives one. */
  code: string | undefined;
  /** Its text with a code and arguments, for `translate`. */
  coded: Message | undefined;
  retryAfterSeconds = 0;

  constructor(
    readonly status: number,
    message = "",
  ) {
    super(message);
  }
}

/** An upload that ended without an answer. A browser does not say whether the connection or a file was at fault. */
export class BrokenUpload extends Error {}

/** Whether the request got no answer from the server, though perhaps one from a proxy before it. */
export const isUnanswered = (error: unknown) => error instanceof ApiError && [0, 502, 504].includes(error.status);

export const isMissing = (error: unknown) => error instanceof ApiError && error.status === 404;

/** A proxy may answer 403 or 404 too, so only the server's own code says that a link opens nothing. */
export const isDeadLink = (error: unknown) => error instanceof ApiError && error.code === "deadLink";

/** The error for a refusal, in the words of its problem details. */
export function refusal(status: number, body: string): ApiError {
  if (status === 401) signedOut.value = true;
  try {
    const problem = JSON.parse(body) as { detail?: string; title?: string; code?: string; message?: Message };
    const error = new ApiError(status, problem.detail ?? problem.title);
    error.isExplained = typeof problem.detail === "string";
    error.code = problem.code;
    error.coded = problem.message;
    return error;
  } catch {
    return new ApiError(status, `HTTP ${status}`);
  }
}

export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new ApiError(0);
  });
  if (response.ok) return response;
  const error = refusal(response.status, await response.text());
  error.retryAfterSeconds = Number(response.headers.get("Retry-After")) || 0;
  throw error;
}

export async function requestJson<T>(url: string, init?: RequestInit): Promise<T> {
  const response = await request(url, init);
  return (await response.json()) as T;
}

export async function requestBlob(url: string, init?: RequestInit): Promise<Blob> {
  const response = await request(url, init);
  return response.blob().catch(() => {
    throw new ApiError(0);
  });
}

export function postOf(body: unknown): RequestInit {
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
}
