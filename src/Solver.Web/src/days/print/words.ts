import { inChosenLanguage } from "../../text/language";

const english = {
  manifest: "Manifest",
  loading: "Loading list",
  loadingHint: "Load in this order, so that the first drop-off is nearest to the door.",
  draft: "The day is not dispatched yet, so these routes may still change.",
  none: "No van has any stop left.",
  total: "In all",
  headers: { time: "Time", order: "Order", stop: "Stop", load: "Load", signature: "Signature", loaded: "Loaded" },
};

const chinese: typeof english = {
  manifest: "配送单",
  loading: "装车单",
  loadingHint: "请按此顺序装车，使最先送达的货物最靠近车门。",
  draft: "该配送日尚未派单，路线仍可能变化。",
  none: "没有车辆还有待配送的站点。",
  total: "合计",
  headers: { time: "时间", order: "订单", stop: "站点", load: "货量", signature: "签收", loaded: "已装" },
};

export const printText = inChosenLanguage(english, chinese);
