import {
  canvas,
  circleMarker,
  control,
  map as createMap,
  divIcon,
  type LatLng,
  type LatLngTuple,
  type Map as LeafletMap,
  latLngBounds,
  layerGroup,
  marker,
  point,
  polyline,
  tileLayer,
} from "leaflet";
import type { Coordinates, StreetTiles } from "../stops";
import { type Group, groupNear } from "../ui/map/grouping";

const PIN_PIXELS = 24;
const CLOSEST_ZOOM = 19;
const CLOSEST_FIT = 16;
const ABOVE_ALL_PINS = 10_000;

export interface GlobePin {
  readonly at: Coordinates;
  readonly label: string;
  readonly name: string;
  /** A class of the style sheet. */
  readonly look: string;
  /** What a click on it picks, if anything. */
  readonly id?: number;
}

/** A small mark without a label. Dots are drawn on a canvas, so there may be thousands. */
export interface GlobeDot {
  readonly id: number;
  readonly at: Coordinates;
  readonly name: string;
  readonly colour: string;
  readonly isFaint: boolean;
  readonly isHollow?: boolean;
}

/** A line on that canvas. */
export interface GlobeTrace {
  readonly through: readonly Coordinates[];
  readonly colour: string;
  readonly isFaint: boolean;
}

/** Everything that a map of coordinates shows. */
export interface GlobeScene {
  readonly depot: Coordinates | null;
  readonly pins: readonly GlobePin[];
  readonly lines: readonly { readonly look: string; readonly through: readonly Coordinates[] }[];
  readonly dots?: readonly GlobeDot[];
  readonly traces?: readonly GlobeTrace[];
  /** Whether the view is fitted to the pins alone, and not to the dots too. */
  readonly isAboutPins?: boolean;
  /** A pin that the user may drag, or move by a click. */
  readonly movable?: Coordinates;
}

const toLatLng = ({ latitude, longitude }: Coordinates): LatLngTuple => [latitude, longitude];

/** Leaflet would take a string for markup. */
const textElement = (textContent: string) => Object.assign(document.createElement("span"), { textContent });

/** Stops on the globe, over street tiles if the server names any. */
export class GlobeMap {
  private readonly map: LeafletMap;
  private readonly drawn = layerGroup();
  private readonly renderer = canvas({ tolerance: 4 });
  private readonly resizes = new ResizeObserver(() => this.resize());
  private scene: GlobeScene = { depot: null, pins: [], lines: [] };
  private isMoved = false;

  constructor(
    surface: HTMLElement,
    tiles: StreetTiles | null,
    private readonly onMove: (to: Coordinates) => void,
    private readonly onPick: (id: number) => void,
  ) {
    this.map = createMap(surface, {
      zoomSnap: 0.25,
      maxZoom: CLOSEST_ZOOM,
      zoomAnimation: false,
      scrollWheelZoom: false,
      trackResize: false,
      zoomControl: false,
      attributionControl: false,
    }).setView([0, 0], 1);
    // Tile servers ask who is calling. The origin alone does not give a courier's link away.
    if (tiles) tileLayer(tiles.url, { maxZoom: CLOSEST_ZOOM, referrerPolicy: "origin" }).addTo(this.map);
    control.scale({ imperial: false }).addTo(this.map);
    this.drawn.addTo(this.map);
    this.map.on("zoomend", () => this.draw());
    this.map.on("dragstart dblclick keydown", () => {
      this.isMoved = true;
    });
    this.map.on("click", ({ latlng }) => this.move(latlng));
    this.resizes.observe(surface);
  }

  show(scene: GlobeScene): void {
    if (JSON.stringify(scene) === JSON.stringify(this.scene)) return;
    this.scene = scene;
    if (!this.isMoved) this.fit();
    this.draw();
  }

  fit(): void {
    const { depot, pins, dots = [], isAboutPins, movable } = this.scene;
    const marks = isAboutPins ? pins : [...pins, ...dots];
    this.fitTo([depot ?? [], movable ?? [], marks.map(({ at }) => at)].flat(), CLOSEST_FIT);
    this.isMoved = false;
  }

