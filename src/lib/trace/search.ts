/** How many of the ascending `values`, between the indexes `from` and `to`, are at most `limit`, plus `from`. */
export function countUpTo(values: ArrayLike<number>, limit: number, from = 0, to = values.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] <= limit) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** The same for those below `limit`. */
export function countBelow(values: ArrayLike<number>, limit: number, from = 0, to = values.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (values[middle] < limit) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** Part of a list that may be too long to show. */
export interface Page<T> {
  items: T[];
  total: number;
}

/** The `limit` items with the lowest scores, lowest first, without sorting them all. */
export function lowest(items: readonly number[], limit: number, score: (item: number) => number): number[] {
  const kept: number[] = [];
  const scores: number[] = [];
  for (const item of items) {
    const value = score(item);
    if (kept.length >= limit && !(value < scores[limit - 1])) continue;
    const place = countUpTo(scores, value);
    kept.splice(place, 0, item);
    scores.splice(place, 0, value);
    if (kept.length > limit) kept.length = scores.length = limit;
  }
  return kept;
}
