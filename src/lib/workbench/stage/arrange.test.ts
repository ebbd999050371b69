import { expect, test } from 'vitest';
import { arrange, PANE_NAMES, underEditor } from './arrange';

const panesOf = (rows) => rows.map(({ panes }) => panes);

test('every choice of views shows each once, at most three in a row', () => {
  for (let bits = 0; bits < 2 ** PANE_NAMES.length; bits++) {
    const open = PANE_NAMES.filter((_, place) => bits & (1 << place));
    const rows = arrange(open);
    expect(rows.flatMap(({ panes }) => panes).sort()).toEqual(open.toSorted());
    expect(rows.filter(({ panes }) => panes.length > 3 || panes.length === 0)).toEqual([]);
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
  }
});

test('the featured picture comes first, with a row to itself and the most height', () => {
  const rows = arrange(['dataflow', 'checkpoints', 'output'], ['checkpoints', 'dataflow']);
  expect(panesOf(rows)).toEqual([['checkpoints'], ['dataflow', 'output']]);
  expect(rows[0].weight).toBeGreaterThan(rows[1].weight);
});

test('the view that a link is about gets more height, and nothing changes places', () => {
  const [before, after] = [undefined, 'outside' as const].map((lead) =>
    arrange(['dataflow', 'outside'], ['dataflow', 'outside'], lead),
  );
  expect(panesOf(after)).toEqual(panesOf(before));
  expect(after[1].weight).toBeGreaterThan(before[1].weight);
});

test('opening Why? in a lesson takes nothing from the editor', () => {
  for (const open of [
    ['timeline', 'output'],
    ['timeline', 'input', 'output'],
  ] as const) {
    expect(underEditor([...open, 'why'], true)).toBe(underEditor(open, true));
  }
  expect(underEditor(['timeline', 'output', 'why'], false)).toBe('why');
});
