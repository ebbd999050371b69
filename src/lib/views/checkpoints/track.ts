import { tint } from '../drawing/figures';
import { CHECKPOINT, drawArrowHead, drawBadge, drawCrash, drawHatching, drawSign, SURFACE } from '../drawing/marks';
import type { Pen } from '../drawing/pen';
import type { Scale } from '../drawing/scales';
import type { Point } from '../shared/geometry';
import type { Mark, Span } from './rows';

export const TRACK_HEIGHT = 18;
/** The room that marks need before a track's scale begins, and after a task's ends. */
export const TRACK_INSET = 9;
export const TRACK_OVERHANG = 36;

/** These often fall in one instant, so each stands a little right of the one before. */
const SHIFTS: Partial<Record<Mark['kind'], number>> = { snapshot: 8, ack: 20, notify: 32 };

export function drawSpan(pen: Pen, kind: Span['kind'], left: number, right: number, y: number, opacity = 1): void {
  const box = { x: left, y: y - 5, width: right - left, height: 10 };
  const line = `M${left} ${y}H${Math.max(right, left + 4)}`;
  if (kind === 'waiting') pen.path('lead', line, { stroke: 'var(--warning)', lineWidth: 3, dash: [3, 3] });
  else if (kind === 'down') pen.path('down', line, { stroke: 'var(--failure)', lineWidth: 4, opacity: 0.45 });
  else if (kind === 'rewind') {
    pen.path('rewind', line, { stroke: CHECKPOINT, lineWidth: 2, dash: [5, 3] });
    drawArrowHead(pen, { x: left - 2, y }, 'left');
  } else if (kind === 'aligning') {
    pen.box('span', box, 2, { fill: 'var(--checkpoint-soft)', opacity });
    drawHatching(pen, box, 6, { stroke: CHECKPOINT, lineWidth: 1.5, opacity });
  } else {
    const fill = kind === 'failed' ? tint('var(--failure)', 30, SURFACE) : tint(CHECKPOINT, 38, SURFACE);
    pen.box('span', box, 2, { fill, opacity });
  }
}

export function drawMark(pen: Pen, kind: Mark['kind'], at: Point, faded = false): void {
  const upright = (width: number, height: number, fill: string): void =>
    pen.box(kind, { x: at.x - width / 2, y: at.y - height / 2, width, height }, 1, { fill });
  switch (kind) {
    case 'completed':
      if (!faded) return drawBadge(pen, 'tick', at, { fill: CHECKPOINT });
      return drawBadge(pen, 'tick', at, { fill: 'var(--checkpoint-soft)', stroke: CHECKPOINT }, CHECKPOINT);
    case 'failed':
      return drawBadge(pen, 'cross', at, { fill: 'var(--failure)' });
    case 'restart':
      return drawBadge(pen, 'play', at, { fill: CHECKPOINT });
    case 'crash':
      return drawCrash(pen, at);
    case 'ack':
      return drawSign(pen, 'tick', at, 'var(--ok)');
    case 'trigger':
      return pen.circle(kind, at, 4, { fill: SURFACE, stroke: CHECKPOINT, lineWidth: 2 });
    case 'notify':
      return pen.circle(kind, at, 3, { fill: 'var(--text-2)' });
    case 'snapshot':
      return upright(9, 9, CHECKPOINT);
    default:
      return upright(kind === 'tick' ? 2 : 3, 14, kind === 'end' ? 'var(--text-3)' : CHECKPOINT);
  }
}

/** One row of a checkpoint or a task. A `faded` checkpoint has been discarded. */
export function drawTrack(pen: Pen, spans: Span[], marks: Mark[], scale: Scale, faded: boolean): void {
  const y = TRACK_HEIGHT / 2;
  spans.forEach(({ kind, from, to }, place) =>
    drawSpan(pen.for(`span ${place}`), kind, scale(from), scale(to), y, faded ? 0.6 : 1),
  );
  marks.forEach(({ kind, at }, place) =>
    drawMark(pen.for(`mark ${place}`), kind, { x: scale(at) + (SHIFTS[kind] ?? 0), y }, faded),
  );
}
