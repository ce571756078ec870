import { Sparkles } from "lucide-preact";
import { useLocation } from "wouter-preact";
import { Button } from "../ui/Button";
import { useAction } from "../ui/hooks";
import { Alert } from "../ui/States";
import { makeExample } from "./api";
import { dayText } from "./words";

/** Makes an example day, and opens its board. */
export function ExampleButton({ isUnderWay }: { isUnderWay: boolean }) {
  const words = dayText().list;
  const [, navigate] = useLocation();
  const { busy, error, run } = useAction();
  const open = async () => navigate(`/days/${(await makeExample(isUnderWay)).id}`);
  return (
    <>
      <Button icon={Sparkles} busy={busy} onClick={() => run(open)}>
        {isUnderWay ? words.example : words.exampleToPlan}
      </Button>
      <Alert error={error} />
    </>
  );
}
