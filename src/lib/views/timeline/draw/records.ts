import { tint, type Look } from '../../drawing/figures';
import { SURFACE } from '../../drawing/marks';
import { FONTS } from '../../drawing/text';
import type { Rect } from '../../shared/geometry';
import type { RecordMark } from '../layout/marks';
import { aboutMark, NOTE, SELECTED, type TimelinePen } from './ink';

const ARROW = 'M-2.5 0h5M0.5 -2l2 2l-2 2';
const CROSS = 'M-2 -2l4 4m0 -4l-4 4';

const isDropped = ({ fate }: RecordMark): boolean => fate === 'late' || fate === 'no-window' || fate === 'aside';

function colorsOf(record: RecordMark): [fill: string, edge: string, ink: string] {
  const { fate, color } = record;
  if (fate === null) return [color, SURFACE, 'var(--on-key)'];
  if (isDropped(record)) return ['var(--late-soft)', 'var(--late)', 'var(--late)'];
  if (fate === 'unbuffered' || fate === 'cleaned')
    return [tint(color, 15, SURFACE), tint(color, 45, SURFACE), 'var(--text-2)'];
  return [SURFACE, fate === 'undone' ? 'var(--failure)' : color, 'var(--text-2)'];
}

function ringOf({ recent, selected, replayed, color }: RecordMark): Look {
  const edge = selected ? SELECTED : replayed && { stroke: 'var(--checkpoint)', lineWidth: 1.25 };
  return { ...edge, fill: recent ? tint(color, 30) : undefined };
}

export function drawRecord(sheet: TimelinePen, record: RecordMark): void {
  const { id, x, y, width, height, label, fate } = record;
  const pen = sheet.for(id, { ...aboutMark(record), falls: true });
  const [fill, stroke, ink] = colorsOf(record);
  const body = { fill, stroke, lineWidth: 1.25, dash: fate === 'evicted' || fate === 'undone' ? [3, 2] : undefined };
  const corner = record.side === 0 ? height / 2 : height / 7;
  const box = (grow: number, shift = 0): Rect => ({
    x: x - width / 2 - grow + shift,
    y: y - height / 2 - grow - shift,
    width: width + 2 * grow,
    height: height + 2 * grow,
  });
  if (record.recent || record.selected || record.replayed) pen.box('ring', box(3), corner + 3, ringOf(record));
  if (record.stacked) pen.box('pile', box(0, 2.5), corner, body);
  pen.box('body', box(0), corner, body);
  if (label) {
    const isStruck = fate === 'evicted' || fate === 'filtered';
    pen.text('label', label, record, { font: FONTS.value, fill: ink, anchor: 'middle', isStruck });
  }
  if (label && isDropped(record)) {
    const badge = { x: x + width / 2 - 1, y: y - height / 2 + 3 };
    pen.circle('badge', badge, 5.5, { fill: 'var(--late)' });
    pen.path('sign', fate === 'aside' ? ARROW : CROSS, { stroke: SURFACE, lineWidth: 1.3, isRound: true }, badge);
  }
  if (record.caption) {
    const look = { ...NOTE, fill: 'var(--text-2)', anchor: 'middle' as const, halo: true };
    pen.text('caption', record.caption, { x, y: y + height / 2 + 9 }, look);
  }
}
