import { AlarmClock, ArrowLeft } from "lucide-preact";
import { Link } from "wouter-preact";
import { text } from "../../text/language";
import { Button } from "../../ui/Button";
import { useTitle } from "../../ui/hooks";
import type { Outbox } from "../offline/outbox";
import { dispatchText } from "../words";
import { Connection } from "./Connection";

interface Props {
  title: string;
  delivered: number;
  stops: number;
  outbox: Outbox;
  mapPage: string | undefined;
  onLate: (() => void) | undefined;
}

/** The top of a courier's page, and how it stands with the server. */
export function CourierHead({ title, delivered, stops, outbox, mapPage, onLate }: Props) {
  const words = dispatchText().courier;
  useTitle(title);
  return (
    <>
      <header class="titled">
        {mapPage && (
          <Link href={mapPage} class="icon-button" aria-label={text().map.open}>
            <ArrowLeft />
          </Link>
        )}
        <div>
          <h1 class="name">{title}</h1>
          <small>{dispatchText().progress.delivered(delivered, stops)}</small>
        </div>
        {onLate && (
          <Button icon={AlarmClock} onClick={onLate}>
            {words.late}
          </Button>
        )}
      </header>
      <Connection outbox={outbox} />
    </>
  );
}
