import { inChosenLanguage } from "../text/language";

const english = {
  call: "Call",
  navigate: "Navigate",
  navigateWith: "Navigate with",
  apps: { phone: "The phone's maps", apple: "Apple Maps", google: "Google Maps", waze: "Waze", amap: "Amap" },
};

const chinese: typeof english = {
  call: "拨打电话",
  navigate: "导航",
  navigateWith: "导航应用",
  apps: { phone: "手机默认地图", apple: "苹果地图", google: "谷歌地图", waze: "Waze", amap: "高德地图" },
};

export const doorText = inChosenLanguage(english, chinese);
