import { request, requestJson } from "../http";

// A link opens one input without the API key. Here `url` is the address under which that input's routes lie.

/** The address under which a link opens the routes of its input. */
export const linkUrl = (token: string) => `api/shared/${token}`;

/** Gives the token of the link with which a courier can report, and makes that link if there is none. */
export const makeCourierLink = (url: string) =>
  requestJson<{ token: string }>(`${url}/share?courier=true`, { method: "PUT" });

/** Revokes both the courier's link and the read-only one. */
export const revokeLinks = (url: string) => request(`${url}/share`, { method: "DELETE" });
