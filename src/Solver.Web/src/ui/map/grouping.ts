export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface Group<T> extends Pixel {
  readonly members: [T, ...T[]];
}

/**
 * Gathers marks that would hide each other, so that no two groups lie within `reach`. A group lies on its first member,
 * or beside the depot if that would hide it.
 */
export function groupNear<T>(
  marks: readonly T[],
  pixelOf: (mark: T) => Pixel,
  reach: number,
  depot?: Pixel,
): Group<T>[] {
  const groups: Group<T>[] = [];
  const isNear = (a: Pixel, b: Pixel) => Math.hypot(a.x - b.x, a.y - b.y) < reach;
  for (const mark of marks) {
    const own = pixelOf(mark);
    const pixel = depot && isNear(depot, own) ? { x: depot.x + reach, y: depot.y - reach / 2 } : own;
    const near = groups.find((group) => isNear(group, pixel));
    if (near) near.members.push(mark);
    else groups.push({ x: pixel.x, y: pixel.y, members: [mark] });
  }
  return groups;
}
