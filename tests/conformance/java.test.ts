import { beforeAll, describe, expect, test } from 'vitest';
import { loadJava } from '../../src/lib/runner/java/node';
import { runSketch } from '../../src/lib/runner/run-sketch';
import { parseSketch } from '../../src/lib/sketch';
import { bySink, loadCases } from './cases';

beforeAll(loadJava);

describe.each([true, false])('Java, as recorded from Flink, with trace: %s', (trace) => {
  test.each(loadCases(['java', 'java-flink']))('$name', ({ sketch, printed, anyOrder, exit, error, line }) => {
    const result = runSketch(parseSketch(sketch), { trace });
    expect(result.exit, `line ${result.problem?.line}: ${result.problem?.message}`).toBe(exit);
    const lines = result.printed.flatMap(({ text }) => text.split('\n'));
    expect(bySink(lines, anyOrder)).toEqual(bySink(printed, anyOrder));
    if (error === 'javac') expect(result.problem.kind).toBe('syntax');
    else if (error) expect(result.problem.message).toContain(error);
    if (line) expect(result.problem.line, result.problem.message).toBe(line);
  });
});
