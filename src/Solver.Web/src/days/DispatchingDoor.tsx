import { Truck } from "lucide-preact";
import { Link } from "wouter-preact";
import { ExampleButton } from "./ExampleButton";
import { dayText } from "./words";

/** The way from the front page to a dispatcher's pages. */
export function DispatchingDoor() {
  const words = dayText().door;
  return (
    <section class="card spread wrapping dispatching-door">
      <div>
        <h2>{words.title}</h2>
        <p class="muted">{words.lead}</p>
      </div>
      <div class="row">
        <Link href="/days" class="button">
          <Truck />
          {words.open}
        </Link>
        <ExampleButton isUnderWay />
      </div>
    </section>
  );
}
