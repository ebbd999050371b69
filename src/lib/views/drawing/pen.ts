import type { Point, Rect } from '../shared/geometry';
import type { Bar, Behaviour, Figure, Look, TextLook } from './figures';

const ORIGIN = { x: 0, y: 0 };

/** Adds figures to a list. Their ids need only differ among the figures of one thing. */
export class Pen<Target = unknown> {
  constructor(
    readonly figures: Figure<Target>[] = [],
    private readonly name = '',
    private readonly behaviour: Behaviour<Target> = {},
  ) {}

  /** A pen for the figures of one thing, which adds to the same list. */
  for(name: string, behaviour?: Behaviour<Target>): Pen<Target> {
    return new Pen(this.figures, `${name} `, behaviour);
  }

  box(part: string, { x, y, width, height }: Rect, radius: number, look: Look): void {
    const { target, falls, isSubject } = this.behaviour;
    const id = this.name + part;
    [width, height] = [Math.max(0, width), Math.max(0, height)];
    this.figures.push({ kind: 'box', id, x, y, look, target, falls, isSubject, width, height, radius });
  }

  circle(part: string, { x, y }: Point, radius: number, look: Look): void {
    this.box(part, { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, radius, look);
  }

  path(part: string, path: string, look: Look, { x, y }: Point = ORIGIN, scale?: number): void {
    this.figures.push({ kind: 'path', id: this.name + part, x, y, look, falls: this.behaviour.falls, path, scale });
  }

  bars(part: string, bars: Bar[], y: number, look: Look): void {
    this.figures.push({ kind: 'bars', id: this.name + part, x: 0, y, look, falls: this.behaviour.falls, bars });
  }

  text(part: string, text: string, { x, y }: Point, look: TextLook): void {
    const { target, falls } = this.behaviour;
    this.figures.push({ kind: 'text', id: this.name + part, x, y, look, target, falls, text });
  }
}

export function figuresOf(draw: (pen: Pen) => void): Figure[] {
  const pen = new Pen();
  draw(pen);
  return pen.figures;
}
