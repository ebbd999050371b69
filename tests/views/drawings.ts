import { drawPicture, allFigures } from '../../src/lib/views/dataflow/draw/picture';
import { Layout } from '../../src/lib/views/dataflow/layout';
import { sceneAt } from '../../src/lib/views/dataflow/scene';
import type { Drawing, Figure } from '../../src/lib/views/drawing/figures';
import { inspect } from '../../src/lib/views/drawing/hit';
import { overlap } from '../../src/lib/views/drawing/labels';
import { scaleOf } from '../../src/lib/views/drawing/scales';
import { ticksOf } from '../../src/lib/views/drawing/ticks';
import { drawScene } from '../../src/lib/views/timeline/draw/picture';
import { budgetOf, openLanes } from '../../src/lib/views/timeline/layout/budget';
import { LaneStack } from '../../src/lib/views/timeline/layout/lanes';
import { nameColumn } from '../../src/lib/views/timeline/layout/names';
import { buildScene } from '../../src/lib/views/timeline/layout/scene';
import { modesOf, mostTelling, type Axis } from '../../src/lib/views/timeline/model/axes';
import { extentOf } from '../../src/lib/views/timeline/model/extent';
import { modelOf } from '../../src/lib/views/timeline/model/model';
import { lanesOfInterest } from '../../src/lib/views/timeline/model/subject';
import type { Frame } from '../../src/lib/trace';

export const asDrawing = (figures: Figure[], width: number, height: number): Drawing => [
  { clip: { x: 0, y: 0, width, height }, scroll: 0, figures },
];

/** By default in the pane that a lesson has on a small laptop. */
export function dataflowAt(frame: Frame, width = 608, height = 255): Drawing {
  const { trace, start } = frame;
  const layout = trace.index(
    `layout ${start.deployment} ${width} ${height}`,
    () => new Layout(trace, start.deployment, width, height),
  );
  return asDrawing(allFigures(drawPicture(frame, layout, sceneAt(frame, layout), null)), layout.width, layout.height);
}

export function timelineAt(frame: Frame, width = 608, height = 200): Drawing {
  const operator = mostTelling(frame);
  const model = modelOf(frame.trace, operator, modesOf(frame.trace, operator)[0] as Axis);
  const { width: left, nameWidth } = nameColumn(model, width);
  const [range, right, budget] = [extentOf(model), width - 12, budgetOf(model, height)];
  const stack = new LaneStack(model, budget, openLanes(model, budget, lanesOfInterest(model, frame, null)));
  const scene = buildScene(frame, model, stack, { range, left, right, top: 0, height }, null);
  const [scale, ticks] = [scaleOf(range, left, right), ticksOf(model.axis, range, right - left, null)];
  const framing = { width, height, left, right, scroll: 0, scale, ticks };
  return drawScene(scene, framing, { model, left, right, nameWidth, selection: null });
}

export const wordsOf = (drawing: Drawing) => inspect(drawing).labels.map(({ text }) => text);

export function clashesIn(drawing: Drawing) {
  const labels = inspect(drawing).labels.map((label) => ({ ...label, y: label.y + 0.5, height: label.height - 1 }));
  return labels.flatMap((a, i) => labels.slice(i + 1).flatMap((b) => (overlap(a, b) ? `${a.text} / ${b.text}` : [])));
}
