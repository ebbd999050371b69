import type { Pen } from './pen';
import type { Scale } from './scales';
import { FONTS, textWidth } from './text';
import type { Tick } from './ticks';

export const tickX = (scale: Scale, { place }: Tick): number => Math.round(scale(place)) + 0.5;

/** A level axis at `y`, with its labels below or above. A label that would pass `width` is left out. */
export function drawAxis<T>(pen: Pen<T>, scale: Scale, ticks: Tick[], y: number, width: number, side: 1 | -1): void {
  const [left, right] = scale.range();
  const stubs = ticks.map((tick) => `M${tickX(scale, tick)} ${y}v${4 * side}`).join('');
  pen.path('axis', `M${left} ${y + side / 2}H${right}${stubs}`, { stroke: 'var(--line-strong)' });
  const look = { font: FONTS.label, fill: 'var(--text-2)', anchor: 'middle' as const };
  for (const tick of ticks) {
    const [x, half] = [tickX(scale, tick), textWidth(tick.label, look.font) / 2];
    if (x - half >= 0 && x + half < width) pen.text(`tick ${x}`, tick.label, { x, y: y + 11.5 * side }, look);
  }
}
