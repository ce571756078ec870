import type { Input } from "../jobs/api";
import { count, seconds } from "../text/format";
import { inChosenLanguage } from "../text/language";
import { several } from "../text/several";

const english = {
  size: (tasks: number) => `Fleet, ${several(tasks, "task")}`,
  cost: (cost: string) => `cost ${cost}`,
  lastReturn: (span: string) => `all back in ${span}`,
  served: (served: number, all: number) => `${served} of ${several(all, "task")} served`,
  whereRoutesAre: "The file has each vehicle's route, and the reason for each task that is left out.",
  download: "Download the solution",
};

const chinese: typeof english = {
  size: (tasks) => `车队，${tasks} 个站点`,
  cost: (cost) => `成本 ${cost}`,
  lastReturn: (span) => `${span}内全部返回`,
  served: (served, all) => `已安排 ${served} / ${all} 个站点`,
  whereRoutesAre: "文件中有每辆车的路线，以及每个站点未能安排的原因。",
  download: "下载方案",
};

export const fleetText = inChosenLanguage(english, chinese);

/** What a fleet's objective has come to: a cost, or the time from the start of the first shift to the last return. */
export function bestOf(time: number, { timeIsCost }: Input): string {
  return timeIsCost ? fleetText().cost(count(time)) : fleetText().lastReturn(seconds(time));
}
