import { request, requestJson } from "../http";
import type { Answer } from "../schema";

// A link opens one input without the API key. Here `url` is the address under which that input's routes lie.

/** The address under which a link opens the routes of its input. */
export const linkUrl = (token: string) => `api/shared/${token}`;

/** Gives the link with which a courier can report, and makes it if there is none. `days` sets its expiry. */
export function makeCourierLink(url: string, days?: number) {
  const expiry = days ? `&expiresIn=${days}d` : "";
  return requestJson<Answer<"SharedLink">>(`${url}/share?courier=true${expiry}`, { method: "PUT" });
}

/** Revokes both the courier's link and the read-only one. */
export const revokeLinks = (url: string) => request(`${url}/share`, { method: "DELETE" });
