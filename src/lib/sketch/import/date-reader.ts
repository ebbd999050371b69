import { importText } from '../../messages';
import { isZone } from '../zone';
import { advise } from './advice';
import { findOrder } from './date-order';
import { isClock, patternOf, readDate, type WallTime } from './dates';
import { most, sampleOf } from './time-column';
import { patternReader } from './time-pattern';
import type { Findings, ReadOptions, Table, TimeSummary } from './types';
import { addYears } from './years';
import { isKnownZoneName, offsetOfName, placesOf } from './zone-names';
import { readOffset, zoneOffsets } from './zones';

/** What Java's SimpleDateFormat takes where a pattern has no year. */
const PATTERN_YEAR = 1970;
const MAX_ZONES = 1000;

/** Gives a time's offset from UTC: its own, that of the zone it names, or else that of the user's zone. */
function offsetFinder(given: string | undefined): (time: WallTime) => number | undefined {
  const usual = zoneOffsets(given ?? 'UTC');
  const regions = new Map<string, ReturnType<typeof zoneOffsets> | undefined>();
  return ({ wall, offset, zone }) => {
    if (offset !== undefined || !zone) return offset ?? usual(wall);
    if (!zone.includes('/')) return offsetOfName(zone, given ? usual(wall) : undefined) ?? usual(wall);
    if (!regions.has(zone) && regions.size < MAX_ZONES) regions.set(zone, isZone(zone) ? zoneOffsets(zone) : undefined);
    return regions.get(zone)?.(wall);
  };
}

function askForZone(times: (WallTime | undefined)[], table: Table, findings: Findings): void {
  const row = times.findIndex(
    (time) => time?.zone && !time.zone.includes('/') && offsetOfName(time.zone, undefined) === undefined,
  );
  if (row < 0) return;
  const name = times[row]!.zone!;
  const places = placesOf(name);
  const { questions } = importText;
  findings.questions.push({
    option: 'zone',
    text: (places.length > 0 ? questions.zone : questions.unknownZone)(table.lines[row], name),
    choices: (places.length > 0 ? places : ['UTC']).map((value) => ({ value, label: questions.inZone(value) })),
  });
}

/** Reads a column of dates as ms. */
export function dateReader(
  table: Table,
  column: number,
  options: ReadOptions,
  findings: Findings,
): { summary: TimeSummary; read(cell: string, row: number): number | undefined } {
  const name = table.names[column];
  const { pattern } = options;
  const isLog = options.format === 'spaces';
  const nextHolds = (holds: (cell: string) => boolean) =>
    column + 1 < table.names.length && most(sampleOf(table, column + 1), holds);
  // Logs and spreadsheets put the time of day, or the offset, in a column of its own.
  const clockBeside = !pattern && !most(sampleOf(table, column), (cell) => cell.includes(':')) && nextHolds(isClock);
  const offsetBeside = !options.zone && nextHolds((cell) => /^[+-]\d\d:?\d\d$/.test(cell));
  const zoneBeside = isLog && nextHolds(isKnownZoneName);
  const beside = (row: number) => table.cell(row, column + 1);
  const whole = (row: number) => table.cell(row, column) + (clockBeside ? ` ${beside(row)}` : '');

  const dateOrder = pattern ? undefined : (options.dateOrder ?? findOrder(table, column, isLog, findings));
  const parse = pattern ? patternReader(pattern) : (cell: string) => readDate(cell, dateOrder ?? 'dmy');
  const offsetOf = offsetFinder(options.zone);
  const times = table.lines.map((_, row) => {
    const time = parse(whole(row));
    if (time && offsetBeside) time.offset ??= readOffset(beside(row));
    if (time && zoneBeside && isKnownZoneName(beside(row))) time.zone ??= beside(row);
    return time;
  });
  const dated = times.some((time) => time?.yearless)
    ? addYears(times, options.year ?? (pattern ? PATTERN_YEAR : undefined))
    : undefined;
  const read = (_: string, row: number): number | undefined => {
    const wall = dated ? dated.walls[row] : times[row]?.wall;
    if (wall === undefined) return undefined;
    const offset = offsetOf(dated ? { ...times[row], wall } : times[row]!);
    return offset === undefined ? undefined : wall - offset;
  };

  const summary = { column, pattern: pattern ?? '', dateOrder, ...(dated && { year: dated.year }) };
  const row = table.lines.slice(0, 50).findIndex((_, i) => Math.abs(read('', i) ?? NaN) <= 8.64e15);
  if (!options.zone) askForZone(times, table, findings);
  if (row < 0) return { summary, read };
  const { notes } = importText;
  findings.notes.push(notes.dates(name, whole(row), new Date(read('', row)!).toISOString()));
  if (dated && options.year === undefined) advise(findings, notes.noYear(name, dated.year), { option: 'year' });
  if (!options.zone && times[row]!.offset === undefined && !times[row]!.zone) findings.notes.push(notes.noZone(name));
  return { summary: { ...summary, pattern: pattern ?? patternOf(table.cell(row, column), dateOrder ?? 'dmy') }, read };
}
