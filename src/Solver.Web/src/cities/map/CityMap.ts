import { signal } from "@preact/signals";
import { CRS, map as createMap, type LatLngTuple, type Map as LeafletMap, latLngBounds } from "leaflet";
import { clamp } from "../../ui/clamp";
import type { City, Crossing } from "../api";
import { heatLevel, paintHeat } from "./paintHeat";
import { paintDepot, paintPins, paintRobot, paintWait, pinCovers } from "./paintMarks";
import { paintDashed, paintRoute } from "./paintRoute";
import { paintLights, paintStreets } from "./paintStreets";
import { readPalette } from "./palette";
import type { Scene } from "./scene";
import { Tiles } from "./tiles";
import { View } from "./view";

// At zoom z a block is 2^z pixels.
const CLOSE_ZOOM = 6;
const CLOSEST_ZOOM = 7.5;

/** However small the thing that is fitted into view, this many blocks show from top to bottom. */
const FEWEST_FITTED_BLOCKS = 5;

const toLatLng = ({ x, y }: Crossing): LatLngTuple => [-x, y];
const motion = () => ({ animate: !matchMedia("(prefers-reduced-motion: reduce)").matches, duration: 0.35 });

/** A city on one canvas. Leaflet pans and zooms; every frame is painted from the scene, so it is always sharp. */
export class CityMap {
  readonly showsStreets = signal(false);
  readonly heatLevel = signal(0);
  /** How many marks the pins make, near ones counting as one. */
  readonly marks = signal(0);
  private readonly map: LeafletMap;
  private readonly tiles: Tiles;
  private readonly resizes = new ResizeObserver(() => this.resize());
  private palette = readPalette();
  private scene: Scene | undefined;
  /** What was last fitted into view, until the user moves the map. */
  private fitted: readonly Crossing[] | undefined;
  private frame = 0;
  private isZooming = false;
  private isClosed = false;

  constructor(
    private readonly surface: HTMLElement,
    readonly canvas: HTMLCanvasElement,
    private readonly city: City,
  ) {
    this.tiles = new Tiles(city.url, () => this.repaint());
    this.map = createMap(surface, {
      crs: CRS.Simple,
      zoomSnap: 0,
      minZoom: -4,
      maxZoom: CLOSEST_ZOOM,
      zoomAnimation: false,
      wheelDebounceTime: 10,
      doubleClickZoom: false,
      trackResize: false,
      zoomControl: false,
      attributionControl: false,
    });
    this.map.on("move zoom", () => this.repaint());
    this.map.on("dragstart zoomstart keydown", () => {
      this.fitted = undefined;
    });
    this.map.on("zoomstart moveend", ({ type }) => {
      this.isZooming = type === "zoomstart";
    });
    this.fitCity();
    this.resizes.observe(surface);
    void document.fonts.load(`800 12px ${this.palette.font}`).then(() => this.repaint());
  }

  show(scene: Scene): void {
    this.scene = scene;
    this.repaint();
  }

  restyle(): void {
    this.palette = readPalette();
    this.repaint();
  }

  onPick(pick: (at: Crossing) => void): void {
    this.map.on("click", ({ latlng, containerPoint }) => {
      const pin = this.scene?.pins.find((each) => pinCovers(this.view(), each, containerPoint));
      const at = pin?.at ?? { x: Math.round(-latlng.lat), y: Math.round(latlng.lng) };
      if (at.x >= 1 && at.y >= 1 && at.x <= this.city.rows && at.y <= this.city.columns) pick(at);
    });
  }

  fitCity(): void {
    this.fit([
      { x: 1, y: 1 },
      { x: this.city.rows, y: this.city.columns },
    ]);
  }

