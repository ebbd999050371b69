import {
  boxByte,
  boxInt,
  boxLong,
  boxShort,
  Byte,
  extend,
  Integer,
  JavaBoolean,
  libraryClass,
  Long,
  Short,
} from '../../core';
import { digit } from './character';
import { arithmetic, badNumber } from './checks';
import { systemProperty } from './properties';

const SHORT_DECIMAL = /^[+-]?\d{1,9}$/;
const LONG_DECIMAL = /^-?\d{1,18}$/;

export function badInput(text: string, radix = 10): Error {
  return badNumber(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

/** Digits of any length after an optional sign; null if there is anything else. */
export function parseWhole(text: string, radix: number): bigint | null {
  const digits = text.replace(/^[+-]/, '');
  let value = 0n;
  for (let i = 0; i < digits.length; i++) {
    const next = digit(digits.charCodeAt(i), radix);
    if (next < 0) return null;
    value = value * BigInt(radix) + BigInt(next);
  }
  return digits === '' ? null : text[0] === '-' ? -value : value;
}

function parseSigned(bits: number, text: string | null, radix: number): bigint {
  if (text === null) throw badNumber('Cannot parse null string');
  if (radix < 2) throw badNumber(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw badNumber(`radix ${radix} greater than Character.MAX_RADIX`);
  const value = parseWhole(text, radix);
  if (value === null || value !== BigInt.asIntN(bits, value)) throw badInput(text, radix);
  return value;
}

export function parseInt(text: string, radix?: number): number {
  if (radix === undefined && SHORT_DECIMAL.test(text)) return Number(text) | 0;
  return Number(parseSigned(32, text, radix ?? 10));
}

export function parseLong(text: string, radix?: number): bigint {
  return radix === undefined && LONG_DECIMAL.test(text) ? BigInt(text) : parseSigned(64, text, radix ?? 10);
}

const parseNarrow = (limit: number) => (text: string, radix?: number) => {
  const value = parseInt(text, radix);
  if (value < -limit || value >= limit) throw badNumber(`Value out of range. Value:"${text}" Radix:${radix ?? 10}`);
  return value;
};

function decode(bits: number, text: string): bigint {
  if (text.length === 0) throw badNumber('Zero length string');
  const [, sign, prefix = '', digits] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text)!;
  if (/^[+-]/.test(digits)) throw badNumber('Sign character in wrong position');
  return parseSigned(bits, (sign === '-' ? sign : '') + digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16);
}

type Whole = number | bigint;
const order = (a: Whole, b: Whole): number => (a < b ? -1 : a > b ? 1 : 0);
export const inRadix = (value: Whole, radix?: number): string =>
  value.toString(radix !== undefined && radix >= 2 && radix <= 36 ? radix : 10);

/** The statics that Integer and Long share. `narrow` gives back an int or a long. */
function sharedStatics<T extends Whole>(bits: number, narrow: (value: bigint) => T): object {
  const unsigned = (value: T): bigint => BigInt.asUintN(bits, BigInt(value));
  const binary = (value: T): string => unsigned(value).toString(2).padStart(bits, '0');
  const divisor = (value: T): bigint => {
    if (!value) throw arithmetic('/ by zero');
    return unsigned(value);
  };
  const rotateLeft = (value: T, distance: number): T => {
    const by = BigInt(distance & (bits - 1));
    return narrow((unsigned(value) << by) | (unsigned(value) >> (BigInt(bits) - by)));
  };
  return {
    toString: inRadix,
    compare: order,
    max: (a: T, b: T) => (a > b ? a : b),
    min: (a: T, b: T) => (a < b ? a : b),
    signum: (value: T) => order(value, 0),
    toHexString: (value: T) => unsigned(value).toString(16),
    toOctalString: (value: T) => unsigned(value).toString(8),
    toBinaryString: (value: T) => unsigned(value).toString(2),
    toUnsignedString: (value: T, radix?: number) => inRadix(unsigned(value), radix),
    compareUnsigned: (a: T, b: T) => order(unsigned(a), unsigned(b)),
    divideUnsigned: (a: T, b: T) => narrow(unsigned(a) / divisor(b)),
    remainderUnsigned: (a: T, b: T) => narrow(unsigned(a) % divisor(b)),
    bitCount: (value: T) => binary(value).replaceAll('0', '').length,
    numberOfLeadingZeros: (value: T) => `${binary(value)}1`.indexOf('1'),
    numberOfTrailingZeros: (value: T) => bits - 1 - binary(value).lastIndexOf('1'),
    highestOneBit: (value: T) => narrow(value ? 1n << BigInt(unsigned(value).toString(2).length - 1) : 0n),
    lowestOneBit: (value: T) => narrow(BigInt(value) & -BigInt(value)),
    reverse: (value: T) => narrow(BigInt(`0b${[...binary(value)].reverse().join('')}`)),
    reverseBytes: (value: T) => narrow(BigInt(`0b${binary(value).match(/.{8}/g)!.reverse().join('')}`)),
    rotateLeft,
    rotateRight: (value: T, distance: number) => rotateLeft(value, -distance),
  };
}

/** `valueOf` and the constructor take the primitive or its text. */
export function makers<T>(
  Box: new (value: T) => object,
  keyword: string,
  box: (value: T) => object,
  parse: (text: string, radix?: number) => T,
): object {
  return {
    TYPE: libraryClass(keyword),
    new$String: (text: string) => new Box(parse(text)),
    valueOf: (value: T | string, radix?: number) =>
      box(typeof value === 'string' || value === null ? parse(value as string, radix) : value),
  };
}

Object.assign(
  Integer,
  makers(Integer, 'int', boxInt, parseInt),
  sharedStatics(32, (value) => Number(BigInt.asIntN(32, value))),
  {
    parseInt,
    decode: (text: string) => boxInt(Number(decode(32, text))),
    sum: (a: number, b: number) => (a + b) | 0,
    hashCode: (value: number) => value,
    toUnsignedLong: (value: number) => BigInt(value >>> 0),
  },
);

Object.assign(
  Long,
  makers(Long, 'long', boxLong, parseLong),
  sharedStatics(64, (value) => BigInt.asIntN(64, value)),
  {
    parseLong,
    decode: (text: string) => boxLong(decode(64, text)),
    sum: (a: bigint, b: bigint) => BigInt.asIntN(64, a + b),
    hashCode: (value: bigint) => new Long(value).hashCode(),
  },
);

for (const [Box, keyword, box, limit] of [
  [Short, 'short', boxShort, 0x8000],
  [Byte, 'byte', boxByte, 0x80],
] as const)
  Object.assign(Box, makers(Box, keyword, box, parseNarrow(limit)), {
    [Box === Short ? 'parseShort' : 'parseByte']: parseNarrow(limit),
    toString: (value: number) => String(value),
    compare: (a: number, b: number) => a - b,
    hashCode: (value: number) => value,
    toUnsignedInt: (value: number) => value & (2 * limit - 1),
    toUnsignedLong: (value: number) => BigInt(value & (2 * limit - 1)),
  });

const parseBoolean = (value: string | boolean | null): boolean => /^true$/i.test(String(value));

extend(
  JavaBoolean,
  class {
    static readonly TRUE = true;
    static readonly FALSE = false;
    static readonly TYPE = libraryClass('boolean');
    static new$boolean = parseBoolean;
    static new$String = parseBoolean;
    static valueOf = parseBoolean;
    static parseBoolean = parseBoolean;
    static getBoolean = (name: string): boolean => parseBoolean(systemProperty(name));
    static toString = (value: boolean): string => String(value);
    static hashCode = (value: boolean): number => (value ? 1231 : 1237);
    static compare = (a: boolean, b: boolean): number => Number(a) - Number(b);
    static logicalAnd = (a: boolean, b: boolean): boolean => a && b;
    static logicalOr = (a: boolean, b: boolean): boolean => a || b;
    static logicalXor = (a: boolean, b: boolean): boolean => a !== b;

    booleanValue(this: boolean): boolean {
      return this.valueOf();
    }

    compareTo(this: boolean, other: boolean): number {
      return Number(this) - Number(other.valueOf());
    }
  },
);
