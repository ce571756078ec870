import { LogOut, Moon, Sun } from "lucide-preact";
import { Link, useLocation } from "wouter-preact";
import { keyRequired, signOut } from "../access/session";
import { accessText } from "../access/words";
import { signedOut } from "../http";
import { jobText } from "../jobs/words";
import { KIND_PAGES } from "../kinds";
import { language, switchLanguage } from "../text/language";
import { IconButton } from "../ui/Button";
import { useAction } from "../ui/hooks";
import { askToLeave } from "../ui/leaving";
import { Alert } from "../ui/States";
import { switchTheme, theme } from "../ui/theme";
import { appText } from "./words";

/** A courier who came by a link gets no way to pages that it cannot open. */
export function TopBar({ isGuest }: { isGuest: boolean }) {
  const [path] = useLocation();
  const leaving = useAction(path, signedOut.value);
  const words = appText().topBar;
  const isDispatching = path.startsWith("/days");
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
              {words.contest}
            </Link>
            <Link href="/days" aria-current={isDispatching && "page"}>
              {words.dispatching}
            </Link>
            {KIND_PAGES.filter(({ isInTopBar }) => isInTopBar && !isDispatching).map((page) => (
              <Link key={page.path} href={page.path} class="if-room" aria-current={path === page.path && "page"}>
                {page.title()}
              </Link>
            ))}
            {!isDispatching && (
              <Link href="/workers" aria-current={path === "/workers" && "page"}>
                {jobText().workers.title}
              </Link>
            )}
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
          <IconButton
            icon={LogOut}
            label={accessText().session.signOut}
            onClick={() => askToLeave(() => leaving.run(signOut))}
          />
        )}
      </div>
    </header>
  );
}
