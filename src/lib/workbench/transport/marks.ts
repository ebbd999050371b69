import { transportText } from '../../messages';
import { countBelow, countUpTo, type Trace } from '../../trace';
import { CHECKPOINT, drawCrash, drawSign } from '../../views/drawing/marks';
import type { Pen } from '../../views/drawing/pen';
import type { Scale } from '../../views/drawing/scales';
import { FONTS, textWidth } from '../../views/drawing/text';
import type { Point } from '../../views/shared/geometry';

/** In drawing order: the rarer, the further in front. */
export const MARK_KINDS = ['fired', 'dropped', 'checkpoint', 'crash'] as const;
export type MarkKind = (typeof MARK_KINDS)[number];

export interface Mark {
  kind: MarkKind;
  /** The first of the `count` steps that it stands for. */
  step: number;
  count: number;
}

const SIGN_WIDTH = 11;
/** Marks that would touch are grouped in bins this much wider than the last try. */
const BIN_GROWTH = 1.25;
/** How far a mark may stand from its step, to make room for its neighbours. */
const MOST_SHIFT = 24;

function stepsOf(trace: Trace, kind: MarkKind): Int32Array {
  if (kind === 'dropped') return trace.stepsOf('dropped');
  if (kind === 'checkpoint') return trace.stepsOf('checkpoint-completed');
  if (kind === 'crash') return trace.stepsOf('failed');
  return trace.index('firings', () => {
    // A window's own timers show as its firing, and its cleanup timer is no news.
    const window = trace.column('timer-fired', 'window');
    const all = trace.stepsOf('window-fired', 'timer-fired');
    return all.filter((step) => window[step] < 0 || trace.kindAt(step) === 'window-fired');
  });
}

/** At most one mark of a kind in each of `bins` equal parts of the run, so that the cost follows the screen. */
export function binMarks(trace: Trace, bins: number, upTo = Infinity): Mark[] {
  const binSize = trace.length / Math.max(1, bins);
  return MARK_KINDS.flatMap((kind) => {
    const all = stepsOf(trace, kind);
    const steps = all.subarray(0, countUpTo(all, upTo));
    const marks: Mark[] = [];
    for (let i = 0; i < steps.length;) {
      const end = Math.max(i + 1, countBelow(steps, (Math.floor(steps[i] / binSize) + 1) * binSize));
      marks.push({ kind, step: steps[i], count: end - i });
      i = end;
    }
    return marks;
  });
}

const countText = (count: number): string => (count > 1 ? transportText.markCount(count) : '');

export const markWidth = ({ count }: Mark): number =>
  SIGN_WIDTH + (count > 1 ? textWidth(countText(count), FONTS.note) + 4 : 0);

/** Side by side, each as near to its step as the others let it be. */
function spread(marks: Mark[], scale: Scale): (Mark & { x: number })[] {
  let edge = -Infinity;
  const placed = marks
    .toSorted((a, b) => a.step - b.step)
    .map((mark) => {
      const x = Math.max(scale(mark.step), edge);
      edge = x + markWidth(mark);
      return { ...mark, x };
    });
  edge = scale.range()[1] + SIGN_WIDTH;
  for (const mark of placed.toReversed()) edge = mark.x = Math.min(mark.x, edge - markWidth(mark));
  return placed;
}

/** The marks up to a step, in the smallest groups that do not touch at this scale. */
export function placeMarks(trace: Trace, scale: Scale, upTo?: number): (Mark & { x: number })[] {
  const [left, right] = scale.range();
  for (let bins = (right - left) / 2; ; bins /= BIN_GROWTH) {
    const placed = spread(binMarks(trace, bins, upTo), scale);
    const fits = placed.every(({ x, step }) => x >= left && Math.abs(x - scale(step)) <= MOST_SHIFT);
    if (fits || bins <= 1) return placed;
  }
}

export function drawMark(pen: Pen, kind: MarkKind, at: Point, count: number): void {
  if (kind === 'crash') drawCrash(pen, at);
  else if (kind === 'checkpoint') drawSign(pen, 'flag', at, CHECKPOINT);
  else if (kind === 'dropped') drawSign(pen, 'funnel', at, 'var(--late)');
  else drawSign(pen, 'diamond', at, 'var(--timer)');
  if (count > 1)
    pen.text('count', countText(count), { x: at.x + 6, y: at.y }, { font: FONTS.note, fill: 'var(--text-2)' });
}

/** The end of the nearest marked event after or before the one at `step`; else that end of the run. */
export function nextMarked(trace: Trace, step: number, direction: 1 | -1): number {
  const first = trace.firstStepOf(trace.eventAt(step));
  const nearest = MARK_KINDS.map((kind) => stepsOf(trace, kind)).map((steps) =>
    direction > 0 ? (steps[countUpTo(steps, step)] ?? trace.lastStep) : (steps[countBelow(steps, first) - 1] ?? 0),
  );
  return trace.lastStepOf(trace.eventAt(direction > 0 ? Math.min(...nearest) : Math.max(...nearest)));
}
