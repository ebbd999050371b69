import { arrayOf, define, each, toText, type JavaIterable, type JavaIterator } from '../../core';
import { trim } from '../lang/checks';
import { boxedItems, illegal, LANG_2, LANG_3, utility } from './names';

type Text = string | null;
/** A `char` arrives as a number, and a CharSequence may be a StringBuilder. */
const text = (given: unknown): string => (typeof given === 'number' ? String.fromCharCode(given) : toText(given));
const SPACE = '[\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]';
const [BLANK, SPACES, EDGES] = [
  new RegExp(`^${SPACE}*$`),
  new RegExp(SPACE, 'g'),
  new RegExp(`^${SPACE}+|${SPACE}+$`, 'g'),
];
const folded = (given: unknown): string => text(given).toUpperCase().toLowerCase();

const isEmpty = (given: unknown): boolean => given === null || text(given) === '';
const isBlank = (given: unknown): boolean => given === null || BLANK.test(text(given));

/** Null stays null. The function keeps its number of parameters, which decides the overloads that it serves. */
function orNull<Rest extends unknown[]>(change: (value: string, ...rest: Rest) => unknown): unknown {
  const safe = (value: unknown, ...rest: Rest): unknown => (value === null ? null : change(text(value), ...rest));
  return Object.defineProperty(safe, 'length', { value: change.length });
}

/** A test of two texts, with a twin that ignores case. */
function tests(name: string, test: (a: string, b: string) => boolean, bothNull: boolean): object {
  const using = (form: typeof text) => (a: unknown, b: unknown) =>
    a === null || b === null ? bothNull && a === b : test(form(a), form(b));
  return { [name]: using(text), [`${name}IgnoreCase`]: using(folded) };
}

function join(items: unknown[] | JavaIterable | JavaIterator | null, separator?: unknown): Text {
  if (items === null) return null;
  const all = Array.isArray(items)
    ? boxedItems(items)
    : [...each('iterator' in items ? items : { iterator: () => items })];
  return all.map((item) => (item === null ? '' : toText(item))).join(text(separator ?? ''));
}

