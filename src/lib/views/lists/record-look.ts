import { recordLabel } from '../../explain';
import type { Trace } from '../../trace';
import { keyClass } from '../../ui/colors';

const LOOK_AHEAD = 24;

/** The key that the record of a `read` is first given; -1 if it gets none. What it causes follows it directly. */
export function keyAhead(trace: Trace, read: number): number {
  const { cause, key } = trace.columns;
  const descendants = new Set([read]);
  for (let step = read + 1; step < Math.min(trace.length, read + LOOK_AHEAD); step++) {
    if (!descendants.has(cause[step])) continue;
    if (key[step] >= 0) return key[step];
    descendants.add(step);
  }
  return -1;
}

/** The class of an input record's key; `read` is -1 if the run never reads it. */
export const inputHue = (trace: Trace, read: number): string => (read < 0 ? '' : keyClass(keyAhead(trace, read)));

/** A tape's label and colour for an input record. */
export function inputLook(trace: Trace, value: unknown, read: number): { label: string; hue?: string } {
  if (read < 0) return { label: recordLabel(value, {}, 3) };
  const key = keyAhead(trace, read);
  const shown = { key: key < 0 ? undefined : trace.key(key), timestamp: trace.column('read', 'timestamp')[read] };
  return { label: recordLabel(value, shown, 3), hue: keyClass(key) };
}
