import { Check, Truck } from "lucide-preact";
import { Button } from "../../ui/Button";
import { timeOf } from "../figures";
import type { Driver } from "./driver";
import { OrderLoads } from "./OrderLoads";
import { SiteDoor } from "./StopCard";
import { phoneText } from "./words";

/** What to load, the last drop-off first, and the button that says the van has left with it. */
export function LoadingCard({ driver }: { driver: Driver }) {
  const words = phoneText();
  const { view } = driver;
  const orders = view.toLoad.toReversed().map((order) => driver.orderOf({ key: { order, kind: "dropOff" } }));
  return (
    <section class="next-stop stack">
      <div>
        <span class="eyebrow">{view.start.name}</span>
        <h1 class="stop-name">{words.load(orders.length)}</h1>
        {view.leaves !== null && <p>{words.leaveAt(timeOf(view.leaves))}</p>}
      </div>
      <OrderLoads orders={orders} />
      <Button icon={Truck} onClick={() => driver.tell([{ kind: "left", loaded: view.toLoad }], words.setOut)}>
        {words.setOut}
      </Button>
    </section>
  );
}

/** What is left once no stop is. */
export function EndCard({ driver }: { driver: Driver }) {
  const words = phoneText();
  const { state, end, returns } = driver.view;
  if (state !== "onTheRoad" || !end) {
    const idle = state === "atStart" ? words.noStops : words.allDone;
    return (
      <section class="next-stop">
        <h1 class="stop-name">{state === "outOfService" ? words.outOfService : idle}</h1>
      </section>
    );
  }
  return (
    <section class="next-stop stack">
      <div class="spread">
        <h1 class="stop-name">{words.driveBack(end.name)}</h1>
        {returns !== null && <strong class="number">{timeOf(returns)}</strong>}
      </div>
      <SiteDoor site={end} />
      <Button icon={Check} onClick={() => driver.tell([{ kind: "back" }], words.back)}>
        {words.back}
      </Button>
    </section>
  );
}
