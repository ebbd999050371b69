import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addRecord, endTime } from '../../src/lib/sketch';
import * as traces from '../../src/lib/trace';
import { loadCases } from '../conformance/cases';
import { faultJob } from './fault-jobs';
import { play, withAction, withActionAfter } from './jobs';

const { Frame, Trace } = traces;

const recorded = loadCases().filter(({ exit, sketch }) => exit !== 2 && Object.keys(sketch.inputs).length > 0);
const crashed = fc
  .tuple(faultJob('aligned', 'unaligned', 'at-least-once'), fc.nat(2500))
  .map(([{ sketch }, at]) => withAction(sketch, { at, do: 'crash' }));
const anySketch = fc.oneof(fc.constantFrom(...recorded.map(({ sketch }) => sketch)), crashed);

/** All that the views can ask of a frame. */
function picture(trace, step) {
  const frame = new Frame(trace, step);
  const operators = frame.operators.map(({ index }) => index);
  const isPresent = (subtask) => operators.includes(trace.subtasks[subtask].operator);
  const present = (table, subtaskOf) => [...table.keys()].filter((i) => isPresent(subtaskOf(table[i], i)));
  const count = traces.checkpointCount(frame);
  return {
    job: [frame.at, frame.status, frame.start],
    subtasks: present(trace.subtasks, (_, i) => i).map((i) => traces.subtaskState(frame, i)),
    channels: present(trace.channels, ({ to }) => to).map((i) => traces.channelState(frame, i)),
    partitions: present(trace.partitions, ({ subtask }) => subtask).map((i) => traces.partitionState(frame, i)),
    inFlight: traces.inFlight(frame),
    records: operators.map((operator) => [...traces.recordsBetween(frame, operator, 'event', -Infinity, Infinity)]),
    windows: operators
      .flatMap((operator) => traces.windowsBetween(frame, operator, -Infinity, Infinity))
      .map((window) => [traces.windowState(frame, window), traces.windowMembers(trace, window, step)]),
    timers: traces.pendingTimers(frame, {}, 1000),
    cells: traces.cellsAt(frame, {}, 1000),
    fields: traces.fieldsAt(frame),
    checkpoint: traces.checkpointState(frame, count - 1),
  };
}

test('the frame at a step is the same forwards, backwards and by a jump', () => {
  const property = fc.property(anySketch, fc.nat(), (sketch, pick) => {
    const { trace } = play(sketch);
    const k = pick % trace.length;
    const walk = (from) => {
      const fresh = new Trace(structuredClone(trace.data));
      for (let step = from; step !== k; step += Math.sign(k - from)) picture(fresh, step);
      return picture(fresh, k);
    };
    const byJump = walk(k);
    expect(walk(Math.max(0, k - 15))).toEqual(byJump);
    expect(walk(Math.min(trace.lastStep, k + 15))).toEqual(byJump);
  });
  fc.assert(property, { numRuns: 30, seed: 1 });
});

test('what a frame looks up equals a plain replay of the facts', () => {
  const property = fc.property(anySketch, (sketch) => {
    const { trace } = play(sketch);
    const [timers, windows, flying, cells] = [new Set(), new Map(), new Set(), new Map()];
    for (let step = 0; step < trace.length; step++) {
      const fact = trace.fact(step);
      const { kind } = fact;
      if (kind === 'job-started') [timers, windows, cells].forEach((things) => things.clear());
      if (kind === 'failed' || kind === 'job-ended') flying.clear();
      if (kind === 'sent') flying.add(step);
      if (kind.endsWith('received') && fact.channel >= 0) expect(flying.delete(fact.cause)).toBe(true);
      if (kind === 'timer-set' || kind === 'timer-restored') timers.add(fact.timer);
      if (kind === 'timer-fired' || kind === 'timer-deleted') expect(timers.delete(fact.timer)).toBe(true);
      if (kind.startsWith('window-') && 'count' in fact) windows.set(fact.window, fact.count);
      if (kind === 'window-closed') windows.delete(fact.window);
      if (kind.startsWith('state-')) cells.set(fact.cell, fact.size);
      if (kind === 'state-cleared') cells.delete(fact.cell);
      if (step % 7 > 0) continue;
      const frame = new Frame(trace, step);
      expect(traces.inFlight(frame)).toEqual([...flying]);
      expect(new Set(traces.pendingTimers(frame, {}, 1000).items.map(({ timer }) => timer))).toEqual(timers);
      const members = traces
        .openWindows(frame)
        .map((window) => [window, traces.windowMembers(trace, window, step).length]);
      expect(new Map(members)).toEqual(windows);
      expect(
        new Map(traces.liveCells(frame).map((cell) => [cell, traces.cellState(frame, cell, 1000).entries.length])),
      ).toEqual(cells);
      const total = (sizes) => sizes.reduce((sum, size) => sum + size, 0);
      expect(total(trace.states.map((_, state) => traces.stateSize(trace, state, step)))).toBe(
        total([...cells.values()]),
      );
    }
  });
  fc.assert(property, { numRuns: 30, seed: 2 });
});

test('a moment finds its step again', () => {
  const property = fc.property(anySketch, fc.nat(), (sketch, pick) => {
    const { trace } = play(sketch);
    expect(traces.stepAtMoment(trace, traces.momentAt(trace, pick % trace.length))).toBe(pick % trace.length);
  });
  fc.assert(property, { numRuns: 30, seed: 3 });
});

function interfere(sketch, trace, step, what) {
  if (what !== 'record') return withActionAfter(sketch, trace, step, { do: what });
  const [name, input] = Object.entries(sketch.inputs)[0];
  if (trace.timeAt(step) >= endTime(input)) return null;
  return addRecord(sketch, name, traces.momentAt(trace, step), input.records[0].value, 0);
}

test('interfering at a step, again and again, leaves all earlier steps unchanged', () => {
  const interference = fc.tuple(
    fc.constantFrom('crash', 'checkpoint', 'record', 'savepoint', 'cancel'),
    fc.oneof(fc.nat(), fc.nat(6)),
  );
  const property = fc.property(
    anySketch,
    fc.array(interference, { minLength: 1, maxLength: 4 }),
    (sketch, interferences) => {
      let { trace } = play(sketch);
      let k = 0;
      for (const [what, pick] of interferences) {
        k = (k + pick) % trace.length;
        // The mark that the run was cut off moves with the run's end.
        if (trace.kindAt(k) === 'run-stopped') k--;
        const changed = interfere(sketch, trace, k, what);
        if (!changed) continue;
        const next = play(changed).trace;
        const past = (of) => Array.from({ length: k + 1 }, (_, step) => of.fact(step));
        expect(past(next)).toEqual(past(trace));
        expect(picture(next, k)).toEqual(picture(trace, k));
        const { status } = new Frame(trace, k);
        if (what === 'crash' && status === 'running') expect(next.kindAt(k + 1)).toBe('failed');
        [sketch, trace] = [changed, next];
      }
    },
  );
  fc.assert(property, { numRuns: Number(process.env.FAULT_RUNS ?? 80), seed: 4 });
});
