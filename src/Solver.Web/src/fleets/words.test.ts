import { afterEach, expect, test } from "vitest";
import type { Input } from "../jobs/api";
import { language } from "../text/language";
import { bestOf } from "./words";

afterEach(() => {
  language.value = "en";
});

test.each([
  ["en", true, /^cost 12,345$/],
  ["en", false, /^all back in 12,345\ss$/],
  ["zh-CN", true, /^成本 12,345$/],
  ["zh-CN", false, /^12,345\s秒内全部返回$/],
] as const)("in %s, where the time being a cost is %s, the best reads as %s", (chosen, timeIsCost, words) => {
  language.value = chosen;
  expect(bestOf(12345, { timeIsCost } as Input)).toMatch(words);
});
