import { expect, test } from 'vitest';
import { FLOW_SKETCHES, traceOf } from '../../../../tests/flow-runs';
import { Frame } from '../../trace';
import { boxOfActivity, scrollToBox, scrollToEvent } from './follow';
import { Layout } from './layout';

const trace = traceOf(FLOW_SKETCHES.backpressure);
const layout = new Layout(trace, 0, 200, 400);
const sightAt = (left: number) => ({ left, top: 0, width: 200, height: 400 });
const firstRead = new Frame(trace, trace.stepsOf('read')[0]);

test('a narrow pane scrolls to an event that is out of sight, and then stays', () => {
  const farEnd = sightAt(layout.width * layout.scale - 200);
  const { left } = scrollToEvent(firstRead, layout, farEnd)!;
  expect(left).toBeLessThan(farEnd.left);
  expect(scrollToEvent(firstRead, layout, sightAt(Math.max(0, left)))).toBeNull();
});

test('as the cursor moves, the subtask of the latest fact comes wholly into sight', () => {
  const printed = new Frame(trace, trace.stepsOf('printed')[0]);
  const { left } = scrollToBox(boxOfActivity(printed, layout)!, layout, sightAt(0))!;
  const { x, width } = layout.blocks.at(-1)!;
  expect(x * layout.scale).toBeGreaterThan(left);
  expect((x + width) * layout.scale).toBeLessThan(left + 200);
});
