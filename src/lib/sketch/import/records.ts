import { setField } from '../../data/plain';
import { isObject } from '../schema';
import type { InputRecord, SketchInput } from '../types';
import { arriveAt, arriveEvery, dealBy, dealInTurn } from './arrival';
import { BadCell, convert, findColumn } from './columns';
import { setAt, valueAt } from './nested';
import { plan, type Plan } from './plan';
import { timeReader } from './times';
import type { Findings, Progress, Reading, ReadOptions, Table } from './types';

function valueOf(table: Table, row: number, { columns, cell, decimals, time }: Plan): unknown {
  const written = table.values?.[row];
  if (table.values && !isObject(written) && !time) return written;
  const value: Record<string, unknown> = {};
  for (let i = 0; i < columns.length; i++) {
    const { name, type, path } = columns[i];
    if (path && type === 'json') continue;
    const original = table.values && valueAt(written, table.paths?.[i] ?? [table.names[i]]);
    if (path && type === 'skip')
      delete (valueAt(value, path.slice(0, -1)) as Record<string, unknown> | undefined)?.[path.at(-1)!];
    if (type === 'skip' || (table.values && original === undefined && type !== 'time')) continue;
    let field = original;
    if (type === 'time') field = time!.read(row);
    else if (type !== 'json' && original !== null)
      field = convert(
        (type === 'text' && table.text?.(row, i)) || cell(row, i),
        columns[i],
        decimals.get(i) ?? 'point',
      );
    if (field instanceof BadCell) return field;
    if (path) setAt(value, path, field);
    else setField(value, name, field);
  }
  return value;
}

/** Gives the columns their types, and the records their arrivals and partitions. */
export function toRecords(
  table: Table,
  options: ReadOptions,
  findings: Findings,
  progress: Progress,
): Pick<Reading, 'input' | 'lines' | 'columns' | 'time' | 'decimal'> {
  const chosen = plan(table, options, findings);
  const { columns, time } = chosen;
  const names = columns.map(({ name }) => name);
  const arrivalColumn = options.arrival === undefined ? undefined : findColumn(options.arrival, names);
  const byEventTime = arrivalColumn === time?.summary.column;
  const { zone, dateOrder, year } = options;
  const arrival =
    arrivalColumn === undefined
      ? undefined
      : byEventTime
        ? time
        : timeReader(table, arrivalColumn, { zone, dateOrder, year }, { ...findings, notes: [], advice: [] });

  const records: InputRecord[] = [];
  const rows: number[] = [];
  const arrivals: number[] = [];
  for (let row = 0; row < table.lines.length; row++) {
    // This comes first, as a nested time is changed in place.
    const at = arrival?.read(row);
    const value = valueOf(table, row, chosen);
    const bad = value instanceof BadCell ? value : at instanceof BadCell ? at : undefined;
    if (bad) {
      findings.badRows.push({ line: table.lines[row], cause: bad.cause });
      continue;
    }
    records.push({ value });
    rows.push(row);
    if (typeof at === 'number') arrivals.push(at);
    progress(row / table.lines.length);
  }

  const input: SketchInput = { records, ...(options.keepOpen && { bounded: false }) };
  if (arrival) arriveAt(records, arrivals, byEventTime);
  else if (options.gap !== undefined) arriveEvery(records, options.gap);
  if (options.partitionBy !== undefined) {
    const column = findColumn(options.partitionBy, names);
    input.partitions = dealBy(
      records,
      rows.map((row) => table.cell(row, column)),
      names[column],
      options.partitions,
    );
  } else if ((options.partitions ?? 1) > 1) input.partitions = dealInTurn(records, options.partitions!);
  const decimal =
    chosen.decimals.size === 0 ? undefined : [...chosen.decimals.values()].includes('comma') ? 'comma' : 'point';
  return { input, lines: rows.map((row) => table.lines[row]), columns, time: time?.summary, decimal };
}
