import {
  binaryParts,
  boxDouble,
  boxFloat,
  compareDoubles,
  Double,
  doubleText,
  extend,
  Float,
  floatText,
  notSimulated,
} from '../../core';
import { badNumber, trim } from './checks';
import { badInput, makers } from './integers';

const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[dDfF]?$/;
const view = new DataView(new ArrayBuffer(8));

export function parseDouble(input: string): number {
  const text = trim(input);
  const decimal = DECIMAL.exec(text);
  if (decimal) return Number(decimal[1]);
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  if (/^[+-]?0x[\da-f.]+p/i.test(text)) throw notSimulated(`Double.parseDouble("${text}")`);
  if (text === '') throw badNumber('empty String');
  throw /^[+-]?\d*\.\d*\./.test(text) ? badNumber('multiple points') : badInput(text);
}

export function parseFloat(input: string): number {
  const value = parseDouble(input);
  const nearest = Math.fround(value);
  const other = 2 * value - nearest;
  if (nearest === value || !Number.isFinite(other) || Math.fround(other) !== other) return nearest;
  // The double lies halfway between two floats, so only the text can tell which is nearer.
  const [, whole, fraction = '', exponent = '0'] = /(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?[df]?$/i.exec(trim(input))!;
  const [odd, twos] = binaryParts(Math.abs(value));
  const tens = Number(exponent) - fraction.length;
  const written = (BigInt(whole + fraction) * 10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(-twos, 0));
  const halfway = (odd * 10n ** BigInt(Math.max(-tens, 0))) << BigInt(Math.max(twos, 0));
  return written !== halfway && written > halfway === Math.abs(other) > Math.abs(nearest) ? other : nearest;
}

export function doubleToLongBits(value: number): bigint {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff8000000000000n : view.getBigInt64(0);
}

export function longBitsToDouble(bits: bigint): number {
  view.setBigInt64(0, bits);
  return view.getFloat64(0);
}

export const floatToIntBits = (value: number): number => new Float(value).hashCode();

export function intBitsToFloat(bits: number): number {
  view.setInt32(0, bits);
  return view.getFloat32(0);
}

class Floating {
  static compare = compareDoubles;
  static max = Math.max;
  static min = Math.min;
  static isNaN = Number.isNaN;
  static isFinite = Number.isFinite;
  static isInfinite = (value: number): boolean => Math.abs(value) === Infinity;

  isNaN(this: Double): boolean {
    return Number.isNaN(this.value);
  }

  isInfinite(this: Double): boolean {
    return Math.abs(this.value) === Infinity;
  }
}

extend(Double, Floating);
extend(Float, Floating);

Object.assign(Double, makers(Double, 'double', boxDouble, parseDouble), {
  parseDouble,
  toString: doubleText,
  sum: (a: number, b: number) => a + b,
  hashCode: (value: number) => new Double(value).hashCode(),
  doubleToLongBits,
  doubleToRawLongBits: doubleToLongBits,
  longBitsToDouble,
});

Object.assign(Float, makers(Float, 'float', boxFloat, parseFloat), {
  new$double: (value: number) => new Float(Math.fround(value)),
  parseFloat,
  toString: floatText,
  sum: (a: number, b: number) => Math.fround(a + b),
  hashCode: floatToIntBits,
  floatToIntBits,
  floatToRawIntBits: floatToIntBits,
  intBitsToFloat,
});
