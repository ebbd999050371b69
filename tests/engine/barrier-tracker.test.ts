import { expect, test } from 'vitest';
import { BarrierTracker } from '../../src/lib/engine/checkpoints/barrier-tracker';

// b2a is the barrier of checkpoint 2 on channel a, and c2a its cancel marker.
// The answers are those of Flink 2.3.0's CheckpointBarrierTracker, given the same events.
test.each([
  ['b1a c2a b1b b2b', 'decline 1, decline 2'],
  ['b1a b2a c1b b2b', 'decline 1, snapshot 2'],
  ['c1a b1b b2a b2b', 'decline 1, snapshot 2'],
  ['b1a b2a b3a c2b b3b', 'decline 1, decline 2, snapshot 3'],
  ['b1a b2a b2b', 'snapshot 2'],
  ['c2a b1b', 'decline 2'],
  ['b1a c1b b2a b2b', 'decline 1, snapshot 2'],
  ['c1a c1b', 'decline 1'],
])('in at-least-once mode, %s gives: %s', (events, answer) => {
  const done = [];
  const checkpoints = {
    recordBarrier() {},
    recordCancel() {},
    takeSnapshot: ({ id }) => void done.push(`snapshot ${id}`),
    decline: ({ id }) => done.push(`decline ${id}`),
  };
  const tracker = new BarrierTracker({ checkpoints }, 2);
  const numbered = [0, 1, 2, 3].map((id) => ({ id }));
  for (const [kind, id, channel] of events.split(' ')) {
    if (kind === 'b') tracker.onBarrier(channel, { value: numbered[id] });
    else tracker.onCancel(channel, numbered[id]);
  }
  expect(done.join(', ')).toBe(answer);
});