  zoomBy(steps: number): void {
    this.isMoved = true;
    this.map.setZoom(this.map.getZoom() + steps);
  }

  close(): void {
    this.resizes.disconnect();
    this.map.remove();
  }

  private fitTo(places: readonly Coordinates[], maxZoom: number): void {
    if (places.length === 0) return;
    const room = { paddingTopLeft: point(28, 28), paddingBottomRight: point(68, 40) };
    this.map.fitBounds(latLngBounds(places.map(toLatLng)), { ...room, maxZoom, animate: false });
  }

  private move(to: LatLng): void {
    if (!this.scene.movable) return;
    // The view stays as it is, or the map would slide away under the pin.
    this.isMoved = true;
    const { lat, lng } = to.wrap();
    this.onMove({ latitude: lat, longitude: lng });
  }

  private resize(): void {
    this.map.invalidateSize({ animate: false });
    if (!this.isMoved) this.fit();
  }

  private draw(): void {
    const { depot, pins, lines, movable } = this.scene;
    this.drawn.clearLayers();
    this.drawOnCanvas();
    for (const { look, through } of lines) {
      polyline(through.map(toLatLng), { className: `globe-line ${look}`, interactive: false }).addTo(this.drawn);
    }
    const pixelOf = (at: Coordinates) => this.map.project(toLatLng(at));
    const home = depot ? pixelOf(depot) : undefined;
    for (const group of groupNear(pins, ({ at }) => pixelOf(at), PIN_PIXELS * 0.9, home)) {
      this.drawGroup(group);
    }
    if (depot) {
      const icon = divIcon({ className: "globe-pin depot", iconSize: [PIN_PIXELS + 4, PIN_PIXELS + 4] });
      marker(toLatLng(depot), { icon, interactive: false, keyboard: false }).addTo(this.drawn);
    }
    if (movable) this.drawMovable(movable);
  }

  private drawOnCanvas(): void {
    const { renderer, scene } = this;
    for (const { through, colour, isFaint } of scene.traces ?? []) {
      const look = { color: colour, weight: isFaint ? 1.5 : 2.5, opacity: isFaint ? 0.25 : 0.85 };
      polyline(through.map(toLatLng), { ...look, renderer, interactive: false }).addTo(this.drawn);
    }
    for (const { id, at, name, colour, isFaint, isHollow } of scene.dots ?? []) {
      const opacity = isFaint ? 0.3 : 1;
      const look = { color: colour, radius: isHollow ? 6 : 4, weight: 2, opacity, fillOpacity: isHollow ? 0 : opacity };
      circleMarker(toLatLng(at), { ...look, renderer })
        .bindTooltip(() => textElement(name))
        .on("click", () => this.onPick(id))
        .addTo(this.drawn);
    }
  }

  private drawMovable(at: Coordinates): void {
    const icon = divIcon({ className: "globe-pin movable", iconSize: [PIN_PIXELS + 6, PIN_PIXELS + 6] });
    const pin = marker(toLatLng(at), { icon, draggable: true, keyboard: false, zIndexOffset: ABOVE_ALL_PINS });
    pin.on("dragend", () => this.move(pin.getLatLng())).addTo(this.drawn);
  }

  private drawGroup({ x, y, members }: Group<GlobePin>): void {
    const isOne = members.length === 1;
    const html = textElement(isOne ? members[0].label : `×${members.length}`);
    const looks = [...new Set(members.map(({ look }) => look))].join(" ");
    const icon = divIcon({
      html,
      className: `globe-pin ${looks} ${isOne ? "" : "group"}`,
      iconSize: [PIN_PIXELS, PIN_PIXELS],
    });
    const title = members.map(({ label, name }) => `${label} ${name}`.trim()).join("\n");
    marker(this.map.unproject([x, y]), { icon, title, keyboard: !isOne })
      .on("click keypress", () => {
        const { id } = members[0];
        if (isOne && id !== undefined) return this.onPick(id);
        this.isMoved = true;
        this.fitTo(
          members.map(({ at }) => at),
          Math.min(CLOSEST_ZOOM, this.map.getZoom() + 3),
        );
      })
      .addTo(this.drawn);
  }
}
