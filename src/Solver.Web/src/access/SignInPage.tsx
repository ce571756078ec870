import { KeyRound } from "lucide-preact";
import { ApiError } from "../http";
import { Button } from "../ui/Button";
import { onFields } from "../ui/forms";
import { useAction, useTitle } from "../ui/hooks";
import { Alert, Blank } from "../ui/States";
import { signIn } from "./session";
import { accessText } from "./words";

export function SignInPage({ onSignedIn }: { onSignedIn?: () => void }) {
  const words = accessText().session;
  const { busy, error, run, clear } = useAction();
  useTitle(words.signIn);
  const submit = (form: FormData) => run(() => signIn(`${form.get("key")}`.trim()).then(onSignedIn));
  return (
    <Blank icon={KeyRound} title={words.signIn} hint={words.signInHint}>
      <form class="stack sign-in" onSubmit={onFields(submit)}>
        <label class="field">
          {words.key}
          <input name="key" type="password" autocomplete="current-password" required onInput={clear} />
        </label>
        <Alert error={error instanceof ApiError && error.status === 401 ? words.wrongKey : error} />
        <Button kind="primary" busy={busy}>
          {words.signIn}
        </Button>
      </form>
    </Blank>
  );
}
