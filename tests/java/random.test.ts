import { expect, test } from 'vitest';
import { printedHere } from './random/here';
import { randomProgram, themeOf } from './random/program';
import { digest, PROGRAMS, readRecording, TESTED } from './random/recorded';

const { sources, outputs } = readRecording();

test('the answers were recorded for these programs (if not: npm run java:random -- record)', () => {
  expect(digest(Array.from({ length: PROGRAMS }, (_, seed) => randomProgram(seed)).join(''))).toBe(sources);
}, 60_000);

test.each(Array.from({ length: TESTED }, (_, seed) => [seed, themeOf(seed)] as const))(
  'random program %i, on %s, prints what it prints under java',
  (seed) => expect(printedHere(randomProgram(seed))).toBe(outputs[seed]),
);
