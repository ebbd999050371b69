import { isIdName } from './columns';
import { isClock, isDate, readDate } from './dates';
import { isMissing, isNumeric, readNumber } from './numbers';
import type { Table, TimeUnit } from './types';

const SAMPLE = 200;
const TIME_NAME =
  /(?:^|[^a-z])(?:time|timestamp|datetime|date|ts|t|at|epoch|when|zeit|datum|fecha)(?:$|[^a-z])|(?:time|stamp|stempel)$|时间|日期/;
const SPAN_NAME = /response|elapsed|duration|latency|wait|taken|spent|total|[ur]p?time|lifetime|overtime/;
const ARRIVAL_NAME = /arriv|ingest|receiv|process|updat/;

const BIRTH_NAME = /birth|(?:^|[^a-z])(?:dob|born|bday)(?:$|[^a-z])|geburt|nacimiento|生日|出生/;
const LOAD_NAME = /(?:^|[^a-z])(?:load|loaded|etl|export|exported|import|imported|sync|synced)(?:$|[^a-z])/;
const BARE_NAME = /^@?(?:ts|time|timestamp|datetime)$/i;
const YEAR = 365 * 86_400_000;

const words = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();

export const isTimeName = (name: string): boolean => TIME_NAME.test(words(name));

export function sampleOf(table: Table, column: number): string[] {
  const cells = table.lines.slice(0, SAMPLE).map((_, row) => table.cell(row, column));
  return cells.filter((cell) => !isMissing(cell));
}

export function most(cells: string[], holds: (cell: string) => boolean): boolean {
  return cells.length > 0 && cells.filter(holds).length >= cells.length / 2;
}

export function medianOf(cells: string[]): number {
  const numbers = cells.map((cell) => readNumber(cell, 'point') || readNumber(cell, 'comma')).filter(Number.isFinite);
  return numbers.sort((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/** The unit in which this number is a date between 1990 and 2040. */
export function epochUnit(value: number): TimeUnit | undefined {
  return (['s', 'ms', 'us', 'ns'] as const).find((_, i) => value >= 6.3e8 * 1000 ** i && value < 2.21e9 * 1000 ** i);
}

export function unitInName(name: string): TimeUnit | undefined {
  return /(?:^|[^a-z])(?:s|secs?|seconds)\)?$/.test(words(name)) ? 's' : undefined;
}

/** Such as 20240115 or 20240115090001. */
export function isCompactDate(cell: string): boolean {
  return /^\d{8}(\d{6})?$/.test(cell) && readDate(cell, 'dmy') !== undefined;
}

function isRising(cells: string[]): boolean {
  const rises = cells.filter((cell, i) => i > 0 && Number(cell) >= Number(cells[i - 1])).length;
  return cells.length > 2 && rises >= (cells.length - 1) * 0.6;
}

/** How much a column looks like the event time; 0 if not at all. */
function likeness(table: Table, column: number): number {
  const name = table.paths?.[column]?.at(-1) ?? table.names[column];
  const cells = sampleOf(table, column);
  if (cells.length < Math.min(table.lines.length, SAMPLE) * 0.6) return 0;
  const named = TIME_NAME.test(words(name)) && !SPAN_NAME.test(words(name).replace(/_/g, ' '));
  const bonus = (named ? 2 : 0) + (/event/i.test(name) ? 1 : 0) - (ARRIVAL_NAME.test(words(name)) ? 1.5 : 0);
  // A date beats the time of day beside it, which is then read with it.
  if (most(cells, isDate)) return bonus + (most(cells, isClock) ? 3 : 5);
  if (!most(cells, isNumeric) || isIdName(name)) return 0;
  const unit = epochUnit(medianOf(cells));
  if (named) return bonus + (unit || most(cells, isCompactDate) ? 5 : 0.6);
  // Canal's time of the change in the database.
  if (name === 'es' && unit) return 4;
  if (table.header !== false) return 0;
  // Without a name to go by, longer numbers may as well be ids.
  if (unit === 's' || unit === 'ms') return isRising(cells) ? 4 : 3;
  return column > 0 &&
    isRising(cells) &&
    cells.every((cell) => /^(?:0|[1-9]\d{0,8})$/.test(cell)) &&
    medianOf(cells) >= 1000
    ? 1
    : 0;
}

/** A column that is named like a time, and holds something that only a pattern could read. */
export function findUnreadTime(table: Table): number {
  const isUnread = (cell: string) => /\d.*\d/.test(cell) && !isNumeric(cell);
  return table.names.findIndex(
    (name, column) =>
      !table.paths?.[column] &&
      isTimeName(name) &&
      !BIRTH_NAME.test(words(name)) &&
      most(sampleOf(table, column), isUnread),
  );
}

/** What speaks against a column where there is another: it never changes, tells of a load, or holds days only. */
function doubt(table: Table, column: number): number {
  const cells = sampleOf(table, column);
  const days = cells.every((cell) => !cell.includes(':') && isDate(cell));
  if (days && column + 1 < table.names.length && most(sampleOf(table, column + 1), isClock)) return 0;
  const walls = days ? cells.map((cell) => readDate(cell, 'dmy')?.wall ?? NaN) : [];
  return (
    (cells.length > 1 && new Set(cells).size === 1 ? 0.25 : 0) +
    (LOAD_NAME.test(words(table.names[column])) ? 1.5 : 0) +
    (days && table.names.some((name, other) => other !== column && BARE_NAME.test(name)) ? 0.25 : 0) +
    (days && Math.max(...walls) - Math.min(...walls) > 3 * YEAR && !isRising(walls.map(String)) ? 2.5 : 0)
  );
}

export interface TimeChoice {
  column?: number;
  /** Columns that could as well be the time. */
  others: number[];
  /** A date of birth, which is never taken. */
  birth?: number;
}

export function findTimeColumn(table: Table): TimeChoice {
  const isBirth = (column: number) => BIRTH_NAME.test(words(table.names[column]));
  const isNested = (column: number) => table.paths?.[column] !== undefined;
  const isEverywhere = (column: number) => table.lines.every((_, row) => table.cell(row, column) !== '');
  const all = table.names
    .map((_, column) => ({ column, score: likeness(table, column) }))
    .filter(({ column, score }) => score > (isNested(column) ? 5 : 0));
  const ranked = all
    .filter(({ column }) => !isBirth(column))
    .map(({ column, score }) => {
      // Debezium's source.ts_ms is when the database changed; its other times are when that was read.
      const rank = score - doubt(table, column) + (/(?:^|\.)source\.ts_ms$/.test(table.names[column]) ? 1 : 0);
      return { column, score, rank: rank - (isNested(column) ? 100 : 0) };
    })
    .sort((a, b) => b.rank - a.rank);
  const column = ranked.find(({ column }) => !isNested(column) || isEverywhere(column))?.column;
  const isItsClock = (other: number) => other - 1 === column && most(sampleOf(table, other), isClock);
  const others = ranked.filter((other) => other.column !== column && other.score >= 3 && !isItsClock(other.column));
  return {
    column,
    others: others.map((other) => other.column),
    birth: all.find((other) => isBirth(other.column))?.column,
  };
}
