import type { Point, Rect } from '../shared/geometry';
import { tint, type Font, type Look } from './figures';
import type { Pen } from './pen';
import { FONTS, textWidth } from './text';

// A kind of thing has one shape in every picture.

export const SURFACE = 'var(--surface)';
export const ON_COLOR = 'var(--on-key)';
export const CHECKPOINT = 'var(--checkpoint)';
export const WATERMARK_LINE = { stroke: 'var(--watermark)', lineWidth: 2, dash: [5, 3] };

/** Outlines to be filled, each in a square of 14 by 14. */
const SIGNS = {
  tick: 'M 2.9 7.8l1.2-1.2l1.8 1.8l4-4.4l1.2 1.2l-5.2 5.7z',
  cross: 'M 4 5.2l1.2-1.2l1.8 1.8l1.8-1.8l1.2 1.2l-1.8 1.8l1.8 1.8l-1.2 1.2l-1.8-1.8l-1.8 1.8l-1.2-1.2l1.8-1.8z',
  play: 'M 5 3.5v7l5.5-3.5z',
  hands: 'M 6.3 3.5h1.4v2.8h2.4v1.4h-3.8z',
  bar: 'M 3.5 6h7v2h-7z',
  diamond: 'M 7 2.5l4 4.5l-4 4.5l-4-4.5z',
  funnel: 'M 2.5 3h9l-4.5 8.5z',
  flag: 'M 3 1.5h9l-2 3l2 3h-7v5h-2z',
  again: 'M 7 2a5 5 0 1 0 5 5h-1.8a3.2 3.2 0 1 1-3.2-3.2v2.2l3.8-3.1l-3.8-2.9z',
};

export type Sign = keyof typeof SIGNS;

export function drawSign<T>(pen: Pen<T>, sign: Sign, { x, y }: Point, fill: string, scale = 1): void {
  pen.path(sign, SIGNS[sign], { fill }, { x: x - 7 * scale, y: y - 7 * scale }, scale);
}

/** A sign on a disc. */
export function drawBadge<T>(pen: Pen<T>, sign: Sign, at: Point, disc: Look, ink = ON_COLOR, radius = 7): void {
  pen.circle('disc', at, radius, disc);
  drawSign(pen, sign, at, ink, radius / 7);
}

export type TimerStatus = 'pending' | 'fired' | 'deleted' | 'discarded' | 'lost';

const TIMERS: Record<TimerStatus, [sign: Sign, hue: string, fill: string]> = {
  pending: ['hands', 'var(--timer)', 'var(--timer)'],
  fired: ['tick', 'var(--timer)', 'var(--timer-soft)'],
  deleted: ['cross', 'var(--text-3)', SURFACE],
  discarded: ['cross', 'var(--text-3)', SURFACE],
  lost: ['cross', 'var(--failure)', SURFACE],
};

export const timerHue = (status: TimerStatus): string => TIMERS[status][1];

export function drawTimer<T>(pen: Pen<T>, at: Point, status: TimerStatus, edge?: Look): void {
  const [sign, hue, fill] = TIMERS[status];
  drawBadge(pen, sign, at, { fill, stroke: hue, ...edge }, status === 'pending' ? SURFACE : hue, 6);
}

export function drawCrash<T>(pen: Pen<T>, at: Point): void {
  drawSign(pen, 'cross', at, 'var(--failure)', 1.5);
}

/** A barrier: a cut across the stream, which reaches so far up and down. */
export function drawCut<T>(pen: Pen<T>, at: Point, up: number, down: number, color = CHECKPOINT): void {
  const path = `M0 ${-up}V${down}`;
  pen.path('gap', path, { stroke: SURFACE, lineWidth: 7 }, at);
  pen.path('cut', path, { stroke: color, lineWidth: 3 }, at);
}

export interface ChipLook extends Look {
  ink: string;
  font?: Font;
  radius?: number;
  isStruck?: boolean;
}

export const solid = (color: string): ChipLook => ({ fill: color, stroke: color, ink: ON_COLOR });
export const soft = (color: string): ChipLook => ({ fill: tint(color, 14, SURFACE), ink: color });
export const hollow = (color: string): ChipLook => ({ fill: SURFACE, stroke: color, ink: color });

export const chipWidth = (text: string, font = FONTS.token): number => Math.ceil(textWidth(text, font)) + 8;

/** Words in a box: a record, a value, a flag. */
export function drawChip<T>(pen: Pen<T>, text: string, box: Rect, look: ChipLook): void {
  const { ink, font = FONTS.token, radius = 3, isStruck, ...paint } = look;
  pen.box('chip', box, radius, paint);
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  if (text) pen.text('says', text, middle, { font, fill: ink, anchor: 'middle', isStruck, opacity: look.opacity });
}

/** Rising lines that end at the edges of a box. */
export function drawHatching<T>(pen: Pen<T>, box: Rect, gap: number, look: Look): void {
  const { width, height } = box;
  let path = '';
  for (let foot = -height / 2; foot < width; foot += gap) {
    const [from, to] = [Math.max(0, foot), Math.min(width, foot + height)];
    path += `M${from} ${height + foot - from}L${to} ${height + foot - to}`;
  }
  pen.path('hatching', path, look, box);
}

const TURNS = { up: 'M0 0l4 7h-8z', down: 'M0 0l4-7h-8z', left: 'M0 0l8-5v10z' };

export function drawArrowHead<T>(pen: Pen<T>, tip: Point, way: keyof typeof TURNS, fill = CHECKPOINT): void {
  pen.path('arrow head', TURNS[way], { fill }, tip);
}
