import { inChosenLanguage } from "../../text/language";
import { several } from "../../text/several";

/** Rounded down, so that it says 100% only at the end. */
const percentDone = (fraction: number) => `${Math.floor(100 * fraction)}%`;

const english = {
  title: "Places",
  toPlace: (count: number) => `${several(count, "stop")} to place`,
  column: "Pin",
  pin: "Place it on the map",
  move: (name: string) => `Move ${name}`,
  skip: "Skip this row",
  lookAgain: "Look it up anew",
  undo: "Undo",
  skipped: "is skipped",
  corrected: "is where you put it",
  remembered: "Your choices are remembered for every sheet with the same address.",
  where: (name: string) => `Where is ${name}?`,
  dragHint: "Drag the pin, or click where it belongs.",
  coordinates: "Latitude, longitude",
  putHere: "Put it here",
  findingAddresses: (done: number, total: number) => `Looking up addresses: ${done} of ${total}`,
  fetchingLegs: (fraction: number) => `Asking the router for travel times: ${percentDone(fraction)}`,
};

const chinese: typeof english = {
  title: "站点位置",
  toPlace: (count) => `${count} 个站点待确定位置`,
  column: "图钉",
  pin: "在地图上标注",
  move: (name) => `移动 ${name}`,
  skip: "跳过此行",
  lookAgain: "重新查找",
  undo: "撤销",
  skipped: "已跳过",
  corrected: "已按您的标注定位",
  remembered: "您的选择会被记住，并用于所有含相同地址的表格。",
  where: (name) => `${name} 在哪里？`,
  dragHint: "拖动图钉，或点击正确的位置。",
  coordinates: "纬度, 经度",
  putHere: "定位到这里",
  findingAddresses: (done, total) => `正在查找地址：${done} / ${total}`,
  fetchingLegs: (fraction) => `正在向路径服务查询行驶时间：${percentDone(fraction)}`,
};

export const placeText = inChosenLanguage(english, chinese);
