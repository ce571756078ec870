import { Download } from "lucide-preact";
import { type Input, tourUrl } from "../../api/jobs";
import type { LiveJob } from "../../api/liveJob";
import { text } from "../../text/language";
import { Convergence } from "../../ui/Convergence";

/** The chosen round's solution to download, and its progress, live. */
export function RoundPreview({ live, input }: { live: LiveJob; input: Input }) {
  const tours = live.history.value.filter((tour) => tour.input === input.number);
  return (
    <>
      <header class="spread">
        <h2 class="name">{input.name}</h2>
        <a href={tourUrl(live.id, input.number)} class="button" download>
          <Download />
          {text().job.solution}
        </a>
      </header>
      {/* Times compare only among tours that serve as many jobs. */}
      <Convergence tours={tours.filter((tour) => tour.unassigned === input.unassigned)} />
    </>
  );
}
