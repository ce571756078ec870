import { clamp } from "../../ui/clamp";
import { groupNear, type Pixel } from "../../ui/map/grouping";
import type { Crossing } from "../api";
import { HEADINGS, type Route, type Visit } from "../route/route";
import { robotPlace } from "./lanes";
import type { Easel, Pin } from "./scene";
import type { View } from "./view";

const HOUSE = new Path2D("M0-.6.62-.05H.42V.52H.13V.16H-.13V.52H-.42V-.05H-.62Z");
const POINTER = new Path2D("M.62 0-.42.46-.2 0-.42-.46Z");

/** A pin's radius in pixels. It grows with the blocks up close, and is smaller on a phone. */
function radiusIn(view: View): number {
  if (view.showsStreets) return clamp(view.scale * 0.29, 9, 17);
  return view.width < 600 ? 8.5 : 10.5;
}

/** Paints the pins, those that would hide each other as one with their count. Returns how many marks that makes. */
export function paintPins(easel: Easel, pins: readonly Pin[], depot: Crossing | undefined): number {
  const { pen, view, palette } = easel;
  const radius = radiusIn(view);
  const home = depot && badgeCentre(view, depot, radius + 3);
  // Up close each crossing has room for its own pin.
  const reach = view.showsStreets ? 0 : 2 * radius;
  const groups = groupNear(pins, ({ at }) => badgeCentre(view, at, radius), reach, home);
  for (const group of groups.toReversed().filter(({ members }) => view.isNear(members[0].at))) {
    const { x, y, members } = group;
    const isOne = members.length === 1;
    const done = members.every((pin) => pin.done);
    const colour = done ? palette.route : palette.pin;
    if (!isOne) paintBadge(easel, { x: x + 3, y: y - 3 }, radius + 2, colour);
    paintBadge(easel, group, isOne ? radius : radius + 2, colour);
    pen.fillStyle = done ? palette.casing : palette["pin-ink"];
    pen.font = `800 ${radius * (isOne ? 1.05 : 0.98)}px ${palette.font}`;
    pen.fillText(isOne ? members[0].label : `×${members.length}`, x, y + 0.5);
  }
  return groups.length;
}

export function paintDepot(easel: Easel, at: Crossing): void {
  const radius = radiusIn(easel.view) + 3;
  const centre = badgeCentre(easel.view, at, radius);
  paintBadge(easel, centre, radius, easel.palette.waiting);
  paintIcon(easel.pen, HOUSE, centre.x, centre.y, radius, 0, "#231600");
}

export function paintWait({ pen, view, palette }: Easel, visit: Visit): void {
  // From afar the ring is wider than a pin, since the longest waits are often at customers.
  const radius = view.showsStreets ? clamp(view.scale * 0.24, 6, 28) : radiusIn(view) + 4;
  pen.beginPath();
  pen.arc(view.left(visit.y), view.top(visit.x), radius, 0, 2 * Math.PI);
  pen.strokeStyle = palette.waiting;
  pen.lineWidth = 2;
  pen.stroke();
}

/** Paints the robot; while it waits, a ring around it fills up. */
export function paintRobot({ pen, view, palette }: Easel, route: Route, time: number): void {
  const moment = route.momentAt(time);
  const place = robotPlace(route, moment);
  const left = view.left(place.y);
  const top = view.top(place.x);
  const radius = clamp(view.scale * 0.16, 9, 15);
  const isWaiting = moment.activity === "waiting";
  const disc = (size: number, colour: string, alpha = 1) => {
    pen.beginPath();
    pen.arc(left, top, size, 0, 2 * Math.PI);
    pen.fillStyle = colour;
    pen.globalAlpha = alpha;
    pen.fill();
    pen.globalAlpha = 1;
  };
  disc(radius * 2.3, isWaiting ? palette.waiting : palette.route, 0.22);
  disc(radius + 2.5, "#fff");
  disc(radius, palette.route);
  // A waiting robot still points the way that it came.
  const lastLeft = isWaiting ? route.visit(moment.visit.step - 1) : moment.visit;
  const way = HEADINGS[lastLeft.heading ?? "N"];
  paintIcon(pen, POINTER, left, top, radius, Math.atan2(way.x, way.y), palette.casing);
  if (isWaiting) {
    pen.beginPath();
    pen.arc(left, top, radius + 6, -Math.PI / 2, (2 * moment.fraction - 0.5) * Math.PI);
    pen.strokeStyle = palette.waiting;
    pen.lineWidth = 3;
    pen.stroke();
  }
}

/** Up close a badge stands on the block beside its crossing and points at it, which leaves the light in sight. */
function badgeCentre(view: View, at: Crossing, radius: number): Pixel {
  const aside = view.showsStreets ? radius + view.scale * 0.11 : 0;
  return { x: view.left(at.y) + aside, y: view.top(at.x) - aside };
}

export function pinCovers(view: View, { at }: Pin, pixel: Pixel): boolean {
  const { x: left, y: top } = badgeCentre(view, at, radiusIn(view));
  return Math.hypot(pixel.x - left, pixel.y - top) <= radiusIn(view);
}

function paintBadge({ pen, view, palette }: Easel, { x: left, y: top }: Pixel, radius: number, colour: string): void {
  const tip = view.showsStreets ? 2 : radius;
  pen.beginPath();
  pen.roundRect(left - radius, top - radius, 2 * radius, 2 * radius, [radius, radius, radius, tip]);
  pen.strokeStyle = palette.casing;
  pen.lineWidth = 3;
  pen.stroke();
  pen.fillStyle = colour;
  pen.fill();
}

function paintIcon(
  pen: CanvasRenderingContext2D,
  icon: Path2D,
  left: number,
  top: number,
  size: number,
  angle: number,
  colour: string,
): void {
  pen.save();
  pen.translate(left, top);
  pen.rotate(angle);
  pen.scale(size, size);
  pen.fillStyle = colour;
  pen.fill(icon);
  pen.restore();
}
