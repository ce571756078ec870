import { request } from "../../http";

/** Cells along one side of a tile; the server's CityTiles.Side. */
export const TILE_SIDE = 64;

const MOST_TILES = 600;
const RETRY_MILLISECONDS = 3000;

/** One city's tiles of 16-bit numbers, each fetched when it is first drawn. */
export class Tiles {
  private readonly tiles = new Map<string, Uint16Array | undefined>();
  private loading = 0;

  constructor(
    private readonly cityUrl: string,
    private readonly onChange: () => void,
  ) {}

  get isLoading(): boolean {
    return this.loading > 0;
  }

  /** Each cell's mean delay in tenths of a second. */
  heat(level: number, row: number, column: number): Uint16Array | undefined {
    return this.get(`heat/${level}/${row}/${column}`);
  }

  /** The same, but only if it is here already. */
  keptHeat(level: number, row: number, column: number): Uint16Array | undefined {
    return this.tiles.get(`heat/${level}/${row}/${column}`);
  }

  /** Each crossing's seconds of green and of red. */
  lights(row: number, column: number): Uint16Array | undefined {
    return this.get(`lights/${row}/${column}`);
  }

  private get(path: string): Uint16Array | undefined {
    if (!this.tiles.has(path)) void this.load(path);
    return this.tiles.get(path);
  }

  private async load(path: string): Promise<void> {
    const [oldest] = this.tiles.keys();
    if (oldest && this.tiles.size >= MOST_TILES) this.tiles.delete(oldest);
    this.tiles.set(path, undefined);
    this.loading++;
    try {
      const response = await request(`${this.cityUrl}/${path}`);
      this.tiles.set(path, new Uint16Array(await response.arrayBuffer()));
    } catch {
      // The page reports a lost server; the tile is asked for again if it is still in view.
      await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
      this.tiles.delete(path);
    }
    this.loading--;
    this.onChange();
  }
}
