import { inChosenLanguage } from "../text/language";

const english = {
  session: {
    signIn: "Sign in",
    signInHint: "Enter your API key for this server. Couriers need only their link.",
    key: "API key",
    wrongKey: "That is not this server's key. Check it and try again.",
    signOut: "Sign out",
    readOnly: "Your key is read-only. You can look at everything, but you cannot submit or change anything.",
  },
  expiry: {
    never: "The link does not expire.",
    until: (moment: string) => `The link expires on ${moment}.`,
    choose: "Let it expire…",
    after: (time: string) => `${time} from now`,
  },
  link: {
    title: "Link for the courier",
    hint: "Whoever has this link can see this one route and report its progress, without the API key. It opens nothing else.",
    localLink: "This address works on this computer only. For a phone, open Solver by the server's network address.",
    link: "Link",
    copy: "Copy",
    copied: "Copied",
    revoke: "Revoke the link",
    revokeHint:
      "The courier's phone stops showing the route at once, and so does any read-only link. What was reported stays. " +
      "Ticks that the phone has not sent yet arrive only when it opens a new link to this route.",
    revokeNow: "Revoke",
    keep: "Keep the link",
    plainHttp:
      "This link is plain HTTP, so a phone cannot reload its page without a signal. Behind an HTTPS proxy it can.",
  },
};

const chinese: typeof english = {
  session: {
    signIn: "登录",
    signInHint: "请输入你在此服务器上的 API 密钥。配送员只需打开分享链接。",
    key: "API 密钥",
    wrongKey: "密钥不正确，请检查后重试。",
    signOut: "退出登录",
    readOnly: "你的密钥是只读的：可以查看所有内容，但不能提交或更改。",
  },
  expiry: {
    never: "此链接不会过期。",
    until: (moment) => `此链接将于 ${moment} 过期。`,
    choose: "设置有效期…",
    after: (time) => `${time}后过期`,
  },
  link: {
    title: "配送员链接",
    hint: "持有此链接的人无需 API 密钥即可查看这一条路线并上报进度，但无法访问其他内容。",
    localLink: "此地址仅在本机有效。如需在手机上使用，请通过服务器的网络地址打开 Solver。",
    link: "链接",
    copy: "复制",
    copied: "已复制",
    revoke: "撤销链接",
    revokeHint:
      "配送员的手机和只读链接将立即无法查看这条路线。已上报的内容会保留；手机上尚未上报的标记，要等它打开这条路线的新链接后才会送达。",
    revokeNow: "确认撤销",
    keep: "保留链接",
    plainHttp: "此链接使用普通 HTTP，手机在没有信号时无法刷新页面。通过 HTTPS 代理访问则可以。",
  },
};

export const accessText = inChosenLanguage(english, chinese);
