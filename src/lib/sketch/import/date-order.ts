import { importText } from '../../messages';
import { hasOpenOrder, readDate } from './dates';
import type { DateOrder, Findings, Table } from './types';

const YEAR_MAY_LEAD = /^\d\d([-/])\d\d\1\d\d(?!\d)/;

/** How far apart the dates lie in this order; Infinity if most are no dates in it. */
function spanOf(cells: string[], order: DateOrder): number {
  const walls = cells.flatMap((cell) => readDate(cell, order)?.wall ?? []);
  if (walls.length <= cells.length * 0.9) return Infinity;
  return walls.reduce((a, b) => Math.max(a, b)) - walls.reduce((a, b) => Math.min(a, b));
}

/**
 * Which part of a date comes first: any date with a part above 12 settles day or month. 24/03/15 may also start with
 * its year, as Spark and Hadoop write it. That is asked in a log, and where it brings the dates closer together.
 */
export function findOrder(table: Table, column: number, isLog: boolean, findings: Findings): DateOrder | undefined {
  let [dayFirst, monthFirst, open, first] = [0, 0, -1, -1];
  for (let row = 0; row < table.lines.length && dayFirst + monthFirst < 100; row++) {
    const cell = table.cell(row, column);
    if (!hasOpenOrder(cell)) continue;
    if (first < 0) first = row;
    const [dmy, mdy] = [readDate(cell, 'dmy'), readDate(cell, 'mdy')];
    if (dmy && !mdy) dayFirst++;
    else if (mdy && !dmy) monthFirst++;
    else if (open < 0 && dmy?.wall !== mdy?.wall) open = row;
  }
  if (first < 0) return undefined;
  const likely = monthFirst > dayFirst ? 'mdy' : 'dmy';
  const settled = dayFirst + monthFirst > 0 || open < 0;
  const row = settled ? first : open;
  const cell = table.cell(row, column);
  const orders: DateOrder[] = settled ? [likely] : ['dmy', 'mdy'];
  if (YEAR_MAY_LEAD.test(cell)) {
    const step = Math.ceil(table.lines.length / 1000);
    const cells = table.lines.flatMap((_, i) => (i % step === 0 ? table.cell(i, column) : [])).filter(hasOpenOrder);
    const [byYear, other] = [spanOf(cells, 'ymd'), spanOf(cells, likely)];
    if (byYear < Infinity && (!settled || byYear < other || (isLog && byYear === other))) orders.push('ymd');
  }
  const { questions } = importText;
  const choices = orders.flatMap((value) => {
    const date = readDate(cell, value);
    return date ? { value, wall: date.wall, label: questions.first[value](questions.longDate(date.wall)) } : [];
  });
  if (choices.some(({ wall }) => wall !== choices[0].wall))
    findings.questions.push({
      option: 'dateOrder',
      text: (orders.includes('ymd') ? questions.partOrder : questions.dateOrder)(table.lines[row], cell),
      choices: choices.map(({ value, label }) => ({ value, label })),
    });
  return likely;
}
