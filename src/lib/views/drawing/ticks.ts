import { formatCount, formatTime } from '../../explain/format';
import { timelineText } from '../../messages';
import type { Range } from './scales';
import { FONTS, textWidth } from './text';

/** `order` counts records, for runs where time tells them apart badly. */
export type Axis = 'event' | 'processing' | 'order';

export interface Tick {
  place: number;
  label: string;
}

/** Ticks fall on multiples of `step` after `offset` where they can, so that window edges can be read off. */
export interface Grid {
  step: number;
  offset: number;
}

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const DECIMAL = [1, 2, 5, 10, 20, 50, 100, 200, 500];
const CLOCK_STEPS = [
  ...DECIMAL,
  ...[1, 2, 5, 10, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14, 28, 91, 364].map((count) => count * DAY),
].sort((a, b) => a - b);

function decimalStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * DECIMAL.find((factor) => factor * power >= least)!;
}

function stepFor(least: number, grid: Grid | null): number {
  if (grid && grid.step < least)
    return grid.step * [2, 3, 4, 6, 12, decimalStep(least / grid.step)].find((n) => n * grid.step >= least)!;
  const step = CLOCK_STEPS.find((step) => step >= least && (!grid || grid.step % step === 0));
  return step ?? grid?.step ?? DAY * decimalStep(least / DAY);
}

function clockLabel(time: number, step: number, dated: boolean): string {
  const label = formatTime(time, dated ? null : time);
  const short = step % MINUTE === 0 ? label.replace(/(\d\d:\d\d):00$/, '$1') : label;
  return dated ? short.replace(/ 00:00$/, '') : short;
}

/** Labelled ticks that leave each other room in `length` pixels. Along an upright axis their widths do not matter. */
export function ticksOf(axis: Axis, { from, to }: Range, length: number, grid: Grid | null, isUpright = false): Tick[] {
  const isClock = axis !== 'order' && Math.max(Math.abs(from), Math.abs(to)) >= HOUR;
  const isDated = isClock && Math.max(Math.abs(from), Math.abs(to)) >= 2 * DAY;
  for (let room = isUpright ? 32 : 48; ; room *= 1.3) {
    const least = ((to - from) * room) / Math.max(1, length);
    const step = axis === 'order' ? decimalStep(least) : stepFor(least, grid);
    const offset = grid?.offset ?? 0;
    const first = Math.ceil((from - offset) / step);
    const count = Math.max(0, Math.min(60, Math.floor((to - offset) / step) - first + 1));
    const ticks = Array.from({ length: count }, (_, index) => {
      const place = (first + index) * step + offset + 0;
      if (axis === 'order') return { place, label: formatCount(place) };
      if (isClock && place >= 0 && place < HOUR) return { place, label: earlyClock(place, step) };
      const newDay = index > 0 && Math.floor(place / DAY) !== Math.floor((place - step) / DAY);
      return {
        place,
        label: clockLabel(place, step, step >= DAY || newDay || (isDated && step >= HOUR && index === 0)),
      };
    });
    const gap = (step / (to - from)) * length;
    const widths = ticks.map(({ label }) => (isUpright ? 0 : textWidth(label, FONTS.label)));
    if (widths.every((width, i) => i === 0 || (width + widths[i - 1]) / 2 + 10 <= gap)) return ticks;
  }
}

/** Within the first hour times are written in seconds, which would look odd among times of day. */
function earlyClock(time: number, step: number): string {
  return clockLabel(time + DAY, step, false);
}

/** An axis's name, with the zone where it is told in times of day, and the date where the ticks have none. */
export function titleOf(axis: Axis, { from, to }: Range): string {
  const name = timelineText.modes[axis];
  if (axis === 'order' || Math.abs((from + to) / 2) < 2 * DAY) return timelineText.axisTitle(name);
  const date = to - from > DAY ? undefined : /^\d{4}-\d\d-\d\d/.exec(formatTime(from + (to - from) * 0.05, null))?.[0];
  return timelineText.datedAxisTitle(name, date);
}
