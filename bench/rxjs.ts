import { from, groupBy, mergeMap, reduce } from 'rxjs';

import { WINDOW_MS, type Reading } from './workloads';

export function sumWithRxjs(readings: Reading[]): number[] {
  const sums: number[] = [];
  from(readings)
    .pipe(
      groupBy(({ key, time }) => `${key} ${Math.floor(time / WINDOW_MS)}`),
      mergeMap((group) => group.pipe(reduce((sum, { value }) => sum + value, 0))),
    )
    .subscribe((sum) => sums.push(sum));
  return sums;
}
