import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diffLines } from './diff';
import { importEdit, smallestEdit } from './edits';
import { tokenLines } from './tokens';

const code = fc.string({ unit: fc.constantFrom('a', 'B', '1', ' ', '\n', "'", '`', '/', '*', '\\', '😀', '😁') });
const apply = (text, { start, end, text: added }) => text.slice(0, start) + added + text.slice(end);
const textOf = (tokens) => tokens.map(({ text }) => text).join('');
const check = (property) => fc.assert(property, { seed: 1, numRuns: 500 });

it('finds an edit that gives the new text and splits no character', () => {
  check(
    fc.property(code, code, (before, after) => {
      const edit = smallestEdit(before, after);
      expect(apply(before, edit)).toBe(after);
      expect(edit.text.isWellFormed() && before.slice(edit.start, edit.end).isWellFormed()).toBe(true);
    }),
  );
  expect(smallestEdit('sum(1)', 'sum(22)')).toEqual({ start: 4, end: 5, text: '22' });
});

it('colours code without changing a character of it', () => {
  check(fc.property(code, (text) => tokenLines(text).map(textOf).join('\n') === text));
  const kinds = tokenLines("new Map('// no', r.type, 5); // yes")[0].filter(({ kind }) => kind !== 'plain');
  expect(kinds.map(({ kind }) => kind)).toEqual(['keyword', 'type', 'string', 'number', 'comment']);
});

it('colours Java by its own words and quotes', () => {
  check(fc.property(code, (text) => tokenLines(`"""${text}`, 'java').map(textOf).join('\n') === `"""${text}`));
  const lines = tokenLines('@Override long type = 5L; var s = """\n  int " 1""";', 'java');
  expect(lines.map((line) => line.flatMap(({ kind }) => (kind === 'plain' ? [] : kind)))).toEqual([
    ['keyword', 'keyword', 'number', 'keyword', 'string'],
    ['string'],
  ]);
});

it.each([
  ["import { A } from 'flink';", "import { B, A } from 'flink';"],
  ['import {A} from "flink"', 'import {B, A} from "flink"'],
  ["import {\n  A, // why\n} from 'flink';", "import {\n  B,\n  A, // why\n} from 'flink';"],
  ["import {} from 'flink';", "import { B } from 'flink';"],
  ["import type { A } from 'flink';", "import { B } from 'flink';\nimport type { A } from 'flink';"],
])('adds an import to %j', (before, after) => expect(apply(before, importEdit(before, 'B'))).toBe(after));

it('lists the lines of a diff in reading order', () => {
  const lines = diffLines('a\r\nb \r\nc\r\n', 'a\nb\nx\ny').map(
    ({ change, line, tokens }) => `${change} ${line} ${textOf(tokens)}`,
  );
  expect(lines).toEqual(['same 1 a', 'same 2 b', 'removed 3 c', 'added 3 x', 'added 4 y']);
});
