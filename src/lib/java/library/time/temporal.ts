import type { ChronoUnit } from './units';

export interface Temporal {
  nanosUntil(end: Temporal): bigint;
  until(end: Temporal, unit?: ChronoUnit): unknown;
  plus(count: bigint, unit: ChronoUnit): Temporal;
}
