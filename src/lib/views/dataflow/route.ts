import type { Point } from '../shared/geometry';

const BEND_SAMPLES = 12;

/** A left-to-right line through points, which eases from one height to the next. */
export class Route {
  readonly path: string;
  readonly length: number;
  private readonly samples: Point[];
  private readonly distances: number[] = [0];

  constructor(points: Point[]) {
    this.samples = [points[0]];
    let path = `M${points[0].x},${points[0].y}`;
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      const middle = (from.x + to.x) / 2;
      path += `C${middle},${from.y} ${middle},${to.y} ${to.x},${to.y}`;
      const count = from.y === to.y ? 1 : BEND_SAMPLES;
      for (let sample = 1; sample <= count; sample++) this.extend(onBend(from, to, sample / count));
    }
    this.path = path;
    this.length = this.distances.at(-1)!;
  }

  /** The point at a distance from the start. */
  at(distance: number): Point {
    if (distance <= 0) return this.samples[0];
    const next = this.distances.findIndex((reached) => reached >= distance);
    if (next < 0) return this.samples.at(-1)!;
    const [from, to] = [this.samples[next - 1], this.samples[next]];
    const share = (distance - this.distances[next - 1]) / (this.distances[next] - this.distances[next - 1]);
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  }

  private extend(point: Point): void {
    const last = this.samples.at(-1)!;
    this.distances.push(this.distances.at(-1)! + Math.hypot(point.x - last.x, point.y - last.y));
    this.samples.push(point);
  }
}

/** The cubic curve that `path` draws, at its parameter t. */
function onBend(from: Point, to: Point, t: number): Point {
  const across = 1.5 * t * (1 - t) + t ** 3;
  const down = t * t * (3 - 2 * t);
  return { x: from.x + (to.x - from.x) * across, y: from.y + (to.y - from.y) * down };
}
