import { LogOut, Moon, Sun } from "lucide-preact";
import { Link, useLocation } from "wouter-preact";
import { keyRequired, signOut } from "../access/session";
import { signedOut } from "../http";
import { language, switchLanguage, text } from "../text/language";
import { IconButton } from "../ui/Button";
import { useAction } from "../ui/hooks";
import { askToLeave } from "../ui/leaving";
import { Alert } from "../ui/States";
import { switchTheme, theme } from "../ui/theme";

/** A courier who came by a read-only link gets no links to pages that it cannot open. */
export function TopBar({ isGuest }: { isGuest: boolean }) {
  const [path] = useLocation();
  const leaving = useAction(path, signedOut.value);
  const words = text().app;
  const isDark = theme.value === "dark";
  const brand = (
    <>
      <img src="assets/icon.svg" alt="" width={28} height={28} />
      <span>Solver</span>
    </>
  );
  return (
    <header class="top-bar">
      {isGuest ? (
        <span class="brand">{brand}</span>
      ) : (
        <>
          <Link href="/" class="brand" aria-label="Solver">
            {brand}
          </Link>
          <nav>
            <Link href="/" aria-current={(path === "/" || path.startsWith("/jobs")) && "page"}>
              {words.jobs}
            </Link>
            <Link href="/plan" aria-current={path === "/plan" && "page"}>
              {words.plan}
            </Link>
            <Link href="/workers" aria-current={path === "/workers" && "page"}>
              {words.workers}
            </Link>
          </nav>
        </>
      )}
      <div class="settings">
        <Alert error={leaving.error} />
        <button
          type="button"
          class="button quiet"
          lang={language.value === "en" ? "zh" : "en"}
          onClick={switchLanguage}
        >
          {words.otherLanguage}
        </button>
        <IconButton icon={isDark ? Sun : Moon} label={isDark ? words.light : words.dark} onClick={switchTheme} />
        {keyRequired.value && !signedOut.value && (
          <IconButton icon={LogOut} label={words.signOut} onClick={() => askToLeave(() => leaving.run(signOut))} />
        )}
      </div>
    </header>
  );
}
