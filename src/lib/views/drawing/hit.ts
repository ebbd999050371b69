import type { Rect } from '../shared/geometry';
import { leftOf, type Drawing, type Figure, type Inspection, type TextFigure } from './figures';
import { overlap } from './labels';
import { textWidth } from './text';

const contains = ({ x, y, width, height }: Rect, px: number, py: number): boolean =>
  px >= x && px <= x + width && py >= y && py <= y + height;

/** The box of a line's letters. */
export function textBox(figure: Pick<TextFigure, 'x' | 'y' | 'text' | 'look'>): Rect {
  const { x, y, text, look } = figure;
  const [width, height] = [textWidth(text, look.font), look.font.size];
  const left = leftOf(figure, width);
  if (look.isTurned) return { x: x - height / 2, y: y + x - left - width, width: height, height: width };
  return { x: left, y: y - height / 2, width, height };
}

function boundsOf(figure: Figure): Rect | null {
  if (figure.kind === 'text') return textBox(figure);
  return figure.kind === 'box' ? figure : null;
}

/** The target of the foremost figure that has one at a point. */
export function targetAt<Target>(drawing: Drawing<Target>, x: number, y: number): Target | undefined {
  for (const { clip, scroll, figures } of drawing.toReversed()) {
    if (!contains(clip, x, y)) continue;
    const found = figures.findLast((figure) => {
      const bounds = figure.target !== undefined && boundsOf(figure);
      return bounds && contains(bounds, x, y + scroll);
    });
    if (found) return found.target;
  }
  return undefined;
}

/** `origin` is where the drawing's corner is on the page, and `scale` the page's pixels to one of its own. */
export function inspect(drawing: Drawing, origin = { x: 0, y: 0 }, scale = 1): Inspection {
  const found: Inspection = { labels: [], subjects: [] };
  for (const { clip, scroll, figures } of drawing) {
    for (const figure of figures) {
      const bounds = figure.look.opacity === 0 ? null : boundsOf(figure);
      if (!bounds) continue;
      const { x, width, height } = bounds;
      const y = bounds.y - scroll;
      const isInSight = overlap({ x, y, width, height }, clip);
      const box = { x: origin.x + x * scale, y: origin.y + y * scale, width: width * scale, height: height * scale };
      if (figure.isSubject) found.subjects.push({ ...box, isInSight });
      if (figure.kind !== 'text' || !figure.text || !isInSight) continue;
      const [top, bottom] = [Math.max(y, clip.y), Math.min(y + height, clip.y + clip.height)];
      found.labels.push({ ...box, y: origin.y + top * scale, height: (bottom - top) * scale, text: figure.text });
    }
  }
  return found;
}
