/** Java's Long.MIN_VALUE and Long.MAX_VALUE, as near as a JavaScript number gets. */
export const MIN_TIME = -(2 ** 63);
export const MAX_TIME = 2 ** 63;

/** Stands for a record with no timestamp, where a column of numbers has no room for null. */
export const NO_TIMESTAMP = NaN;

/** From here on, a time stands for one like `Long.MAX_VALUE - 1`, which no picture can place. */
export const NEAR_THE_END = 2 ** 63 - 2 ** 60;

export function isFiniteTime(time: number): boolean {
  return Math.abs(time) < NEAR_THE_END;
}
