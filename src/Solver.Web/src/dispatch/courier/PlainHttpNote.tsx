import { text } from "../../text/language";
import { Note } from "../../ui/States";

/** Browsers keep a page for a reload without a signal only if it came over TLS, or from this machine. */
export function PlainHttpNote() {
  return <Note>{!isSecureContext && text().courier.plainHttp}</Note>;
}
