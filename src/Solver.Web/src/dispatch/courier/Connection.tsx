import { ApiError } from "../../http";
import { translate } from "../../text/serverMessages";
import { Button } from "../../ui/Button";
import { Alert, Note } from "../../ui/States";
import type { Outbox } from "../offline/outbox";
import { idOf } from "../standing";
import { dispatchText } from "../words";

function troubleOf(error: unknown, hasUnsent: boolean): string {
  const words = dispatchText().courier;
  if (!(error instanceof ApiError) || error.status === 0) return hasUnsent ? words.unsent : words.offline;
  return `${error.isExplained ? translate(error.message) : words.blocked(error.status)} ${words.carryOn}`;
}

/** How a courier's phone stands with the server. */
export function Connection({ outbox }: { outbox: Outbox }) {
  const words = dispatchText().courier;
  const error = outbox.error.value;
  return (
    <>
      <Note>{!outbox.view.value.canReport && words.readOnly}</Note>
      <Note>{!!error && troubleOf(error, outbox.unsent.value.length > 0)}</Note>
      <Alert error={!outbox.isKept.value && words.notKept} />
      {outbox.refused.value.map((refused) => (
        <div key={idOf(refused.report)} class="spread">
          <Alert error={words.refused(refused.label, translate(refused.refusal ?? ""))} />
          <Button onClick={() => outbox.dismiss(refused)}>{words.understood}</Button>
        </div>
      ))}
    </>
  );
}
