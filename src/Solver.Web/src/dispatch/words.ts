import { inChosenLanguage } from "../text/language";

const english = {
  record: {
    delivered: (stop: string, time: string) => `${stop}: delivered at ${time}`,
    failed: (stop: string, time: string) => `${stop}: not delivered at ${time}`,
    late: (place: string, time: string) => `Running late: leaves ${place} at ${time}`,
    reopened: (stop: string) => `${stop}: reopened`,
    restarted: "Started over",
    undone: "Undo of an earlier report",
  },
  courier: {
    start: "Start time",
    nextStop: (stop: number, all: number) => `Next stop · ${stop} of ${all}`,
    stop: (stop: number) => `Stop ${stop}`,
    stops: "Stops",
    arrive: "Arrive",
    tick: "Delivered",
    late: "Running late",
    leaveAt: "Leaving at",
    replan: "Re-plan",
    restart: "Start over",
    restartHint:
      "This undoes your ticks and any re-plan, and starts again with the current best tour. The record keeps what you reported.",
    notKept: "This browser cannot save data, so a reload loses the ticks that are not sent yet.",
    undo: "Undo",
    understood: "OK",
    blocked: (status: number) => `Something on the way to the server answered with error ${status}.`,
    carryOn: "You can carry on: your ticks are kept, and sent later.",
    refused: (report: string, why: string) => `The server did not take “${report}”. ${why}`,
    plainHttp:
      "Do not reload or close this page without a signal: it cannot open again until you have one. Your ticks are kept.",
    deadLinkUnsent:
      "These reports have not reached your dispatcher. Open the new link on this phone, and they are sent.",
    offline: "No connection. You can carry on: your ticks are sent later.",
    unsent: "No connection. Your ticks are kept, and sent as soon as there is one.",
    readOnly: "This link is read-only: your dispatcher does not see your progress.",
    deadLink: "This link does not work",
    deadLinkHint: "It has expired or was revoked, or its job was deleted. Ask your dispatcher for a new one.",
    title: "Courier's view",
  },
  progress: {
    delivered: (done: number, all: number) => `${done} of ${all} delivered`,
    backAt: (time: string) => `Back at ${time}`,
    failed: (count: number) => `${count} not delivered`,
    lastReport: (time: string) => `Last report: ${time}`,
  },
};

const chinese: typeof english = {
  record: {
    delivered: (stop, time) => `${stop}：${time} 已送达`,
    failed: (stop, time) => `${stop}：${time} 未能送达`,
    late: (place, time) => `晚点：${time} 从 ${place} 出发`,
    reopened: (stop) => `${stop}：恢复为待配送`,
    restarted: "已重新开始",
    undone: "撤销了一条较早的上报",
  },
  courier: {
    start: "出发时间",
    nextStop: (stop, all) => `下一站 · ${stop} / ${all}`,
    stop: (stop) => `第 ${stop} 站`,
    stops: "站点",
    arrive: "到达",
    tick: "已送达",
    late: "我晚点了",
    leaveAt: "出发时间",
    replan: "重新规划",
    restart: "重新开始",
    restartHint: "将撤销已送达标记和重新规划的结果，并改用当前的最佳路线。已上报的内容仍保留在记录中。",
    notKept: "此浏览器无法保存数据，刷新后尚未上报的标记会丢失。",
    undo: "撤销",
    understood: "知道了",
    blocked: (status) => `通往服务器的中间环节返回了错误 ${status}。`,
    carryOn: "可以继续配送，标记已保存，稍后自动上报。",
    refused: (report, why) => `服务器未接受“${report}”。${why}`,
    plainHttp: "没有信号时请勿刷新或关闭此页面，否则要等信号恢复才能再次打开。标记不会丢失。",
    deadLinkUnsent: "以下上报尚未送达调度员。在这部手机上打开新链接后会自动上报。",
    offline: "没有连接。可以继续配送，标记稍后自动上报。",
    unsent: "没有连接。标记已保存，恢复后会自动上报。",
    readOnly: "此链接为只读，调度员看不到你的进度。",
    deadLink: "链接已失效",
    deadLinkHint: "链接已过期或已被撤销，或任务已被删除。请向调度员索取新链接。",
    title: "配送员视图",
  },
  progress: {
    delivered: (done, all) => `已送达 ${done} / ${all}`,
    backAt: (time) => `预计 ${time} 返回`,
    failed: (count) => `${count} 个未送达`,
    lastReport: (time) => `最近上报：${time}`,
  },
};

export const dispatchText = inChosenLanguage(english, chinese);
