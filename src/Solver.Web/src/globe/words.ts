import { inChosenLanguage } from "../text/language";

const english = {
  roadCredit: "Data © OpenStreetMap contributors",
  mapLabel: "Map of the stops. Arrow keys pan; plus and minus zoom.",
  showAll: "Show all stops",
};

const chinese: typeof english = {
  roadCredit: "数据 © OpenStreetMap 贡献者",
  mapLabel: "站点地图。方向键平移，加号和减号缩放。",
  showAll: "显示全部站点",
};

export const globeText = inChosenLanguage(english, chinese);
