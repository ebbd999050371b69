import type { Point, Rect } from '../shared/geometry';
import type { Bar, Behaviour, Figure, Look, TextLook } from './figures';

const ORIGIN = { x: 0, y: 0 };

/** Adds figures to a list. Their ids need only differ among the figures of one thing. */
export class Pen<Target> {
  constructor(
    readonly figures: Figure<Target>[] = [],
    private readonly name = '',
    private readonly target?: Target,
    private readonly falls = false,
  ) {}

  /** A pen for the figures of one thing, which adds to the same list. */
  for(name: string, { target, falls }: Behaviour<Target> = {}): Pen<Target> {
    return new Pen(this.figures, `${name} `, target, falls);
  }

  box(part: string, { x, y, width, height }: Rect, radius: number, look: Look): void {
    const { name, target, falls } = this;
    [width, height] = [Math.max(0, width), Math.max(0, height)];
    this.figures.push({ kind: 'box', id: name + part, x, y, look, target, falls, width, height, radius });
  }

  circle(part: string, { x, y }: Point, radius: number, look: Look): void {
    this.box(part, { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius, look);
  }

  path(part: string, path: string, look: Look, { x, y }: Point = ORIGIN): void {
    this.figures.push({ kind: 'path', id: this.name + part, x, y, look, target: undefined, falls: this.falls, path });
  }

  bars(part: string, bars: Bar[], y: number, look: Look): void {
    this.figures.push({
      kind: 'bars',
      id: this.name + part,
      x: 0,
      y,
      look,
      target: undefined,
      falls: this.falls,
      bars,
    });
  }

  text(part: string, text: string, { x, y }: Point, look: TextLook): void {
    const { name, target, falls } = this;
    this.figures.push({ kind: 'text', id: name + part, x, y, look, target, falls, text });
  }
}
