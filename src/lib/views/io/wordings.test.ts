import { expect, test } from 'vitest';
import { late } from '../../../../tests/views/time-jobs';
import { traceOf } from '../../../../tests/views/traces';
import { shortWordings } from './wordings';

test('a dropped record keeps its timestamp, however short it is written', () => {
  const trace = traceOf(late);
  const { value, step } = trace.facts('read').at(-1)!;
  expect(shortWordings(trace, value, step)).toEqual(['23 s, a, 7', '23 s, 7', '23 s']);
  expect(shortWordings(trace, value, -1).at(-1)).toBe('a, 7');
});
