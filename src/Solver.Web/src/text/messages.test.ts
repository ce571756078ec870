import { afterEach, beforeEach, expect, test } from "vitest";
import type { Message } from "../http";
import { language } from "./language";
import { translate } from "./messages";

const said = (code: string, ...values: Message["arguments"]): Message => ({ code, arguments: values });

const ENGLISH = "a.txt:9: the red time R is 0, but must be 1 to 1000";
const redTime = said("text.at", "a.txt:9", said("line.outOfRange", said("city.redTime"), 0, 1000));

beforeEach(() => {
  language.value = "zh-CN";
});

afterEach(() => {
  language.value = "en";
});

test("a message is translated with the messages inside it", () => {
  expect(translate(ENGLISH, redTime)).toBe("a.txt:9：红灯时间 R 为 0，但必须在 1 到 1000 之间");
});

test("in English the server's own text is shown", () => {
  language.value = "en";
  expect(translate(ENGLISH, redTime)).toBe(ENGLISH);
});

test("a translation may put the arguments in another order", () => {
  expect(translate("", said("input.unknown", 3, "abc"))).toBe("任务 abc 中没有输入 3。");
});

test.each(["the file is empty", "city.redTime", "{1} $& $1"])("the user's text '%s' stays as it is", (name) => {
  expect(translate("", said("column.twins", name, "B"))).toBe(`“${name}”和“B”两列含义相同；请选择其一`);
});

test.each([
  ["no message", undefined],
  ["a null message", null],
  ["an unknown code", said("from.theFuture")],
  ["an unknown code inside", said("text.at", "a.txt:9", said("from.theFuture"))],
])("a text with %s stays English as a whole", (_, message) => {
  expect(translate(ENGLISH, message)).toBe(ENGLISH);
});
