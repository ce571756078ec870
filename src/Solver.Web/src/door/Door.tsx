import { Navigation, Phone } from "lucide-preact";
import { importText } from "../sheets/words";
import type { Contact, Coordinates } from "../stops";
import { chooseNavigationApp, type NavigationApp, navigationApp, navigationApps, navigationLink } from "./navigation";
import { callLink } from "./phoneLinks";
import { doorText } from "./words";

interface Props {
  contact: Contact;
  at: Coordinates | null;
  /** The time windows in words; empty if there are none. */
  window: string;
}

/** How to find a stop and reach its people. */
export function Door({ contact: { address, phone, note }, at, window }: Props) {
  const words = importText().sheet.fields;
  const call = callLink(phone);
  const navigate = navigationLink(navigationApp(), at, address);
  const lines = [
    [words.address, address],
    [words.window, window],
    [words.phone, phone],
    [words.note, note],
  ];
  return (
    <>
      <dl class="door">
        {lines
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      <div class="row even">
        {navigate && (
          <a
            class="button"
            href={navigate}
            target={navigate.startsWith("https:") ? "_blank" : undefined}
            rel="noreferrer"
          >
            <Navigation />
            {doorText().navigate}
          </a>
        )}
        {call && (
          <a class="button" href={call}>
            <Phone />
            {doorText().call}
          </a>
        )}
      </div>
      {navigate && <NavigationChoice />}
    </>
  );
}

function NavigationChoice() {
  const words = doorText();
  return (
    <label class="navigation-app">
      {words.navigateWith}
      <select
        value={navigationApp()}
        onChange={({ currentTarget: { value } }) => chooseNavigationApp(value as NavigationApp)}
      >
        {navigationApps().map((app) => (
          <option key={app} value={app}>
            {words.apps[app]}
          </option>
        ))}
      </select>
    </label>
  );
}
