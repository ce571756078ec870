import { Check, Copy, Link2Off } from "lucide-preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { useAction, useLoad } from "../ui/hooks";
import { Alert, Note, Pending } from "../ui/States";
import { LinkExpiry } from "./LinkExpiry";
import { makeCourierLink, revokeLinks } from "./links";
import { QrCode } from "./QrCode";
import { accessText } from "./words";

/** The link of the courier whose input's routes lie under `url`. */
export function LinkDialog({ url, onClose }: { url: string; onClose: () => void }) {
  return (
    <SecretLinkDialog
      words={accessText().link}
      page="courier"
      make={() => makeCourierLink(url)}
      expire={(days) => makeCourierLink(url, days)}
      revoke={() => revokeLinks(url)}
      onClose={onClose}
    />
  );
}

interface Props {
  words: ReturnType<typeof accessText>["link"];
  /** The link's path, without its token. */
  page: string;
  make: () => Promise<{ token: string; expiresAt?: string | null }>;
  /** Has the link expire in so many days. Without it, the expiry is not the user's to choose. */
  expire?: (days: number) => Promise<unknown>;
  revoke: () => Promise<unknown>;
  onClose: () => void;
}

/** Shows a link that needs no key, and can revoke it. */
export function SecretLinkDialog({ words, page, make, expire, revoke, onClose }: Props) {
  const made = useLoad(page, make);
  const [isCopied, setCopied] = useState(false);
  const [isRevoking, setRevoking] = useState(false);
  const { busy, error, run } = useAction();
  const link = `${document.baseURI}${page}/${made.value?.token}`;
  const copy = () => run(() => navigator.clipboard.writeText(link).then(() => setCopied(true)));
  if (isRevoking) {
    return (
      <Dialog title={words.revoke} onClose={onClose}>
        <p>{words.revokeHint}</p>
        <Alert error={error} />
        <div class="spread">
          <Button kind="danger" icon={Link2Off} busy={busy} onClick={() => run(() => revoke().then(onClose))}>
            {words.revokeNow}
          </Button>
          <Button onClick={() => setRevoking(false)}>{words.keep}</Button>
        </div>
      </Dialog>
    );
  }

  return (
    <Dialog title={words.title} onClose={onClose}>
      <p class="muted">{words.hint}</p>
      {made.value ? (
        <>
          <QrCode link={link} />
          <input
            readOnly
            value={link}
            aria-label={words.link}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          {expire && (
            <LinkExpiry
              expiresAt={made.value.expiresAt ?? null}
              onChoose={(days) => run(() => expire(days).then(made.retry))}
            />
          )}
          <Note>{["localhost", "127.0.0.1", "[::1]"].includes(location.hostname) && words.localLink}</Note>
          <Note>{!isSecureContext && words.plainHttp}</Note>
          <Alert error={error} />
          <div class="spread">
            <Button icon={Link2Off} onClick={() => setRevoking(true)}>
              {words.revoke}
            </Button>
            {/* Browsers offer the clipboard only to secure pages. */}
            {isSecureContext && (
              <Button kind="primary" icon={isCopied ? Check : Copy} onClick={copy}>
                {isCopied ? words.copied : words.copy}
              </Button>
            )}
          </div>
        </>
      ) : (
        <Pending error={made.error} retry={made.retry} />
      )}
    </Dialog>
  );
}
