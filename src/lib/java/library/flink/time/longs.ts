import * as api from '../../../../api';
import { isFiniteTime, MAX_TIME, MIN_TIME, NEAR_THE_END } from '../../../../data/time';
import { flinkText } from '../../../../messages/en/java/flink';
import { boxLong, NotSimulated, type Long } from '../../../core';

export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;

/** The distance between two numbers near the ends of time. */
const STEP = 1024;

/**
 * The engine counts time in numbers, and Java in longs. Near the ends, as for `Long.MAX_VALUE - 1`, each number stands
 * for one long, so that such times keep their order and come back as they were.
 */
export function toLong(time: number): bigint {
  if (isFiniteTime(time)) return BigInt(time);
  return time < 0
    ? MIN_LONG + BigInt(Math.max(0, time - MIN_TIME) / STEP)
    : MAX_LONG - BigInt(Math.max(0, MAX_TIME - time) / STEP);
}

export function toTime(long: bigint): number {
  const time = Number(long);
  if (isFiniteTime(time)) return time;
  const distance = Number(time < 0 ? long - MIN_LONG : MAX_LONG - long);
  return Math.sign(time) * Math.max(NEAR_THE_END, MAX_TIME - distance * STEP);
}

/** A time that the job may read back, such as that of a record or a timer. */
export function toTimestamp(long: bigint): number {
  const time = toTime(long);
  if (Number.isSafeInteger(time) || toLong(time) === long) return time;
  throw new NotSimulated(flinkText.hugeTimestamp(long));
}

export function boxedTime(time: number | null): Long | null {
  return time === null ? null : boxLong(toLong(time));
}

/** A Duration, a Time of Flink 1, or ms. */
export type Span = bigint | { toMillis(): bigint } | { toMilliseconds(): bigint };

export function millisOf(span: Span): number {
  return Number(typeof span === 'bigint' ? span : 'toMilliseconds' in span ? span.toMilliseconds() : span.toMillis());
}

export function durationOf(span: Span | number): api.Duration {
  return api.Duration.ofMillis(typeof span === 'number' ? span : millisOf(span));
}
