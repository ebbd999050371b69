import type { Rect } from '../shared/geometry';

export const overlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** A plane on which labels are placed, the most important first, so that no two overlap. */
export class LabelSpace {
  private readonly taken: Rect[] = [];

  isFree(box: Rect): boolean {
    return !this.taken.some((other) => overlap(box, other));
  }

  /** Takes a box if it is free. */
  claim(box: Rect): boolean {
    return this.isFree(box) && this.taken.push(box) > 0;
  }

  block(box: Rect): void {
    this.taken.push(box);
  }
}

/** A line on which labels are placed, the most important first, so that no two overlap. */
export class LabelRow {
  private readonly taken: [left: number, right: number][] = [];

  constructor(
    private readonly left: number,
    private readonly right: number,
    private readonly gap = 4,
  ) {}

  /** The free stretch around a point; null if the point itself is taken. */
  roomAt(x: number): [left: number, right: number] | null {
    let [left, right] = [this.left, this.right];
    for (const [from, to] of this.taken) {
      if (to + this.gap <= x) left = Math.max(left, to + this.gap);
      else if (from - this.gap >= x) right = Math.min(right, from - this.gap);
      else return null;
    }
    return [left, right];
  }

  /** Takes `width` as near to `preferred` (its left edge) as it can, still over `x`. Returns its left edge, or null. */
  place(x: number, width: number, preferred = x - width / 2): number | null {
    const room = this.roomAt(Math.max(this.left, Math.min(this.right, x)));
    if (!room || room[1] - room[0] < width) return null;
    const left = Math.max(room[0], Math.min(preferred, room[1] - width));
    this.block(left, left + width);
    return left;
  }

  /** Takes exactly this stretch if it is free. */
  claim(left: number, width: number): boolean {
    const room = this.roomAt(left);
    const free = room !== null && left >= room[0] && left + width <= room[1];
    if (free) this.block(left, left + width);
    return free;
  }

  block(left: number, right: number): void {
    this.taken.push([left, right]);
  }
}

/**
 * Gives each of some marks, ascending by x, the first row in which it touches no other.
 * Where no row is free it gets -1, and `hosts` names the nearest mark before it, which stands for it too.
 */
export function dodge(xs: number[], widths: number[], rowCount: number): { rows: number[]; hosts: number[] } {
  const edges = new Array<number>(rowCount).fill(-Infinity);
  const hosts: number[] = [];
  let last = 0;
  const rows = xs.map((x, index) => {
    const row = edges.findIndex((edge) => edge + 1 <= x - widths[index] / 2);
    if (row >= 0) [edges[row], last] = [x + widths[index] / 2, index];
    hosts.push(last);
    return row;
  });
  return { rows, hosts };
}
