import { tz } from '@date-fns/tz';
import { parse } from 'date-fns/parse';
import { importText } from '../../messages';
import { SketchError } from '../error';
import { LONGEST_TIME, type WallTime } from './dates';
import { ZONE_NAME } from './zone-names';
import { readOffset } from './zones';

type Parse = (cell: string) => WallTime | undefined;

const TOKEN = /'[^']*'|([a-z])\1*|[^]/gi;
const LETTERS = /^[GyuYwMLdDQqEecaBHhKkmsSnpXxZzVvO]/;
const MAX_SPELLINGS = 64;
/** date-fns reads no zone names. This takes their place, in the pattern and in the cell. */
const ZONE_MARK = '\uE000';
const ZONE = new RegExp(
  String.raw`(?:GMT|UTC)[+-]\d\d?(?::?\d\d)?|(?<![A-Za-z])(?:${ZONE_NAME})(?![A-Za-z])|(?<=[\d ])Z(?![A-Za-z])|(?<=:\d\d(?:[.,]\d{1,9})? ?)[+-]\d\d:?\d\d`,
  'g',
);
const OPTIONS = { in: tz('+00:00'), useAdditionalDayOfYearTokens: true, useAdditionalWeekYearTokens: true };
const LEAP_YEAR = Date.UTC(2000, 0, 1);

/** The pattern with and without each of its [optional] sections, the fullest first. */
function spellings(tokens: string[]): string[][] {
  const outer: string[][][] = [];
  let current: string[][] = [[]];
  const close = (): void => {
    const inner = [...current, []];
    current = outer.pop()!.flatMap((start) => inner.map((rest) => [...start, ...rest]));
    current = current.slice(0, MAX_SPELLINGS);
  };
  for (const token of tokens) {
    if (token === '[') {
      outer.push(current);
      current = [[]];
    } else if (token === ']' && outer.length > 0) close();
    else for (const spelling of current) spelling.push(token);
  }
  while (outer.length > 0) close();
  return current;
}

function spellingReader(tokens: string[]): Parse {
  const has = (letters: RegExp): boolean => tokens.some((token) => letters.test(token));
  const named = has(/^[zVvO]|^ZZZZ$/);
  // Java lets AM or PM stand beside an hour from 0 to 23.
  const idleHalf = has(/^a/) && has(/^[Hk]/);
  const translate = (token: string, offset: string): string => {
    if (/^[zVvO]/.test(token) || (named && token === 'ZZZZ')) return ZONE_MARK;
    if (token[0] === 'Z') return offset;
    if (token[0] === 'u') return 'y'.repeat(token.length);
    if (token[0] === 'n') return 'S'.repeat(9);
    return token[0] === 'p' || (idleHalf && token[0] === 'a') ? '' : token;
  };
  const patterns = [
    ...new Set(['XX', 'XXX'].map((offset) => tokens.map((token) => translate(token, offset)).join(''))),
  ];
  const offset = has(/^[Xx]/) || (has(/^Z/) && !named) ? 0 : undefined;
  const yearless = !has(/^[yuY]/) && has(/^[ML]/);
  // A year of two digits is read as the nearest to this date.
  const reference = has(/^[yuY]/) ? Date.UTC(2020, 0, 1) : yearless ? LEAP_YEAR : 0;
  const translatesHalf = has(/^a/);
  return (cell) => {
    let [text, zone] = [cell, ''];
    const found = named ? [...cell.matchAll(ZONE)].at(-1) : undefined;
    if (found)
      [zone, text] = [found[0], cell.slice(0, found.index) + ZONE_MARK + cell.slice(found.index + found[0].length)];
    if (translatesHalf) text = text.replace('上午', 'AM').replace('下午', 'PM');
    if (idleHalf) text = text.replace(/[AP]M/i, '');
    for (const spaced of new Set([text, text.replace(/\s+/g, ' ')]))
      for (const pattern of patterns) {
        const wall = parse(spaced, pattern, reference, OPTIONS).getTime();
        if (Number.isNaN(wall)) continue;
        const own = offset ?? (zone === 'Z' ? 0 : readOffset(zone));
        return { wall, offset: own, zone: own === undefined && zone ? zone : undefined, yearless };
      }
  };
}

/** Reads times by a pattern such as Java's DateTimeFormatter and SimpleDateFormat take. */
export function patternReader(pattern: string): Parse {
  const tokens: string[] = pattern.slice(0, LONGEST_TIME * 2).match(TOKEN) ?? [];
  const letters = tokens.filter((token) => /^[a-z]/i.test(token));
  const has = (letter: string): boolean => letters.some((token) => token[0] === letter);
  const refuse = (hint?: string): never => {
    throw new SketchError(importText.badPattern(pattern, hint));
  };
  if (letters.length === 0 || !letters.every((token) => LETTERS.test(token))) refuse();
  if (has('Y') && !has('w')) refuse(importText.patternHints.weekYear);
  if (has('D') && has('M')) refuse(importText.patternHints.dayOfYear);
  // Brackets may also be those around a log's time.
  const readers = [...(tokens.includes('[') ? [tokens] : []), ...spellings(tokens)]
    .filter((spelling) => spelling.length > 0)
    .map(spellingReader);
  return (cell) => {
    if (cell.length > LONGEST_TIME) return undefined;
    try {
      for (const read of readers) {
        const time = read(cell);
        if (time) return time;
      }
    } catch {
      refuse();
    }
  };
}