  /** Brings places into the part of the map that the style sheet's scroll padding leaves clear of panels. */
  fit(places: readonly Crossing[]): void {
    const style = getComputedStyle(this.surface);
    const clear = (side: string) => Number.parseFloat(style.getPropertyValue(`scroll-padding-${side}`)) || 0;
    const corners = places.flatMap(({ x, y }) => [
      toLatLng({ x: x - 0.55, y: y - 0.55 }),
      toLatLng({ x: x + 0.55, y: y + 0.55 }),
    ]);
    this.map.fitBounds(latLngBounds(corners), {
      paddingTopLeft: [clear("left"), clear("top")],
      paddingBottomRight: [clear("right"), clear("bottom")],
      maxZoom: Math.log2(this.map.getSize().y / FEWEST_FITTED_BLOCKS),
      animate: false,
    });
    this.fitted = places;
  }

  zoomBy(steps: number): void {
    const zoom = clamp(this.map.getZoom() + steps, this.map.getMinZoom(), CLOSEST_ZOOM);
    this.map.flyTo(this.map.getCenter(), zoom, motion());
  }

  /** Goes close enough to a place to see its light. */
  visit(place: Crossing): void {
    this.fitted = undefined;
    this.map.setView(toLatLng(place), Math.max(this.map.getZoom(), CLOSE_ZOOM), { animate: false });
  }

  /** Does nothing during a zoom, which it would cut short. */
  centreOn(place: Crossing): void {
    if (this.isZooming) return;
    this.fitted = undefined;
    this.map.panTo(toLatLng(place), { animate: false });
  }

  close(): void {
    this.isClosed = true;
    cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.map.remove();
  }

  private resize(): void {
    this.map.invalidateSize({ animate: false });
    if (this.fitted) this.fit(this.fitted);
    this.repaint();
  }

  private repaint(): void {
    if (this.isClosed) return;
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.scene) this.paint(this.scene);
    });
  }

  private view(): View {
    const size = this.map.getSize();
    const corner = this.map.containerPointToLatLng([0, 0]);
    return new View(size.x, size.y, 2 ** this.map.getZoom(), { x: -corner.lat, y: corner.lng });
  }

  private paint(scene: Scene): void {
    const { canvas, city, palette, tiles } = this;
    const view = this.view();
    const density = Math.min(devicePixelRatio, 2);
    const width = Math.round(view.width * density);
    const height = Math.round(view.height * density);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = canvas.getContext("2d", { alpha: false });
    if (!pen) return;
    pen.setTransform(density, 0, 0, density, 0, 0);
    // Round joins would cost a curve at each of a long tour's thousands of corners.
    Object.assign(pen, { lineCap: "round", lineJoin: "bevel", textAlign: "center", textBaseline: "middle" });
    pen.fillStyle = palette.ground;
    pen.fillRect(0, 0, view.width, view.height);

    const easel = { pen, view, palette, city };
    if (view.showsStreets) paintStreets(easel, tiles);
    else paintHeat(easel, tiles);
    // Each tour keeps its colour, whichever the robot drives. The other one is dashed.
    const rivalEasel = { ...easel, palette: { ...palette, route: palette.rival } };
    const best = { easel, route: scene.route };
    const rival = { easel: rivalEasel, route: scene.rival };
    const [played, dashed] = scene.playsRival ? [rival, best] : [best, rival];
    if (played.route) paintRoute(played.easel, played.route, scene.focus);
    if (dashed.route) paintDashed(dashed.easel, dashed.route);
    if (view.showsStreets) paintLights(easel, tiles, scene.time);
    for (const visit of scene.waits ?? []) paintWait(easel, visit);
    this.marks.value = paintPins(played.easel, scene.pins, scene.depot);
    if (scene.depot) paintDepot(easel, scene.depot);
    if (scene.robot && played.route) paintRobot(played.easel, played.route, scene.time);

    this.showsStreets.value = view.showsStreets;
    this.heatLevel.value = view.showsStreets ? 1 : heatLevel(city, view);
    this.surface.ariaBusy = `${tiles.isLoading}`;
  }
}
