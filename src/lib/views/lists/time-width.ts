import { clockAt } from '../../explain';
import type { Trace } from '../../trace';

/** The most characters that a sample of the run's times take, so that a column of them lines up. */
export function timeWidth(trace: Trace): number {
  return trace.index(timeWidth, () => {
    const end = trace.timeAt(trace.lastStep);
    const samples = Array.from({ length: 64 }, (_, i) => trace.timeAt(Math.floor((trace.lastStep * i) / 64)));
    return Math.max(...[...samples, end].map((at) => clockAt(trace, at).length));
  });
}
