import { expect, test } from "vitest";
import { planUnderWay } from "../testing";
import { secondsAhead } from "./ahead";

test("what is neither waiting nor service is driving", () => {
  expect(secondsAhead(planUnderWay())).toEqual({ total: 90 * 60, driving: 65 * 60, waiting: 10 * 60 });
});
