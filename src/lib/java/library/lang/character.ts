import { arrayOf, boxChar, Character, extend, libraryClass, notSimulated } from '../../core';
import { checkIndex, illegalArgument, textOf, toChars, type Chars } from './checks';

/** What `Character.isWhitespace` accepts, as the inside of a character class. */
export const WHITESPACE = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';

const isCodePoint = (code: number): boolean => code >= 0 && code <= 0x10ffff;
const test = (pattern: RegExp) => (code: number) => isCodePoint(code) && pattern.test(String.fromCodePoint(code));
const between = (low: number, high: number) => (code: number) => code >= low && code <= high;
const isDigit = test(/\p{Nd}/u);

export function fromCodePoint(code: number): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  throw illegalArgument(`Not a valid Unicode code point: 0x${(code >>> 0).toString(16).toUpperCase()}`);
}

/** A character whose other case is several characters, such as ß, stays as it is. */
function single(code: number, changed: string): number {
  return [...changed].length === 1 ? changed.codePointAt(0)! : code;
}

export function upperCase(code: number): number {
  return isCodePoint(code) ? single(code, String.fromCodePoint(code).toUpperCase()) : code;
}

export function lowerCase(code: number): number {
  if (code === 0x130) return 0x69;
  return isCodePoint(code) ? single(code, String.fromCodePoint(code).toLowerCase()) : code;
}

export function digit(code: number, radix: number): number {
  // Full-width letters count too.
  const letter = (code >= 0xff21 && code <= 0xff5a ? code - 0xfee0 : code) | 32;
  let value = letter >= 97 && letter <= 122 ? letter - 87 : -1;
  if (isDigit(code)) {
    // Unicode's digits come in runs from zero to nine.
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    value = (code - zero) % 10;
  }
  return radix >= 2 && radix <= 36 && value < radix ? value : -1;
}

/** Java reads the digits of every script, such as the full-width ones of a Chinese keyboard. */
export const withAsciiDigits = (text: string): string =>
  text.replace(/[^\0-\x7f]/g, (char) => (isDigit(char.charCodeAt(0)) ? String(digit(char.charCodeAt(0), 10)) : char));

extend(
  Character,
  class {
    static readonly TYPE = libraryClass('char');
    static isDigit = isDigit;
    static isLetter = test(/\p{L}/u);
    static isLetterOrDigit = test(/[\p{L}\p{Nd}]/u);
    static isAlphabetic = test(/\p{Alphabetic}/u);
    static isIdeographic = test(/\p{Ideographic}/u);
    static isUpperCase = test(/\p{Uppercase}/u);
    static isLowerCase = test(/\p{Lowercase}/u);
    static isWhitespace = test(new RegExp(`[${WHITESPACE}]`));
    static isSpaceChar = test(/\p{Z}/u);
    static isISOControl = test(/\p{Cc}/u);
    static isJavaIdentifierStart = test(/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u);
    static isHighSurrogate = between(0xd800, 0xdbff);
    static isLowSurrogate = between(0xdc00, 0xdfff);
    static isSurrogate = between(0xd800, 0xdfff);
    static isSupplementaryCodePoint = between(0x10000, 0x10ffff);
    static isValidCodePoint = isCodePoint;
    static toUpperCase = upperCase;
    static toLowerCase = lowerCase;
    static digit = digit;
    static valueOf = boxChar;
    static toString = fromCodePoint;
    static hashCode = (char: number): number => char;
    static compare = (a: number, b: number): number => a - b;
    static charCount = (code: number): number => (code >= 0x10000 ? 2 : 1);
    static toChars = (code: number): number[] => arrayOf('char', toChars(fromCodePoint(code)));

    static forDigit(value: number, radix: number): number {
      return radix >= 2 && radix <= 36 && value >= 0 && value < radix ? value.toString(36).charCodeAt(0) : 0;
    }

    static getNumericValue(code: number): number {
      const value = digit(code, 36);
      if (value < 0 && test(/[\p{N}\uf900-\ufaff]/u)(code))
        throw notSimulated(`Character.getNumericValue('${fromCodePoint(code)}')`);
      return value;
    }

    static codePointAt$CharSequence$int(chars: Chars, index: number): number {
      checkIndex(index, textOf(chars).length);
      return textOf(chars).codePointAt(index)!;
    }
  },
);
