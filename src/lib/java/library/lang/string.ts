import {
  arrayOf,
  compare,
  doubleText,
  each,
  exception,
  extend,
  floatText,
  implement,
  JavaString,
  nonNull,
  setElement,
  toText,
  type JavaIterable,
} from '../../core';
import { decode, encode, type Charset } from '../io/charset';
import { Pattern } from '../regex/pattern';
import { format } from '../text/format';
import { fromCodePoint, lowerCase, upperCase, WHITESPACE } from './character';
import {
  checkIndex,
  checkRange,
  fromChars,
  illegalArgument,
  outsideString,
  part,
  textOf,
  toChars,
  trim,
  type Chars,
} from './checks';
import { Locale } from './locale';

const SPACE = new RegExp(`[${WHITESPACE}]`);

function strip(text: string, leading: boolean, trailing: boolean): string {
  let [start, end] = [0, text.length];
  while (leading && start < end && SPACE.test(text[start])) start++;
  while (trailing && start < end && SPACE.test(text[end - 1])) end--;
  return text.slice(start, end);
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|[\r\n]/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

const folded = (text: string): string => fromChars(toChars(text).map((char) => lowerCase(upperCase(char))));

/** What `indexOf` looks for; null for a number that is no character. */
function sought(target: string | number): string | null {
  if (typeof target !== 'number') return nonNull(target);
  return target >= 0 && target <= 0x10ffff ? String.fromCodePoint(target) : null;
}

export function indexOf(text: string, target: string | number, from?: number): number {
  const wanted = sought(target);
  return wanted === null ? -1 : text.indexOf(wanted, from);
}

export function lastIndexOf(text: string, target: string | number, from?: number): number {
  const wanted = sought(target);
  return wanted === null || (from ?? 0) < 0 ? -1 : text.lastIndexOf(wanted, from);
}

function regionMatches(text: string, start: number, other: string, from: number, count: number, fold = false): boolean {
  if (start < 0 || from < 0 || from + count > other.length || start + count > text.length) return false;
  const [a, b] = [text.substr(start, count), other.substr(from, count)];
  return fold ? folded(a) === folded(b) : a === b;
}

/** Only these languages have case rules of their own. */
const caseRules = (locale = Locale.getDefault()): string | null =>
  /^(tr|az|lt)$/.test(locale.language) ? locale.language : null;

const ofChars = (chars: number[], offset?: number, count?: number): string => fromChars(part(chars, offset, count));
const ofBytes = (bytes: number[], offset: number, count: number, charset?: Charset | string): string =>
  decode(part(bytes, offset, count), charset);

let ignoringCase: object | undefined;

class StringMethods {
  static get CASE_INSENSITIVE_ORDER(): object {
    return (ignoringCase ??= implement('java.util.Comparator', {
      compare: (a: string, b: string) => compare(folded(a), folded(b)),
    }));
  }

  static new$ = (): string => '';
  static new$String = textOf;
  static new$StringBuilder = textOf;
  static new$StringBuffer = textOf;
  static new$charArray = ofChars;
  static new$charArray$int$int = ofChars;
  static new$byteArray = decode;
  static new$byteArray$String = decode;
  static new$byteArray$Charset = decode;
  static new$byteArray$int$int = ofBytes;
  static new$byteArray$int$int$String = ofBytes;
  static new$byteArray$int$int$Charset = ofBytes;
  static new$intArray$int$int = (codes: number[], offset: number, count: number): string =>
    part(codes, offset, count).map(fromCodePoint).join('');

  static valueOf = toText;
  static valueOf$char = String.fromCharCode;
  static valueOf$double = doubleText;
  static valueOf$float = floatText;
  static valueOf$charArray = ofChars;
  static valueOf$charArray$int$int = ofChars;
  static copyValueOf = ofChars;

  static format$String$ObjectArray = format;
  static format$Locale$String$ObjectArray = (locale: Locale | null, pattern: string, values: unknown[]): string =>
    format(pattern, values, locale);

  static join(separator: Chars, items: unknown[] | JavaIterable): string {
    return (Array.isArray(items) ? items : [...each(items)]).map(toText).join(textOf(separator));
  }

  length(this: string): number {
    return this.length;
  }

  isEmpty(this: string): boolean {
    return this.length === 0;
  }

  isBlank(this: string): boolean {
    return strip(this, true, false) === '';
  }

  charAt(this: string, index: number): number {
    if (index >= 0 && index < this.length) return this.charCodeAt(index);
    // Java words it otherwise for a text that does not fit in Latin-1.
    if (/[^\0-\xff]/.test(this)) checkIndex(index, this.length);
    throw outsideString(`String index out of range: ${index}`);
  }

  codePointAt(this: string, index: number): number {
    checkIndex(index, this.length);
    return this.codePointAt(index)!;
  }

  codePointCount(this: string, start: number, end: number): number {
    if (start < 0 || start > end || end > this.length) throw exception('IndexOutOfBoundsException');
    return [...this.slice(start, end)].length;
  }

  substring(this: string, start: number, end?: number): string {
    checkRange(start, end ?? this.length, this.length);
    return this.slice(start, end);
  }

  subSequence(this: string, start: number, end: number): string {
    checkRange(start, end, this.length);
    return this.slice(start, end);
  }

  indexOf(this: string, target: string | number, from?: number): number {
    return indexOf(this, target, from);
  }

  lastIndexOf(this: string, target: string | number, from?: number): number {
    return lastIndexOf(this, target, from);
  }

  contains(this: string, other: Chars): boolean {
    return this.includes(textOf(other));
  }

  startsWith(this: string, prefix: string, offset?: number): boolean {
    return !(offset! < 0 || offset! > this.length) && this.startsWith(nonNull(prefix), offset);
  }

  endsWith(this: string, suffix: string): boolean {
    return this.endsWith(nonNull(suffix));
  }

  contentEquals(this: string, other: Chars): boolean {
    return this === textOf(other);
  }

  equalsIgnoreCase(this: string, other: string | null): boolean {
    return this === other || (other?.length === this.length && folded(this) === folded(other));
  }

  compareTo(this: string, other: string): number {
    return compare(this, other);
  }

  compareToIgnoreCase(this: string, other: string): number {
    return compare(folded(this), folded(other));
  }

  regionMatches(this: string, start: number, other: string, from: number, count: number): boolean {
    return regionMatches(this, start, other, from, count);
  }

  regionMatches$boolean$int$String$int$int(this: string, fold: boolean, ...region: [number, string, number, number]) {
    return regionMatches(this, ...region, fold);
  }

  concat(this: string, other: string): string {
    return this + nonNull(other);
  }

  repeat(this: string, count: number): string {
    if (count < 0) throw illegalArgument(`count is negative: ${count}`);
    return this.repeat(count);
  }

  replace(this: string, target: Chars | number, replacement: Chars | number): string {
    const [from, to] = [target, replacement].map((it) => (typeof it === 'number' ? fromChars([it]) : textOf(it)));
    return this.replaceAll(from, () => to);
  }

  replaceAll(this: string, regex: string, replacement: string): string {
    return Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  replaceFirst(this: string, regex: string, replacement: string): string {
    return Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  matches(this: string, regex: string): boolean {
    return Pattern.matches(regex, this);
  }

  split(this: string, regex: string, limit?: number): string[] {
    return Pattern.compile(regex).split(this, limit);
  }

  toLowerCase(this: string, locale?: Locale): string {
    const rules = caseRules(locale);
    return rules ? this.toLocaleLowerCase(rules) : this.toLowerCase();
  }

  toUpperCase(this: string, locale?: Locale): string {
    const rules = caseRules(locale);
    return rules ? this.toLocaleUpperCase(rules) : this.toUpperCase();
  }

  trim(this: string): string {
    return trim(this);
  }

  strip(this: string): string {
    return strip(this, true, true);
  }

  stripLeading(this: string): string {
    return strip(this, true, false);
  }

  stripTrailing(this: string): string {
    return strip(this, false, true);
  }

  indent(this: string, by: number): string {
    const shifted = (line: string): string =>
      by >= 0 ? ' '.repeat(by) + line : line.slice(Math.min(-by, line.length - strip(line, true, false).length));
    return linesOf(this).reduce((text, line) => `${text}${shifted(line)}\n`, '');
  }

  formatted(this: string, values: unknown[]): string {
    return format(this, values);
  }

  transform(this: string, change: { apply(text: string): unknown }): unknown {
    return change.apply(this);
  }

  intern(this: string): string {
    return this;
  }

  toCharArray(this: string): number[] {
    return arrayOf('char', toChars(this));
  }

  getChars(this: string, start: number, end: number, target: number[], at: number): void {
    checkRange(start, end, this.length);
    part(target, at, end - start);
    for (let i = start; i < end; i++) setElement(target, at + i - start, this.charCodeAt(i));
  }

  getBytes(this: string, charset?: Charset | string): number[] {
    return encode(this, charset);
  }
}

extend(JavaString, StringMethods);
