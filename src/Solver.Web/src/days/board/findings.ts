import { minutes } from "../../text/format";
import { joined } from "../../text/joined";
import type { Effect, Finding } from "../api";
import { amountOf, kilometres, lateness, money } from "../figures";
import { titleOf } from "../model";
import { dayText } from "../words";
import { type Desk, hasPrices } from "./desk";
import { boardText } from "./words";

function amountIn({ kind, amount }: Finding): string {
  if (kind === "overweight") return amountOf("weight", amount);
  if (kind === "overVolume") return amountOf("volume", amount);
  if (kind === "overPieces") return amountOf("pieces", amount);
  return kind === "tooManyStops" ? dayText().stops(amount) : lateness(amount);
}

/** Whom a finding is about, and what it says. */
export function describe(finding: Finding, { orders, vans }: Desk): { subject: string; text: string } {
  const order = orders.get(finding.order ?? 0)?.order;
  const van = vans.get(finding.van ?? 0);
  const made = finding.kind === "failed" ? van?.made.findLast(({ key }) => key.order === order?.id) : undefined;
  const text = boardText().findings[finding.kind](amountIn(finding));
  return {
    subject: joined(van?.van.name, order && titleOf(order)),
    text: joined(text, made?.failure && dayText().failures[made.failure]),
  };
}

/** "+12 min · +3.4 km · cost +5.20", without what does not change. */
export function differencesOf({ seconds, metres, cost }: Effect, { board }: Desk): string {
  const signed = (value: number, show: (size: number) => string) => `${value < 0 ? "−" : "+"}${show(Math.abs(value))}`;
  return joined(
    Math.abs(seconds) >= 30 && signed(seconds, minutes),
    Math.abs(metres) >= 50 && signed(metres, kilometres),
    hasPrices(board) && cost !== 0 && boardText().effect.cost(signed(cost, money)),
  );
}
