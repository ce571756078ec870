import { clamp } from "../../ui/clamp";
import type { Crossing } from "../api";
import { HEADINGS, type Route } from "../route/route";
import { curveThrough, laneEnd, laneStart } from "./lanes";
import type { Easel, Scene } from "./scene";
import type { View } from "./view";

/** Zoomed out, a line takes one point about every this many pixels. */
const POINT_PIXELS = 4;
const ARROW_PIXELS = 110;

const widthIn = (view: View) => (view.showsStreets ? clamp(view.scale * 0.115, 2.6, 9) : 2.6);

export function paintRoute(easel: Easel, route: Route, focus: Scene["focus"]): void {
  const { pen, view, palette } = easel;
  const width = widthIn(view);
  const whole = lineOf(view, route, 0, route.end.step);
  const [from, to] = focus ?? [0, route.end.step];
  const bright = focus ? lineOf(view, route, from, to) : whole;
  if (focus) stroke(pen, whole, palette.route, width * 0.75, 0.48);
  stroke(pen, bright, palette.casing, width + 3, 0.85);
  stroke(pen, bright, palette.route, width, 1);
  paintArrows(easel, route, from, to);
}

export function paintDashed({ pen, view, palette }: Easel, route: Route): void {
  const width = widthIn(view) * 0.7;
  pen.setLineDash([width * 2, width * 2.4]);
  stroke(pen, lineOf(view, route, 0, route.end.step), palette.route, width, 1);
  pen.setLineDash([]);
}

function stroke(pen: CanvasRenderingContext2D, line: Path2D, colour: string, width: number, alpha: number): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.globalAlpha = alpha;
  pen.stroke(line);
  pen.globalAlpha = 1;
}

/** The visible parts of the route between two steps. */
function lineOf(view: View, route: Route, from: number, to: number): Path2D {
  return view.showsStreets ? lanesOf(view, route, from, to) : outlineOf(view, route, from, to);
}

function lanesOf(view: View, route: Route, from: number, to: number): Path2D {
  const line = new Path2D();
  const pixel = (place: Crossing) => [view.left(place.y), view.top(place.x)] as const;
  let isDown = false;
  for (let step = from; step < to; step++) {
    const visit = route.visit(step);
    const isNear = view.isNear(visit);
    if (isNear && step > 0) {
      const [start, pullIn, pullOut, end] = curveThrough(route, visit);
      if (!isDown) line.moveTo(...pixel(start));
      line.bezierCurveTo(...pixel(pullIn), ...pixel(pullOut), ...pixel(end));
    } else if (isNear) {
      line.moveTo(...pixel(laneStart(visit)));
    }
    if (isNear) line.lineTo(...pixel(laneEnd(route, visit)));
    isDown = isNear;
  }
  return line;
}

/** Takes no more points than the zoom can show, but every stop. */
function outlineOf(view: View, route: Route, from: number, to: number): Path2D {
  const line = new Path2D();
  let isDown = false;
  const add = (place: Crossing) => {
    const isNear = view.isNear(place);
    if (isNear) line[isDown ? "lineTo" : "moveTo"](view.left(place.y), view.top(place.x));
    isDown = isNear;
  };
  const stride = Math.max(1, Math.round(POINT_PIXELS / view.scale));
  let step = from;
  for (const end of [...route.walk.stops.filter((stop) => stop > from && stop < to), to]) {
    for (; step < end; step += stride) add(route.visit(step));
    step = end;
  }
  add(route.visit(to));
  return line;
}

function paintArrows({ pen, view, palette }: Easel, route: Route, from: number, to: number): void {
  const stride = Math.max(1, Math.round(ARROW_PIXELS / view.scale));
  const reach = Math.ceil(8 / view.scale);
  const size = widthIn(view) * 0.8 + 3;
  pen.beginPath();
  for (let step = Math.ceil(from / stride) * stride + (stride >> 1); step + reach <= to; step += stride) {
    const visit = route.visit(step);
    if (!visit.heading || !view.isNear(visit)) continue;
    const [tail, head] = view.showsStreets
      ? [laneStart(visit), laneEnd(route, visit)]
      : [visit, route.visit(step + reach)];
    const way = view.showsStreets ? HEADINGS[visit.heading] : { x: head.x - tail.x, y: head.y - tail.y };
    const angle = Math.atan2(way.x, way.y);
    const left = view.left((tail.y + head.y) / 2);
    const top = view.top((tail.x + head.x) / 2);
    pen.moveTo(left + size * Math.cos(angle), top + size * Math.sin(angle));
    pen.lineTo(left + size * Math.cos(angle + 2.25), top + size * Math.sin(angle + 2.25));
    pen.lineTo(left + size * Math.cos(angle - 2.25), top + size * Math.sin(angle - 2.25));
    pen.closePath();
  }
  pen.fillStyle = palette.route;
  pen.fill();
}
