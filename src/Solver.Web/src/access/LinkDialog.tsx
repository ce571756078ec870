import { Check, Copy, Link2Off } from "lucide-preact";
import { useState } from "preact/hooks";
import { encode } from "uqr";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { useAction, useLoad } from "../ui/hooks";
import { Alert, Note, Pending } from "../ui/States";
import { makeCourierLink, revokeLinks } from "./links";
import { accessText } from "./words";

export function LinkDialog({ url, onClose }: { url: string; onClose: () => void }) {
  const words = accessText().link;
  const made = useLoad(url, () => makeCourierLink(url));
  const [isCopied, setCopied] = useState(false);
  const [isRevoking, setRevoking] = useState(false);
  const { busy, error, run } = useAction();
  const link = `${document.baseURI}courier/${made.value?.token}`;
  const copy = () => run(() => navigator.clipboard.writeText(link).then(() => setCopied(true)));
  if (isRevoking) {
    return (
      <Dialog title={words.revoke} onClose={onClose}>
        <p>{words.revokeHint}</p>
        <Alert error={error} />
        <div class="spread">
          <Button kind="danger" icon={Link2Off} busy={busy} onClick={() => run(() => revokeLinks(url).then(onClose))}>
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

function QrCode({ link }: { link: string }) {
  const { data, size } = encode(link, { border: 3 });
  const squares = data.flatMap((row, top) => row.map((isDark, left) => (isDark ? `M${left} ${top}h1v1h-1z` : "")));
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} aria-hidden="true">
      <path d={squares.join("")} />
    </svg>
  );
}
