import { expect, test } from 'vitest';
import { FLOW_SKETCHES, traceOf } from '../../../../tests/flow-runs';
import { Frame } from '../../trace';
import { scrollToEvent } from './follow';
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
