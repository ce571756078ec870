import { KeyRound } from "lucide-preact";
import { ApiError } from "../api/http";
import { signIn } from "../api/session";
import { text } from "../text/language";
import { Button } from "../ui/Button";
import { onFields } from "../ui/forms";
import { useAction, useTitle } from "../ui/hooks";
import { Alert, Blank } from "../ui/States";

export function SignInPage() {
  const words = text().app;
  const { busy, error, run } = useAction();
  useTitle(words.signIn);
  return (
    <Blank icon={KeyRound} title={words.signIn} hint={words.signInHint}>
      <form class="stack sign-in" onSubmit={onFields((form) => run(() => signIn(`${form.get("key")}`.trim())))}>
        <label class="field">
          {words.key}
          <input name="key" type="password" autocomplete="current-password" required />
        </label>
        <Alert error={error instanceof ApiError && error.status === 401 ? words.wrongKey : error} />
        <Button kind="primary" busy={busy}>
          {words.signIn}
        </Button>
      </form>
    </Blank>
  );
}
