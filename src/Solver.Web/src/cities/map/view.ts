import type { Crossing } from "../api";

/** From this many pixels a block, the map shows streets and lights instead of heat. */
const STREET_SCALE = 17;

/** A rectangle of crossings, its edges included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The part of the grid that a canvas shows, in CSS pixels. */
export class View {
  constructor(
    readonly width: number,
    readonly height: number,
    /** Pixels a block. */
    readonly scale: number,
    /** The place at the canvas's top left corner. */
    private readonly corner: Crossing,
  ) {}

  get showsStreets(): boolean {
    return this.scale >= STREET_SCALE;
  }

  left(column: number): number {
    return (column - this.corner.y) * this.scale;
  }

  top(row: number): number {
    return (row - this.corner.x) * this.scale;
  }

  /** Whether a place is on the canvas, or so near that a street or a mark from it may be. */
  isNear(place: Crossing): boolean {
    const margin = this.scale + 40;
    const left = this.left(place.y);
    const top = this.top(place.x);
    return left > -margin && top > -margin && left < this.width + margin && top < this.height + margin;
  }

  areaOf(city: { rows: number; columns: number }): Area {
    return {
      top: Math.max(1, Math.floor(this.corner.x)),
      left: Math.max(1, Math.floor(this.corner.y)),
      bottom: Math.min(city.rows, Math.ceil(this.corner.x + this.height / this.scale)),
      right: Math.min(city.columns, Math.ceil(this.corner.y + this.width / this.scale)),
    };
  }
}
