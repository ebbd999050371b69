/** A number in the results that ends up other than it would without faults. */
export interface ChangedTotal {
  expected: string;
  actual: string;
  isTooHigh: boolean;
}

const NUMBER = /(?<![\w.])-?\d+(?:\.\d+)?(?![\w.]*\w)/g;

/** A row once for each number in it, the last first, with that number left out. Rows alike in the rest form a series. */
function seriesOf(row: string): { series: string; value: number }[] {
  return [...row.matchAll(NUMBER)].reverse().map(({ 0: digits, index }) => ({
    series: `${row.slice(0, index)}\0${row.slice(index + digits.length)}`,
    value: Number(digits),
  }));
}

function lastOfEachSeries(rows: string[]): Map<string, { row: string; value: number }> {
  return new Map(rows.flatMap((row) => seriesOf(row).map(({ series, value }) => [series, { row, value }] as const)));
}

/** The totals behind the `unexpected` rows, and a test for whether a row is only a step on the way to one of them. */
export function changedTotals(
  actual: string[],
  expected: string[],
  unexpected: string[],
): { totals: ChangedTotal[]; explains: (row: string) => boolean } {
  const changed = new Map<string, ChangedTotal>();
  const [got, wanted] = [actual, expected].map((rows) => lastOfEachSeries(unexpected.length > 0 ? rows : []));
  for (const row of unexpected) {
    const series = seriesOf(row).find((each) => wanted.has(each.series))?.series;
    if (series === undefined) continue;
    const [mine, right] = [got.get(series)!, wanted.get(series)!];
    if (mine.value === right.value) continue;
    changed.set(series, { expected: right.row, actual: mine.row, isTooHigh: mine.value > right.value });
  }
  return { totals: [...changed.values()], explains: (row) => seriesOf(row).some(({ series }) => changed.has(series)) };
}
