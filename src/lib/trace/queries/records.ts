import { isFiniteTime } from '../../data/time';
import type { Frame } from '../frame';
import { countBelow, countUpTo } from '../search';
import { Series } from '../series';
import type { OperatorInfo, TimeDomain } from '../tables';
import type { Trace } from '../trace';

/** The records that reach an operator in the whole run (`read` for a source, else `received`), sorted by time. */
export interface RecordAxis {
  steps: Int32Array;
  times: Float64Array;
}

export function recordsByOperator(trace: Trace): Series {
  const operatorAt = (step: number): number => trace.subtasks[trace.columns.subtask[step]].operator;
  return trace.index(recordsByOperator, () => new Series(trace.stepsOf('read', 'received'), operatorAt));
}

/** An operator as each job up to its own has had it, oldest first. A restart from a savepoint makes a new job. */
export function generationsOf(trace: Trace, operator: number): OperatorInfo[] {
  return trace.index(`generations ${operator}`, () => {
    const { id, kind, keyed, deployment } = trace.operators[operator];
    const isEarlier = (other: OperatorInfo): boolean =>
      other.deployment < deployment && other.id === id && other.kind === kind && other.keyed === keyed;
    return [...trace.operators.filter(isEarlier), trace.operators[operator]];
  });
}

/** The steps at which records reach an operator, in its own job and in earlier ones. */
export function recordsOf(trace: Trace, operator: number): Int32Array {
  return trace.index(`records of ${operator}`, () => {
    const each = generationsOf(trace, operator).map(({ index }) => recordsByOperator(trace).of(index));
    return each.length === 1 ? each[0] : Int32Array.from(each.flatMap((steps) => Array.from(steps)));
  });
}

/** In event time, records with no usable timestamp are left out. */
export function recordAxis(trace: Trace, operator: number, domain: TimeDomain): RecordAxis {
  return trace.index(`record axis ${operator} ${domain}`, () => {
    const all = recordsOf(trace, operator);
    if (domain === 'processing') {
      return { steps: all, times: Float64Array.from(all, (step) => trace.clockStart + trace.timeAt(step)) };
    }
    const timestamps = trace.column('received', 'timestamp');
    // A plain array sorts nearly ordered data far faster than a typed one.
    const stamped = Array.from(all).filter((step) => isFiniteTime(timestamps[step]));
    const steps = Int32Array.from(stamped.sort((a, b) => timestamps[a] - timestamps[b]));
    return { steps, times: Float64Array.from(steps, (step) => timestamps[step]) };
  });
}

/** The steps of the records between two times (both included) that an operator has had so far, in any attempt. */
export function recordsBetween(
  frame: Frame,
  operator: number,
  domain: TimeDomain,
  from: number,
  to: number,
): Int32Array {
  const { steps, times } = recordAxis(frame.trace, operator, domain);
  return steps.subarray(countBelow(times, from), countUpTo(times, to)).filter((step) => step <= frame.step);
}
