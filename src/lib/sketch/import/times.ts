import { importText } from '../../messages';
import { BadCell } from './columns';
import { dateReader } from './date-reader';
import { isMissing, isNumeric, readNumber } from './numbers';
import { epochUnit, isCompactDate, medianOf, most, sampleOf, unitInName } from './time-column';
import type { Findings, ReadOptions, Table, TimeSummary, TimeUnit } from './types';
import { zoneOffsets } from './zones';

const MS_IN: Record<TimeUnit, number> = { s: 1000, ms: 1, us: 1e-3, ns: 1e-6, days: 86_400_000 };
/** The day on which spreadsheets put 1 January 1970. */
const SPREADSHEET_EPOCH = 25_569;
const LAST_DATE = 8.64e15;

export interface TimeReader {
  summary: TimeSummary;
  read(row: number): number | BadCell;
}

type CellReader = { summary: TimeSummary; read(cell: string, row: number): number | BadCell | undefined };

function numberReader(table: Table, column: number, options: ReadOptions, findings: Findings): CellReader {
  const name = table.names[column];
  const sample = sampleOf(table, column);
  const median = medianOf(sample);
  const epoch = epochUnit(median);
  const maybeDays = median > SPREADSHEET_EPOCH && median < 2 * SPREADSHEET_EPOCH;
  const doubtful = sample.find((cell) => /[.,]\d*[1-9]/.test(cell) || (maybeDays && /date/i.test(name)));
  let unit = options.unit ?? epoch ?? unitInName(name);
  if (!unit && doubtful) {
    const units: TimeUnit[] = maybeDays ? ['days', 's', 'ms'] : ['s', 'ms'];
    const line = table.lines.find((_, row) => table.cell(row, column) === doubtful)!;
    const choices = units.map((value) => ({ value, label: importText.units[value] }));
    findings.questions.push({ option: 'unit', text: importText.questions.unit(line, doubtful), choices });
    unit = units[0];
  }
  const chosen = unit ?? 'ms';
  findings.notes.push(chosen === 'ms' ? importText.notes.time(name) : importText.notes.unit(name, chosen));
  const offsetAt = zoneOffsets(options.zone ?? 'UTC');
  const read = (cell: string): number | BadCell | undefined => {
    const asPoint = readNumber(cell, options.decimal ?? 'point');
    const value = Number.isNaN(asPoint) ? readNumber(cell, 'comma') : asPoint;
    if (Number.isNaN(value)) return undefined;
    if (epoch && ((epochUnit(value) ?? epoch) !== epoch || value > median * 5))
      return new BadCell(importText.row.scale(name, cell, epoch));
    if (chosen === 'days') {
      const wall = Math.round((value - SPREADSHEET_EPOCH) * MS_IN.days);
      return Math.abs(wall) < LAST_DATE / 2 ? wall - offsetAt(wall) : undefined;
    }
    // Cutting digits off is exact, where dividing a rounded number is not.
    if (MS_IN[chosen] < 1 && /^\d+$/.test(cell)) return Number(cell.slice(0, chosen === 'us' ? -3 : -6));
    return Math.round(value * MS_IN[chosen]);
  };
  return { summary: { column, unit: chosen }, read };
}

/** Reads a column of numbers or dates as ms. */
export function timeReader(table: Table, column: number, options: ReadOptions, findings: Findings): TimeReader {
  const name = table.names[column];
  const sample = sampleOf(table, column);
  const numeric = !options.pattern && most(sample, isNumeric) && (options.unit || !sample.every(isCompactDate));
  const { summary, read } = (numeric ? numberReader : dateReader)(table, column, options, findings);
  return {
    summary,
    read(row) {
      const cell = table.cell(row, column);
      const time = read(cell, row);
      if (time instanceof BadCell || (time !== undefined && Math.abs(time) <= LAST_DATE)) return time;
      return new BadCell(isMissing(cell) ? importText.row.noTime(name) : importText.row.time(name, cell));
    },
  };
}
