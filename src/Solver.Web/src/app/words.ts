import { inChosenLanguage } from "../text/language";

const english = {
  topBar: {
    contest: "Contest",
    dispatching: "Dispatching",
    otherLanguage: "中文",
    light: "Light theme",
    dark: "Dark theme",
  },
  home: {
    title: "The fastest way round,",
    titleEnd: "red lights and all.",
    lead:
      "Solver times every traffic light in a city of up to nine million crossings, " +
      "and improves the delivery tour until your deadline.",
    example: "Try an example",
  },
};

const chinese: typeof english = {
  topBar: {
    contest: "竞赛",
    dispatching: "调度",
    otherLanguage: "English",
    light: "浅色主题",
    dark: "深色主题",
  },
  home: {
    title: "算准每一盏红绿灯，",
    titleEnd: "跑出最快的一圈。",
    lead: "在多达九百万个路口的城市里，Solver 精确计算每一次等灯，并持续优化配送路线，直到截止时间。",
    example: "试试示例",
  },
};

export const appText = inChosenLanguage(english, chinese);
