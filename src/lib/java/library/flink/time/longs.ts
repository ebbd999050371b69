import * as api from '../../../../api';
import { MAX_TIME, MIN_TIME } from '../../../../data/time';
import { flinkText } from '../../../../messages/en/java/flink';
import { boxLong, NotSimulated, type Long } from '../../../core';

export const MIN_LONG = -(2n ** 63n);
export const MAX_LONG = 2n ** 63n - 1n;

/** The engine counts time in numbers, and Java in longs. */
export function toLong(time: number): bigint {
  return time <= MIN_TIME ? MIN_LONG : time >= MAX_TIME ? MAX_LONG : BigInt(time);
}

export function toTime(long: bigint): number {
  return Number(long);
}

/** A record's timestamp, which the job may read back. */
export function toTimestamp(long: bigint): number {
  const time = Number(long);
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
