import { signal } from "@preact/signals";
import { postOf, request, requestJson, signedOut } from "../http";
import type { Answer } from "../schema";
import { forgetTab } from "../ui/useKept";

const SESSION = "api/session";

export const keyRequired = signal(false);
export const isReadOnly = signal(false);

/** Whether the server sent the app in the place of something else that needs the key, such as `/swagger`. */
export const standsInForGuarded = document.body.dataset.status === "401";

export async function readSession(): Promise<void> {
  const session = await requestJson<Answer<"Session">>(SESSION);
  keyRequired.value = session.keyRequired;
  isReadOnly.value = session.isReadOnly;
  signedOut.value = !session.signedIn;
}

export async function signIn(key: string): Promise<void> {
  await request(SESSION, postOf({ key }));
  await readSession();
}

export async function signOut(): Promise<void> {
  await request(SESSION, { method: "DELETE" });
  forgetTab();
  signedOut.value = true;
}
