// Each job was compiled by javac 17 and run on the Flink that it names, with real files. `outside` is what its finished files held.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { run } from './jobs';

const cases = readFileSync(new URL('recorded.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** Lines with the same prefix keep their order, and different prefixes may interleave. */
const prefixOf = (line) => /^(\S*> )?/.exec(line)[0];
const byPrefix = (lines) => lines.toSorted((a, b) => prefixOf(a).localeCompare(prefixOf(b)));

it.each(cases)('$name does what it does on Flink $flink', ({ code, files = {}, anyOrder, ...expected }) => {
  const inputs = Object.entries(files).map(([name, lines]) => [
    name,
    { records: lines.map((value) => ({ at: 0, value })) },
  ]);
  const { lines, rows, exit, problem } = run(code, { inputs: Object.fromEntries(inputs) });
  expect(exit, problem?.message).toBe(expected.exit);
  const ordered = anyOrder ? (all) => all.toSorted() : byPrefix;
  expect(ordered(lines)).toEqual(ordered(expected.printed));
  if (expected.outside) expect(rows).toEqual(expected.outside);
  if (!expected.error) return;
  expect(problem.line).toBe(expected.line);
  expect(problem.message).toContain(expected.error);
});
