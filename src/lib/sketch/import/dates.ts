import type { DateOrder } from './types';
import { isKnownZoneName, ZONE_NAME } from './zone-names';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DAY_MS = 86_400_000;
/** No spelling of a time has more characters. */
export const LONGEST_TIME = 120;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
/** As Java's Date.toString() writes it, with the year last. */
const YEAR_LAST = /^([a-z]{3} +\d\d?) (\d\d:.*) (\d{4})$/i;
/** As syslog and Android write it. A leap year stands in for the one that is missing. */
const NO_YEAR = /^(?:([a-z]{3}) +(\d\d?)|(\d\d-\d\d)) (?=\d\d:\d\d:\d\d)/i;
const NAMED_ZONE = new RegExp(String.raw`(?<=[\dM]) ?(?:\[(${ZONE_NAME})\]|(?<= )(${ZONE_NAME}))$`);
const CLOCK =
  /^(?:(上午|下午) ?)?(?:(\d\d?)[:时](\d\d)(?:[:分](\d\d)(?:[.,:](\d{1,9}))?秒?)?|(\d\d)(\d\d)(\d\d)) ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?[[(].+[\])])?$/i;

/** Each spelling of a day, with the order of its groups. `?` stands for day or month. */
const SPELLINGS: [RegExp, string][] = [
  [/^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)(?!\d)日?/, 'ymd'],
  [/^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)(?!\d)/, '??y'],
  [/^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d(?!:))(?!\d)/i, 'dmy'],
  [/^([a-z]{3,9})\.? +(\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/i, 'mdy'],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)/, 'ymd'],
];

export interface WallTime {
  /** What the clock on the wall showed, counted as if it were UTC. */
  wall: number;
  /** Ms ahead of UTC, if the text says. */
  offset?: number;
  /** The id or short name of the zone, if the text has that. An offset counts before it. */
  zone?: string;
  /** The text has a month and no year. `wall` is then in a leap year. */
  yearless?: boolean;
}

function monthOf(text: string): number {
  return Number(text) || MONTHS.findIndex((name) => name.startsWith(text.toLowerCase())) + 1;
}

export function readClock(text: string): WallTime | undefined {
  const found = CLOCK.exec(text);
  if (!found) return undefined;
  const [, chineseHalf, , , , fraction = '', , , , letter, utc, sign, offsetHours, offsetMinutes = '0'] = found;
  const [hour, minute, second] = [2, 3, 4].map((group) => Number(found[group] ?? found[group + 4] ?? 0));
  const half = letter?.toLowerCase() ?? (chineseHalf && (chineseHalf === '下午' ? 'p' : 'a'));
  if (hour > (half ? 12 : 23) || minute > 59 || second > 59) return undefined;
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  const wall = ((hours * 60 + minute) * 60 + second) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
  if (!sign) return { wall, offset: utc ? 0 : undefined };
  return { wall, offset: (sign === '-' ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes)) * 60_000 };
}

export function isClock(text: string): boolean {
  return text.length <= LONGEST_TIME && text.includes(':') && readClock(text) !== undefined;
}

function readSpelling(text: string, order: DateOrder): WallTime | undefined {
  for (const [spelling, groups] of SPELLINGS) {
    const found = spelling.exec(text);
    if (!found) continue;
    const letters = groups !== '??y' ? groups : order === 'ymd' && found[3].length === 4 ? 'dmy' : order;
    const part = (letter: string): string => found[letters.indexOf(letter) + 1];
    const [written, month, day] = [Number(part('y')), monthOf(part('m')), Number(part('d'))];
    const year = part('y').length === 4 ? written : written + (written < 70 ? 2000 : 1900);
    const midnight = Date.UTC(year, month - 1, day);
    if (month < 1 || month > 12 || day < 1 || midnight + DAY_MS > Date.UTC(year, month, 1)) return undefined;
    const rest = text
      .slice(found[0].length)
      .replace(/^(?: at |[T:_, -]+)/, '')
      .replace(/[\u00a0\u202f]/g, ' ');
    const clock = rest ? readClock(rest) : { wall: 0 };
    return clock && { wall: midnight + clock.wall, offset: clock.offset };
  }
  return text.includes(':') ? readClock(text) : undefined;
}

/** Reads the usual spellings of a date, a time of day, or both. A time alone falls on 1 January 1970. */
export function readDate(cell: string, order: DateOrder): WallTime | undefined {
  if (cell.length > LONGEST_TIME) return undefined;
  let text = cell[0] <= '9' ? cell : cell.replace(WEEKDAY, '').replace(YEAR_LAST, '$1 $3 $2');
  const named = /[a-z\]]$/i.test(text) || text.includes('Etc/') ? NAMED_ZONE.exec(text) : null;
  // An unknown name is a zone only after a full time of day.
  if (named && (isKnownZoneName(named[1] ?? named[2]) ? /:/ : /:\d\d:/).test(text)) text = text.slice(0, named.index);
  const yearless = NO_YEAR.exec(text);
  if (yearless) {
    const [start, month, day, numbers] = yearless;
    text = `${numbers ? `2000-${numbers}` : `${month} ${day} 2000`} ${text.slice(start.length)}`;
  }
  const time = readSpelling(text, order);
  if (time && named && time.offset === undefined) time.zone = named[1] ?? named[2];
  if (time && yearless) time.yearless = true;
  return time;
}

/** Whether the cell is a date or time in some order. Bare digits are left to be numbers. */
export function isDate(cell: string): boolean {
  return /\D/.test(cell) && /\d/.test(cell) && (readDate(cell, 'dmy') ?? readDate(cell, 'mdy')) !== undefined;
}

export function hasOpenOrder(cell: string): boolean {
  return SPELLINGS[1][0].test(cell.replace(WEEKDAY, ''));
}

/** The cell's spelling as a pattern, for showing what was understood. */
export function patternOf(cell: string, order: DateOrder): string {
  const clock = cell
    .replace(
      /(?<![\d+])\d\d?:\d\d(:\d\d)?([.,]\d+)?(?=$|[^\d:])/,
      (_, seconds, fraction = '') => `HH:mm${seconds ? ':ss' : ''}${fraction.replace(/\d/g, 'S')}`,
    )
    .replace(/(?<=[msS] ?)(?:Z|[+-]\d\d:?\d\d)$/, (zone) => (/^.\d{4}/.test(zone) ? 'XX' : 'XXX'))
    .replace(/HH(.*?)[AP]M/i, 'h$1a')
    .replace(/(?<=\d)T/, "'T'");
  const [spelling, groups] = SPELLINGS.find(([candidate]) => candidate.test(cell)) ?? [];
  if (!spelling || !groups) return /\d/.test(clock) ? '' : clock;
  const letters = [...(groups === '??y' ? order : groups)];
  const pattern = clock.replace(spelling, (day) =>
    day.replace(/\d{1,4}|[a-z]{3,}/gi, (part) =>
      (letters.shift() ?? '').replace('m', 'M').repeat(Math.min(part.length, 4)),
    ),
  );
  return /\d/.test(pattern) || letters.length > 0 ? '' : pattern;
}
