import { recordLabel, shortValue, timeIn } from '../../explain';
import type { Trace } from '../../trace';
import { wordingsFor } from '../shared/brief';
import { lateTimestamp } from './feed';

/**
 * Ways to write a record in a narrow list, longest first. `lateRead` is the `read` of a record that came too late, or
 * -1. Its timestamp is then the reason, and stays whatever else goes.
 */
export function shortWordings(trace: Trace, value: unknown, lateRead: number): string[] {
  const timestamp = lateRead < 0 ? null : lateTimestamp(trace, lateRead);
  if (timestamp === null) return wordingsFor(value, undefined);
  const time = timeIn(trace, timestamp);
  const isTime = (part: unknown): boolean => part === timestamp || part === timestamp / 1000;
  const parts = typeof value === 'object' && value !== null ? Object.values(value) : [value];
  const rest = parts.filter((part) => !isTime(part)).map((part) => shortValue(part, 60));
  return [[time, ...rest].join(', '), `${time}, ${recordLabel(value, { timestamp })}`, time];
}
