import { signal } from "@preact/signals";

/** True while the server asks for its API key. */
export const signedOut = signal(false);

/** A request that failed. Status 0 means that the server did not answer. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message = "",
  ) {
    super(message);
  }
}

/** Whether the same request may succeed later. */
export const isPassing = (error: unknown) =>
  !(error instanceof ApiError) || [0, 401, 408, 429].includes(error.status) || error.status >= 500;

/** Whether the request got no answer from the server, though perhaps one from a proxy before it. */
export const isUnanswered = (error: unknown) => error instanceof ApiError && [0, 502, 504].includes(error.status);

/** The error for a refusal, in the words of its problem details. */
export function refusal(status: number, body: string): ApiError {
  if (status === 401) signedOut.value = true;
  try {
    const problem = JSON.parse(body) as { detail?: string; title?: string };
    return new ApiError(status, problem.detail ?? problem.title);
  } catch {
    return new ApiError(status, `HTTP ${status}`);
  }
}

export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new ApiError(0);
  });
  if (!response.ok) throw refusal(response.status, await response.text());
  return response;
}

export async function requestJson<T>(url: string, init?: RequestInit): Promise<T> {
  return (await (await request(url, init)).json()) as T;
}

export async function requestBlob(url: string): Promise<Blob> {
  return (await request(url)).blob().catch(() => {
    throw new ApiError(0);
  });
}

export function postOf(body: unknown): RequestInit {
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
}
