import type { Rect } from '../shared/geometry';
import { leftOf, type Drawing, type Figure, type TextFigure } from './figures';

const contains = ({ x, y, width, height }: Rect, px: number, py: number): boolean =>
  px >= x && px <= x + width && py >= y && py <= y + height;

function boundsOf(figure: Figure, measure: (text: TextFigure) => number): Rect | null {
  if (figure.kind !== 'text') return figure.kind === 'box' ? figure : null;
  const [width, height] = [measure(figure), figure.look.font.size * 1.2];
  return { x: leftOf(figure, width), y: figure.y - height / 2, width, height };
}

/** The target of the foremost figure that has one at a point. */
export function targetAt<Target>(
  drawing: Drawing<Target>,
  x: number,
  y: number,
  measure: (text: TextFigure) => number,
): Target | undefined {
  for (const { clip, scroll, figures } of drawing.toReversed()) {
    if (!contains(clip, x, y)) continue;
    const found = figures.findLast((figure) => {
      const bounds = figure.target !== undefined && boundsOf(figure, measure);
      return bounds && contains(bounds, x, y + scroll);
    });
    if (found) return found.target;
  }
  return undefined;
}