function split(value: string, separators: unknown, keepEmpty: boolean): string[] {
  const isSeparator = (character: string): boolean =>
    separators === null || separators === undefined ? BLANK.test(character) : text(separators).includes(character);
  const parts = [''];
  for (const character of value.split('')) {
    if (isSeparator(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return arrayOf('java.lang.String', keepEmpty && value ? parts : parts.filter(Boolean));
}

function stripped(value: string, characters: Text | undefined, fromStart: boolean, fromEnd: boolean): string {
  const goes = (character: string): boolean =>
    typeof characters === 'string' ? characters.includes(character) : BLANK.test(character);
  let [start, end] = [0, value.length];
  while (fromStart && start < end && goes(value[start])) start++;
  while (fromEnd && start < end && goes(value[end - 1])) end--;
  return value.slice(start, end);
}

/** The text before and after a separator. Where there is none, all counts as before. */
function around(value: string, separator: unknown, last: boolean): [string, string] {
  const at =
    separator === null || (last && separator === '')
      ? -1
      : last
        ? value.lastIndexOf(text(separator))
        : value.indexOf(text(separator));
  return at < 0 ? [value, ''] : [value.slice(0, at), value.slice(at + text(separator).length)];
}

const filler = (given: unknown): string => text(given ?? '') || ' ';
const replace = (value: string, from: unknown, to: Text): string =>
  isEmpty(from) || to === null ? value : value.split(text(from)).join(to);
const matches =
  (form: RegExp) =>
  (given: unknown): boolean =>
    given !== null && form.test(text(given));

const StringUtils = {
  EMPTY: '',
  SPACE: ' ',
  LF: '\n',
  CR: '\r',
  INDEX_NOT_FOUND: -1,
  isEmpty,
  isBlank,
  isNotEmpty: (given: unknown) => !isEmpty(given),
  isNotBlank: (given: unknown) => !isBlank(given),
  isAnyEmpty: (all: unknown[] | null) => !!all?.some(isEmpty),
  isAnyBlank: (all: unknown[] | null) => !!all?.some(isBlank),
  isNoneEmpty: (all: unknown[] | null) => !all?.some(isEmpty),
  isNoneBlank: (all: unknown[] | null) => !all?.some(isBlank),
  isAllEmpty: (all: unknown[] | null) => all?.every(isEmpty) ?? true,
  isAllBlank: (all: unknown[] | null) => all?.every(isBlank) ?? true,
  ...tests('equals', (a, b) => a === b, true),
  ...tests('contains', (a, b) => a.includes(b), false),
  ...tests('startsWith', (a, b) => a.startsWith(b), true),
  ...tests('endsWith', (a, b) => a.endsWith(b), true),
  equalsAny: (value: unknown, all: unknown[] | null) =>
    !!all?.some((other) => other === value || (other !== null && value !== null && text(other) === text(value))),
  indexOf: (value: unknown, part: unknown, from?: number) =>
    value === null || part === null ? -1 : text(value).indexOf(text(part), from),
  lastIndexOf: (value: unknown, part: unknown) =>
    value === null || part === null ? -1 : text(value).lastIndexOf(text(part)),
  countMatches: (value: unknown, part: unknown) =>
    isEmpty(value) || isEmpty(part) ? 0 : text(value).split(text(part)).length - 1,
  defaultString: (value: Text, fallback?: Text) => value ?? (fallback === undefined ? '' : fallback),
  defaultIfEmpty: (value: unknown, fallback: unknown) => (isEmpty(value) ? fallback : value),
  defaultIfBlank: (value: unknown, fallback: unknown) => (isBlank(value) ? fallback : value),
  trim: orNull(trim),
  trimToEmpty: (value: Text) => trim(value ?? ''),
  trimToNull: (value: Text) => trim(value ?? '') || null,
  strip: orNull((value, characters?: Text) => stripped(value, characters, true, true)),
  stripStart: orNull((value, characters: Text) => stripped(value, characters, true, false)),
  stripEnd: orNull((value, characters: Text) => stripped(value, characters, false, true)),
  deleteWhitespace: orNull((value) => value.replace(SPACES, '')),
  normalizeSpace: orNull((value) => value.replace(EDGES, '').replace(new RegExp(`${SPACE}+`, 'g'), ' ')),
  upperCase: orNull((value) => value.toUpperCase()),
  lowerCase: orNull((value) => value.toLowerCase()),
  capitalize: orNull((value) => value.replace(/^[^ß]/, (first) => first.toUpperCase())),
  uncapitalize: orNull((value) => value.replace(/^./, (first) => first.toLowerCase())),
  reverse: orNull((value) => [...value].reverse().join('')),
  substring: orNull((value, start: number, end?: number) => value.slice(start, end)),
  left: orNull((value, count: number) => value.slice(0, Math.max(0, count))),
  right: orNull((value, count: number) => (count > 0 ? value.slice(-count) : '')),
  substringBefore: orNull((value, separator) => around(value, separator, false)[0]),
  substringAfter: orNull((value, separator) => around(value, separator, false)[1]),
  substringBeforeLast: orNull((value, separator) => around(value, separator, true)[0]),
  substringAfterLast: orNull((value, separator) => around(value, separator, true)[1]),
  substringBetween: orNull((value, open: Text, given?: Text) => {
    const close = given === undefined ? open : given;
    const rest = around(value, open, false)[1];
    return open !== null && close !== null && value.includes(open) && rest.includes(close)
      ? around(rest, close, false)[0]
      : null;
  }),
  removeStart: orNull((value, start: Text) => (start && value.startsWith(start) ? value.slice(start.length) : value)),
  removeEnd: orNull((value, end: Text) => (end && value.endsWith(end) ? value.slice(0, -end.length) : value)),
  remove: orNull((value, part) => replace(value, part, '')),
  replace: orNull(replace),
  leftPad: orNull((value, size: number, fill?: unknown) => value.padStart(size, filler(fill))),
  rightPad: orNull((value, size: number, fill?: unknown) => value.padEnd(size, filler(fill))),
  center: orNull((value, size: number, fill?: unknown) =>
    value.padStart((size + value.length) >> 1, filler(fill)).padEnd(size, filler(fill)),
  ),
  repeat: orNull((value, count: number) => value.repeat(Math.max(0, count))),
  abbreviate: orNull((value, width: number) => {
    if (value && width < 4) throw illegal('Minimum abbreviation width is 4');
    return value.length > width && value ? `${value.slice(0, width - 3)}...` : value;
  }),
  split: orNull((value, separators?: unknown) => split(value, separators, false)),
  splitPreserveAllTokens: orNull((value, separators?: unknown) => split(value, separators, true)),
  join,
  joinWith(separator: Text, items: unknown[] | null): Text {
    if (items === null) throw illegal('Object varargs must not be null');
    return join(items, separator);
  },
};

/** Version 2 takes empty text for digits and letters, and version 3 does not. */
function characterTests(times: string): object {
  const kinds = { isNumeric: '\\p{Nd}', isAlpha: '\\p{L}', isAlphanumeric: '\\p{L}\\p{Nd}' };
  return Object.fromEntries(
    Object.entries(kinds).map(([name, kind]) => [name, matches(new RegExp(`^[${kind}]${times}$`, 'u'))]),
  );
}

for (const [name, times] of [
  [LANG_2, '*'],
  [LANG_3, '+'],
]) {
  const type = utility({ ...StringUtils, ...characterTests(times) });
  define(name, {
    StringUtils: Object.defineProperty(type, 'length', {
      value: (given: unknown) => (given === null ? 0 : text(given).length),
    }),
  });
}
