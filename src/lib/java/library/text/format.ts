import { Byte, Character, classOf, Double, Float, hashCode, Integer, Long, Short, toText } from '../../core';
import { Locale } from '../lang/locale';
import { BigDecimal } from '../math/big-decimal';
import { BigInteger } from '../math/big-integer';
import { formatDateTime } from '../time/percent-t';
import { formatFraction, formatWhole } from './format-numbers';
import { forbidFlags, formatError, parseFormat, specifierText, type Specifier } from './specifiers';

const bitsOf = (value: unknown): number =>
  value instanceof Integer
    ? 32
    : value instanceof Long
      ? 64
      : value instanceof Short
        ? 16
        : value instanceof Byte
          ? 8
          : 0;

function character(value: unknown): string | null {
  if (!(value instanceof Character) && [0, 64].includes(bitsOf(value))) return null;
  const code = (value as Integer).value;
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw formatError('IllegalFormatCodePoint', `Code point = 0x${(code >>> 0).toString(16)}`);
}

/** Null if the conversion does not take a value of this class. */
function convert(specifier: Specifier, value: unknown, locale: Locale | null): string | null {
  const { conversion, precision } = specifier;
  const cut = (text: string): string => (precision === null ? text : text.slice(0, precision));
  if (conversion === 'b') return cut(String(value !== null && value !== false));
  if (conversion === 's') forbidFlags(specifier, '#');
  if (conversion === 's' || value === null) return cut(toText(value));
  if (conversion === 'h') return cut((hashCode(value) >>> 0).toString(16));
  if (conversion === 'c') return character(value);
  if (conversion === 't') return formatDateTime(specifier.dateLetter, value, locale);
  if ('dox'.includes(conversion)) {
    const bits = bitsOf(value);
    return bits || value instanceof BigInteger
      ? formatWhole(specifier, BigInt((value as Long).value), bits, locale)
      : null;
  }
  if (value instanceof Double || value instanceof Float) return formatFraction(specifier, value.value, locale);
  return value instanceof BigDecimal ? formatFraction(specifier, value, locale) : null;
}

/** `String.format`. Primitives come boxed. `onPiece` sees each piece as it is made. */
export function format(
  pattern: string,
  values: unknown[] | null,
  locale: Locale | null = Locale.getDefault(),
  onPiece?: (piece: string) => void,
): string {
  let [text, next, last] = ['', 0, -1];
  const pieceFor = (specifier: Specifier): string => {
    const { index, conversion, width, flags } = specifier;
    if (conversion === 'n') return '\n';
    let piece: string | null = '%';
    if (conversion !== '%') {
      if (index >= 0) last = index ? index - 1 : next++;
      if (last < 0 || (values && last >= values.length))
        throw formatError('MissingFormatArgument', `Format specifier '${specifierText(specifier)}'`);
      const value = values && values[last];
      piece = convert(specifier, value, locale);
      if (piece === null)
        throw formatError('IllegalFormatConversion', `${specifier.dateLetter || conversion} != ${classOf(value).name}`);
    }
    if (specifier.upper) piece = piece.toUpperCase();
    return width === null ? piece : flags.includes('-') ? piece.padEnd(width) : piece.padStart(width);
  };
  for (const part of parseFormat(pattern)) {
    const piece = typeof part === 'string' ? part : pieceFor(part);
    onPiece?.(piece);
    text += piece;
  }
  return text;
}
