import { signal } from "@preact/signals";
import { postOf, request, requestJson, signedOut } from "./http";

const SESSION = "api/session";

export const keyRequired = signal(false);

export async function readSession(): Promise<void> {
  const session = await requestJson<{ keyRequired: boolean; signedIn: boolean }>(SESSION);
  keyRequired.value = session.keyRequired;
  signedOut.value = !session.signedIn;
}

export async function signIn(key: string): Promise<void> {
  await request(SESSION, postOf({ key }));
  await readSession();
}

export async function signOut(): Promise<void> {
  await request(SESSION, { method: "DELETE" });
  signedOut.value = true;
}
