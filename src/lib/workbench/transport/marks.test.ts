import { expect, test } from 'vitest';
import { twelveKeys } from '../../../../tests/views/time-jobs';
import { runSketch } from '../../runner/run-sketch';
import { Trace } from '../../trace';
import { scaleOf } from '../../views/drawing/scales';
import { firstSketch } from '../first-sketch';
import { stopwatch } from './format';
import { binMarks, markWidth, nextMarked, placeMarks } from './marks';

const trace = new Trace(runSketch(firstSketch).trace);

test('every firing and drop has a mark, until they share a bin', () => {
  expect(binMarks(trace, 1000).map(({ kind }) => kind)).toEqual([...Array(6).fill('fired'), 'dropped']);
  expect(binMarks(trace, 1).map(({ kind }) => kind)).toEqual(['fired', 'dropped']);
});

test('marks that would touch are grouped, the more the shorter the scrubber, and none is lost', () => {
  const busy = new Trace(runSketch(twelveKeys).trace);
  const counts = [1200, 600, 200].map((width) => {
    const marks = placeMarks(busy, scaleOf({ from: 0, to: busy.lastStep }, 0, width));
    marks.slice(1).forEach(({ x }, i) => expect(x - marks[i].x).toBeGreaterThan(markWidth(marks[i]) - 0.01));
    expect(marks.reduce((sum, { count }) => sum + count, 0)).toBe(busy.stepsOf('window-fired', 'dropped').length);
    return marks.length;
  });
  expect(counts[0] > counts[1] && counts[1] > counts[2]).toBe(true);
});

test('marks after a step can be held back', () => {
  const marks = placeMarks(trace, scaleOf({ from: 0, to: trace.lastStep }, 0, 1000), trace.stepsOf('window-fired')[0]);
  expect(marks).toMatchObject([{ kind: 'fired', count: 1 }]);
});

test('going from mark to mark finds the same events in both directions', () => {
  const forwards = [0];
  while (forwards.at(-1) < trace.lastStep) forwards.push(nextMarked(trace, forwards.at(-1), 1));
  expect(forwards.slice(1, 4).map((step) => trace.timeAt(step))).toEqual([6200, 8000, 10_200]);
  for (let i = 2; i < forwards.length; i++) expect(nextMarked(trace, forwards[i], -1)).toBe(forwards[i - 1]);
});

test('the stopwatch shows hours only when there are some', () => {
  expect([0, 8200, 61_005, 93_780_000].map(stopwatch)).toEqual(['0:00.000', '0:08.200', '1:01.005', '26:03:00.000']);
});
