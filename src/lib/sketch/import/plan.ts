import { importText } from '../../messages';
import { SketchError } from '../error';
import { advise } from './advice';
import { currenciesOf, numberInAmount } from './amounts';
import { findColumn, inferDecimals, inferJsonType, inferType } from './columns';
import { distinctNames } from './header';
import { findTimeColumn, findUnreadTime, most, sampleOf } from './time-column';
import { patternReader } from './time-pattern';
import { timeReader, type TimeReader } from './times';
import type { Column, Decimal, Findings, ReadOptions, Table } from './types';

const SHOWN_TIMES = 4;

export interface Plan {
  columns: Column[];
  /** A cell, without its currency if it is read as a number. */
  cell: Table['cell'];
  decimals: Map<number, Decimal>;
  time?: TimeReader;
}

function detectTime(
  table: Table,
  named: Table,
  { pattern, unit, names }: ReadOptions,
  findings: Findings,
): number | undefined {
  const parse = pattern ? patternReader(pattern) : undefined;
  const matches = parse
    ? table.names.flatMap((_, i) => (most(sampleOf(table, i), (cell) => !!parse(cell)) ? i : []))
    : [];
  const [matching = -1] = matches;
  if (matching >= 0 && matches.length === 1) return matching;
  const own = findTimeColumn(table);
  const choice = own.column === undefined || names ? findTimeColumn(named) : own;
  const found = matching >= 0 ? matching : (own.column ?? choice.column);
  const others = (matching >= 0 ? matches : choice.others).filter((other) => other !== found).slice(0, SHOWN_TIMES);
  const { notes } = importText;
  if (others.length > 0) {
    const note = notes.otherTimes(
      found === undefined ? undefined : named.names[found],
      others.map((other) => named.names[other]),
    );
    advise(findings, note, { option: 'time', column: others[0] });
  }
  if (choice.birth !== undefined && choice.birth !== found)
    advise(findings, notes.birth(named.names[choice.birth]), { option: 'time', column: choice.birth });
  if (found !== undefined) return found;
  const unread = findUnreadTime(named);
  if (unread >= 0 && pattern) return unread;
  if (pattern || unit) throw new SketchError(importText.noTimeColumn);
  if (unread >= 0) findings.notes.push(importText.notes.unreadTime(named.names[unread], sampleOf(table, unread)[0]));
}

function pointOutAmounts(table: Table, column: number, asNumbers: boolean, findings: Findings): void {
  const cells = sampleOf(table, column);
  if (!most(cells, (cell) => numberInAmount(cell) !== undefined)) return;
  const [name, currencies] = [table.names[column], currenciesOf(cells)];
  if (!asNumbers)
    advise(findings, importText.notes.amounts(name, cells.find(numberInAmount)!), { option: 'types', column });
  if (currencies.length > 1) findings.notes.push(importText.notes.currencies(name, currencies));
}

/** Decides the name and type of each column, and which is the time. */
export function plan(table: Table, options: ReadOptions, findings: Findings): Plan {
  const { names: renamed = [] } = options;
  const width = table.names.length - (table.paths?.filter(Boolean).length ?? 0);
  if (renamed.length > width) throw new SketchError(importText.tooManyNames(renamed.length, width));
  const names =
    table.values && renamed.length === 0
      ? table.names
      : distinctNames(table.names.map((name, i) => renamed[i] || name));
  const named = { ...table, names };
  const given = new Map(options.types?.map(([ref, type]) => [findColumn(ref, names), type]));
  const found = options.time === undefined ? detectTime(table, named, options, findings) : undefined;
  const timeColumn =
    options.time == null ? (given.has(found ?? -1) ? undefined : found) : findColumn(options.time, names);
  const columns = names.map((name, i): Column => {
    const path = table.paths?.[i]?.with(0, names[table.names.indexOf(table.paths[i][0])]);
    if (path) return { name, type: i === timeColumn ? 'time' : (given.get(i) ?? 'json'), path };
    if (i === timeColumn) return { name, type: 'time' };
    return {
      name,
      type: given.get(i) ?? (table.values ? inferJsonType(table, i, findings) : inferType(named, i, findings)),
    };
  });
  const numeric = columns.flatMap(({ type }, i) => (type === 'number' ? i : []));
  for (const [i, { type }] of columns.entries())
    if (type === 'number' ? given.has(i) : !given.has(i)) pointOutAmounts(named, i, type === 'number', findings);
  const amounts = new Set(numeric.filter((i) => given.has(i)));
  const cell: Table['cell'] = (row, i) => (amounts.has(i) && numberInAmount(table.cell(row, i))) || table.cell(row, i);
  const { decimal } = options;
  return {
    cell,
    columns,
    decimals: decimal
      ? new Map(numeric.map((i) => [i, decimal]))
      : inferDecimals({ ...table, cell }, numeric, options.delimiter, findings),
    time: timeColumn === undefined ? undefined : timeReader(named, timeColumn, options, findings),
  };
}
