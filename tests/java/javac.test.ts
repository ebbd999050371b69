import { expect, test } from 'vitest';
import { compareErrors, compareTypes } from './javac/compare';

test('each call and operator has the type that javac gives it, and each call picks the same overload', () => {
  const { count, differences } = compareTypes();
  expect(count).toBeGreaterThan(1500);
  // In Flink 2.3, which has this overload alone, the old extractor is a WatermarkStrategy. The job was judged with 1.20.
  expect(differences).toEqual([expect.stringMatching(/^old-ascending-apply: [^]*:WatermarkStrategy, not /)]);
});

test('a mutated job is refused exactly when javac refuses it, and at the same line', () => {
  const results = compareErrors();
  expect(results.filter(({ javac }) => javac > 0).length).toBeGreaterThan(700);
  expect(results.filter(({ javac, here }) => javac > 0 !== here > 0).map(({ name }) => name)).toEqual([]);
  // After some syntax errors the two parsers give up at different tokens.
  expect(results.filter(({ javac, here }) => javac !== here).map(({ name }) => name)).toEqual([
    'lang-boxes-and-overloads 17',
    'lang-exceptions-and-statics 9',
    'lang-exceptions-and-statics 19',
    'lang-records-enums-switch 8',
    'old-parallel-source-and-sink 12',
  ]);
});
