// The words that several features share.

type Amount = number | string;

export const english = {
  app: {
    close: "Close",
    loading: "Loading… this takes a moment.",
    failed: "That did not load",
    unreachable: "The server does not answer. Check that it is running and that you are online, then try again.",
    retry: "Try again",
    missing: "Nothing here",
    missingHint: "The address is wrong, or the job or day was deleted.",
    toJobs: "See all jobs",
    previousPage: "Previous page",
    nextPage: "Next page",
    firstPage: "First page",
    lastPage: "Last page",
    page: "Page",
    brokenUpload:
      "The upload did not get through. Check the connection and try again. If a file has changed, choose it again first.",
  },
  leaving: {
    title: "An upload is under way",
    hint: "Leaving this page stops it. The job keeps only the files that have arrived whole.",
    stay: "Stay",
    leave: "Stop it and leave",
  },
  unit: {
    days: (amount: Amount) => `${amount} d`,
    hours: (amount: Amount) => `${amount} h`,
    minutes: (amount: Amount) => `${amount} min`,
    seconds: (amount: Amount) => `${amount} s`,
  },
  map: {
    open: "Open the map",
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    depot: "Depot",
  },
};

export const chinese: typeof english = {
  app: {
    close: "关闭",
    loading: "正在加载，请稍候…",
    failed: "加载失败",
    unreachable: "服务器没有响应。请确认服务器正在运行且网络正常，然后重试。",
    retry: "重试",
    missing: "找不到页面",
    missingHint: "地址有误，或任务、配送日已被删除。",
    toJobs: "查看全部任务",
    previousPage: "上一页",
    nextPage: "下一页",
    firstPage: "第一页",
    lastPage: "最后一页",
    page: "页码",
    brokenUpload: "上传未能完成。请检查网络连接，重新选择有改动的文件，然后重试。",
  },
  leaving: {
    title: "正在上传",
    hint: "离开本页会中止上传。任务只保留已完整上传的文件。",
    stay: "留在本页",
    leave: "中止并离开",
  },
  unit: {
    days: (amount) => `${amount} 天`,
    hours: (amount) => `${amount} 小时`,
    minutes: (amount) => `${amount} 分钟`,
    seconds: (amount) => `${amount} 秒`,
  },
  map: {
    open: "打开地图",
    zoomIn: "放大",
    zoomOut: "缩小",
    depot: "配送站",
  },
};
