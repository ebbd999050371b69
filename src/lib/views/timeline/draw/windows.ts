import { tint, type Look } from '../../drawing/figures';
import { drawHatching, SURFACE } from '../../drawing/marks';
import { FONTS } from '../../drawing/text';
import type { WindowMark } from '../layout/marks';
import { aboutMark, drawTag, NOTE, SELECTED, type TimelinePen } from './ink';

const BAND = 8;
const HATCH_GAP = 7;
const GONE = [3, 3];

const hasFired = ({ status }: WindowMark): boolean => status === 'fired' || status === 'refired';

function boxLook(window: WindowMark): Look {
  const { status, color, recent, isBar } = window;
  if (status === 'closed' && recent) return { fill: tint(color, 10), stroke: color, lineWidth: 2, dash: GONE };
  if (status === 'closed') return { stroke: tint(color, 55), dash: GONE };
  if (status === 'lost') return { stroke: 'var(--failure)', dash: GONE };
  const fill = isBar ? tint(color, 13, SURFACE) : tint(color, 5);
  return hasFired(window) ? { fill, stroke: color, lineWidth: 2 } : { fill, stroke: tint(color, 65) };
}

/** Windows that lie on top of each other are `unfilled`, since their tints would add up. */
export function drawWindow(sheet: TimelinePen, window: WindowMark, unfilled: boolean): void {
  const { id, x, y, width, height, color, status, isBar, lateness } = window;
  // A merged session fades while it grows into its heir.
  const opacity = status === 'merged' ? 0 : 1;
  const pen = sheet.for(id, opacity ? aboutMark(window) : {});
  if (lateness) {
    const band = { x: x + width, y: lateness.y, width: lateness.width, height: BAND };
    drawHatching(pen, band, HATCH_GAP, { stroke: tint('var(--late)', 60), lineWidth: 2 });
    pen.box('lateness', band, 0, { stroke: 'var(--late)', lineWidth: 0.75 });
  }
  const look = { ...boxLook(window), ...(window.selected && SELECTED), ...(unfilled && { fill: undefined }), opacity };
  pen.box('box', window, isBar ? 4 : 6, look);
  if (!isBar) {
    const level = (height - 2) * Math.min(1, window.fill) * 0.92;
    const water = { x: x + 1, y: y + height - 1 - level, width: width - 2, height: level };
    pen.box('water', water, 5, { fill: tint(color, hasFired(window) ? 26 : 15), opacity: level > 0 ? opacity : 0 });
  }
  if (status === 'refired' && width > 8)
    pen.box('again', { x: x + 2.5, y: y + 2.5, width: width - 5, height: height - 5 }, 4, { stroke: color });
  const seams = window.seams.map((seam) => `M${seam.x + 2} ${y + height - 7}v4h${seam.width - 4}v-4`).join('');
  if (seams) pen.path('seams', seams, { stroke: color, dash: [2, 2], opacity });
}

export function drawWindowLabels(sheet: TimelinePen, window: WindowMark): void {
  const { id, caption, lateness, result, status, color } = window;
  const pen = sheet.for(id, { target: { mark: window } });
  if (caption) {
    const look = status === 'closed' ? NOTE : { font: FONTS.caption, fill: color };
    pen.text('caption', caption.text, caption, { ...look, halo: true });
  }
  if (lateness?.label)
    pen.text('kept', lateness.label.text, lateness.label, { ...NOTE, fill: 'var(--late)', anchor: 'end', halo: true });
  if (result) drawTag(pen, result, window.recent);
}
