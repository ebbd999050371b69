import { interpolateNumber, interpolateRgb } from 'd3-interpolate';
import type { Drawing, Figure, Look } from './figures';
import type { Palette } from './palette';

const FALL = 18;

type Tween<T> = (progress: number) => T;

function blend(from: Look, to: Look, { color }: Palette): Tween<Look> {
  const [fill, stroke] = (['fill', 'stroke'] as const).map((paint) => {
    const [a, b] = [from[paint], to[paint]];
    return a === b ? () => b : interpolateRgb(color(a ?? 'transparent'), color(b ?? 'transparent'));
  });
  const opacity = interpolateNumber(from.opacity ?? 1, to.opacity ?? 1);
  return (progress) => ({ ...to, fill: fill(progress), stroke: stroke(progress), opacity: opacity(progress) });
}

function turning(from: Figure, to: Figure, palette: Palette): Tween<Figure> {
  const look = blend(from.look, to.look, palette);
  return (progress) => {
    const at = (a: number, b: number): number => a + (b - a) * progress;
    const size = from.kind === 'box' &&
      to.kind === 'box' && {
        width: at(from.width, to.width),
        height: at(from.height, to.height),
        radius: at(from.radius, to.radius),
      };
    return { ...to, ...size, x: at(from.x, to.x), y: at(from.y, to.y), look: look(progress) } as Figure;
  };
}

const absent = (figure: Figure): Figure =>
  ({ ...figure, y: figure.y - (figure.falls ? FALL : 0), look: { ...figure.look, opacity: 0 } }) as Figure;

/** The drawings between two, by progress from 0 to 1. What goes lies under what stays. */
export function tween(from: Drawing, to: Drawing, palette: Palette): Tween<Drawing> {
  const layers = to.map(({ figures }, index) => {
    const before = new Map(from[index]?.figures.map((figure) => [figure.id, figure]));
    const staying = figures.map((figure) => turning(before.get(figure.id) ?? absent(figure), figure, palette));
    for (const { id } of figures) before.delete(id);
    // While a key is held, one move cuts the last short, and what was fading must not pile up.
    const going = [...before.values()].filter(({ look }) => (look.opacity ?? 1) > 0.05);
    return [...going.map((figure) => turning(figure, absent(figure), palette)), ...staying];
  });
  return (progress) => to.map((layer, index) => ({ ...layer, figures: layers[index].map((at) => at(progress)) }));
}
