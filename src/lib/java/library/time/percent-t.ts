import { classOf, exception, Long } from '../../core';
import { Calendar } from './calendar';
import { pad } from './civil';
import { JavaDate } from './date';
import { formatOld } from './old-format';
import { DateTimeFormatter } from './formatter';
import { Temporal } from './temporal';
import { TimeZone } from './time-zone';
import { Field } from './units';
import { localeName, type DateLocale } from './words';

const PATTERNS: Record<string, string> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  p: 'a',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  C: 'yyyy',
  N: 'SSS',
};
const COMPOSITES: Record<string, string> = {
  R: 'H:M',
  T: 'H:M:S',
  r: 'I:M:S P',
  D: 'm/d/y',
  F: 'Y-m-d',
  c: 'a b d H:M:S Z Y',
};

function ofTemporal(letter: string, value: Temporal, locale: string): string {
  try {
    if (letter === 'N') return pad(value.field(Field.NANO_OF_SECOND), 9);
    if (letter === 's') return String(value.field(Field.INSTANT_SECONDS));
    if (letter === 'Q') return String(value.field(Field.INSTANT_SECONDS) * 1000 + value.field(Field.MILLI_OF_SECOND));
    return new DateTimeFormatter(PATTERNS[letter], false, locale).format(value);
  } catch (error) {
    if (!/^(UnsupportedTemporalType|DateTime)Exception$/.test((error as Error).name)) throw error;
    throw exception('IllegalFormatConversionException', `${letter} != ${classOf(value).name}`);
  }
}

function print(letter: string, value: Temporal | [TimeZone, bigint], locale: string): string {
  if (COMPOSITES[letter]) return COMPOSITES[letter].replace(/\w/g, (part) => print(part, value, locale));
  if (letter === 'P') return print('p', value, locale).toUpperCase();
  let text: string;
  if (value instanceof Temporal) text = ofTemporal(letter, value, locale);
  else if (letter === 's' || letter === 'Q') text = String(letter === 's' ? value[1] / 1000n : value[1]);
  else text = formatOld(PATTERNS[letter], value[0].read(value[1]), locale).padEnd(letter === 'N' ? 9 : 0, '0');
  return letter === 'p' ? text.toLowerCase() : letter === 'C' ? text.slice(0, -2) : text;
}

/** `%t` and a letter, for String.format. Null if the value is no date. */
export function formatDateTime(letter: string, value: unknown, locale: DateLocale | null): string | null {
  const name = localeName(locale);
  if (value instanceof Temporal) return print(letter, value, name);
  if (value instanceof Calendar) return print(letter, [value.zone, value.getTimeInMillis()], name);
  const millis = value instanceof Long ? value.value : value instanceof JavaDate ? value.getTime() : null;
  return millis === null ? null : print(letter, [TimeZone.getDefault(), millis], name);
}
