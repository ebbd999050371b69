import { expect, test } from 'vitest';
import { rowAt, rowSteps } from '../../src/lib/views/checkpoints/rows';
import { drawTrack } from '../../src/lib/views/checkpoints/track';
import type { Drawing } from '../../src/lib/views/drawing/figures';
import { drawTimer } from '../../src/lib/views/drawing/marks';
import { figuresOf } from '../../src/lib/views/drawing/pen';
import { scaleOf } from '../../src/lib/views/drawing/scales';
import { shapeOf } from '../../src/lib/views/drawing/svg';
import { drawMark, placeMarks } from '../../src/lib/workbench/transport/marks';
import { atEnd, FLOW_SKETCHES } from '../flow-runs';
import { asDrawing, dataflowAt, timelineAt } from './drawings';
import * as jobs from './time-jobs';
import { frameAfter, frameAt, traceOf } from './traces';

const palette = {
  color: (css: string) => css,
  font: ({ weight, size, family }) => `${weight} ${size}px var(--font-${family})`,
};

/** The shapes that the page and the export get, a line each. After a change that is meant: `vitest -u`. */
function shapesOf(drawing: Drawing) {
  const lines = drawing
    .flatMap(({ figures }) => figures)
    .map((figure) => {
      const { tag, attributes, text = '' } = shapeOf(figure, palette);
      const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
      const line = [tag, text, ...given.map(([name, value]) => `${name}=${String(value).split(';')[0]}`)];
      return line
        .filter(Boolean)
        .join(' ')
        .replace(/\d+\.\d{2,}/g, (number) => Number(number).toFixed(1));
    });
  return `${lines.join('\n')}\n`;
}

const PICTURES = {
  'timeline-late': () => timelineAt(frameAfter(traceOf(jobs.late), 'dropped')),
  'timeline-chinese': () => timelineAt(frameAt(traceOf(jobs.chinese), 6500)),
  'timeline-twelve-keys': () => timelineAt(frameAt(traceOf(jobs.twelveKeys), 14_000)),
  'dataflow-aligning': () => dataflowAt(frameAt(traceOf(FLOW_SKETCHES.aligned), 3100), 760, 320),
  'dataflow-restoring': () => dataflowAt(frameAfter(traceOf(FLOW_SKETCHES.crash), 'job-started', 1)),
  checkpoints() {
    const frame = atEnd(traceOf(FLOW_SKETCHES.crash));
    const scale = scaleOf({ from: 0, to: frame.at }, 10, 290);
    const rows = Array.from(rowSteps(frame.trace), (step) => rowAt(frame, step));
    return rows.flatMap(({ spans, marks, gone }) =>
      asDrawing(
        figuresOf((pen) => drawTrack(pen, spans, marks, scale, gone)),
        300,
        18,
      ),
    );
  },
  timers: () =>
    (['pending', 'fired', 'deleted', 'lost'] as const).flatMap((status) =>
      asDrawing(
        figuresOf((pen) => drawTimer(pen, { x: 7, y: 7 }, status)),
        14,
        14,
      ),
    ),
  scrubber() {
    const trace = traceOf(jobs.twelveKeys);
    const marks = placeMarks(trace, scaleOf({ from: 0, to: trace.lastStep }, 8, 300));
    return asDrawing(
      figuresOf((pen) => marks.forEach(({ kind, x, count }) => drawMark(pen, kind, { x, y: 8 }, count))),
      308,
      16,
    );
  },
};

test.each(Object.entries(PICTURES))('%s is drawn as it was', async (name, draw) => {
  await expect(shapesOf(draw())).toMatchFileSnapshot(`snapshots/${name}.txt`);
});
