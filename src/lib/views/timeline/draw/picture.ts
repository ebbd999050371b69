import { timelineText } from '../../../messages';
import type { Drawing, Layer } from '../../drawing/figures';
import { Pen } from '../../drawing/pen';
import { HEADER } from '../layout/lanes';
import type { Scene } from '../layout/scene';
import type { Staircase } from '../layout/staircase';
import { ticksOf } from '../layout/ticks';
import { drawFlag, drawLine } from './hands';
import { FAINT_LINE, FONTS, SURFACE, type Target, type TimelinePen } from './ink';
import { drawBeyond, drawLanes, type LaneSetting } from './lanes';
import { drawMarks } from './marks';

export const AXIS_HEIGHT = 20;

/** Where the picture stands on its sheet. The axis comes below `height`. */
export interface Framing {
  width: number;
  height: number;
  left: number;
  right: number;
  scroll: number;
  ticks: { x: number; label: string }[];
}

function layer(
  from: number,
  to: number,
  height: number,
  scroll: number,
  draw: (pen: TimelinePen) => void,
): Layer<Target> {
  const pen = new Pen<Target>();
  draw(pen);
  return { clip: { x: from, y: 0, width: to - from, height }, scroll, figures: pen.figures };
}

function axisLayer({ width, height, left, right, ticks }: Framing, gridTop: number): Layer<Target> {
  return layer(0, width, height + AXIS_HEIGHT, 0, (pen) => {
    pen.path('grid', ticks.map(({ x }) => `M${x} ${gridTop}V${height}`).join(''), FAINT_LINE);
    const line = `M${left} ${height + 0.5}H${right}${ticks.map(({ x }) => `M${x} ${height}v4`).join('')}`;
    pen.path('axis', line, { stroke: 'var(--line-strong)' });
    const look = { font: FONTS.label, fill: 'var(--text-2)', anchor: 'middle' as const };
    for (const { x, label } of ticks)
      if (x + label.length * 3 < width) pen.text(`tick ${x}`, label, { x, y: height + 12 }, look);
  });
}

export function drawScene(scene: Scene, framing: Framing, setting: LaneSetting): Drawing<Target> {
  const { width, height, left, right, scroll } = framing;
  return [
    axisLayer(framing, HEADER),
    layer(0, width, height, scroll, (pen) => drawLanes(pen, scene, setting)),
    layer(left - 2, right + 2, height, scroll, (pen) => {
      for (const hand of scene.hands) drawLine(pen, hand, left);
      drawMarks(pen, scene);
    }),
    layer(0, width, height, scroll, (pen) => {
      for (const beyond of scene.beyond) drawBeyond(pen, beyond);
      // The flags stay in sight, and the lanes pass under them.
      if (scroll > 0) pen.box('header', { x: 0, y: scroll, width, height: HEADER - 2 }, 0, { fill: SURFACE });
      for (const hand of scene.hands) drawFlag(pen, hand);
    }),
  ];
}

function drawClockAxis(pen: TimelinePen, { clock }: Staircase, { height, left, right }: Framing): void {
  const title = timelineText.axisTitle(timelineText.modes.processing);
  const titleLook = { font: FONTS.title, fill: 'var(--text-2)', anchor: 'middle' as const, isTurned: true };
  pen.text('title', title, { x: 12, y: height / 2 }, titleLook);
  for (const { place, label } of ticksOf('processing', clock, height, null, 0)) {
    const y = (height * (clock.to - place)) / (clock.to - clock.from);
    if (y <= 6 || y >= height - 6) continue;
    pen.path(`rule ${place}`, `M${left} 0H${right}`, FAINT_LINE, { x: 0, y });
    const look = { font: FONTS.label, fill: 'var(--text-3)', anchor: 'end' as const };
    pen.text(`time ${place}`, label.replace(/^\d{4}-/, ''), { x: left - 6, y }, look);
  }
}

export function drawStaircase(stairs: Staircase, framing: Framing): Drawing<Target> {
  const { width, height, left, right } = framing;
  return [
    axisLayer(framing, 0),
    layer(0, width, height, 0, (pen) => drawClockAxis(pen, stairs, framing)),
    layer(left, right, height, 0, (pen) => {
      pen.path('now', `M${left} 0H${right}`, { stroke: 'var(--text-2)' }, { x: 0, y: stairs.nowY });
      drawMarks(pen, stairs, { unfilledWindows: true });
    }),
  ];
}
