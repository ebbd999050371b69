import { describe, expect, test } from 'vitest';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { parseSketch } from '../../src/lib/sketch';
import { bySink, loadCases } from './cases';

const inAnyOrder = (rows) => rows.map((row) => JSON.stringify(row)).sort();

describe.each([true, false])('as recorded from Flink, with trace: %s', (trace) => {
  test.each(loadCases())('$name', ({ sketch, printed, anyOrder, exit, outside }) => {
    const result = runSketch(parseSketch(sketch), { trace });
    expect(result.exit, result.problem?.message).toBe(exit);
    const lines = result.printed.map(({ text }) => text);
    expect(bySink(lines, anyOrder)).toEqual(bySink(printed, anyOrder));
    for (const [name, rows] of Object.entries(outside ?? {})) {
      const held = result.outside.find((system) => system.name === name)?.rows ?? [];
      expect(inAnyOrder(held)).toEqual(inAnyOrder(rows));
    }
  });
});
