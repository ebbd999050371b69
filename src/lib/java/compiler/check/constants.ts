import { doubleToInt, doubleToLong, longToFloat, longToInt } from '../../core/casts';
import { doubleText, floatText } from '../../core/number-text';
import type { Constant } from '../syntax/tree';
import { isString, type Type } from '../types/types';

/** A constant as a value of another primitive type; undefined if that type can hold no constant. */
export function convertConstant(value: Constant | undefined, to: Type): Constant | undefined {
  if (typeof value === 'string') return isString(to) ? value : undefined;
  if (value === undefined || to.kind !== 'primitive') return undefined;
  if (typeof value === 'boolean') return to.name === 'boolean' ? value : undefined;
  if (to.name === 'double') return Number(value);
  if (to.name === 'float') return typeof value === 'bigint' ? longToFloat(value) : Math.fround(value);
  if (to.name === 'long') return typeof value === 'bigint' ? value : doubleToLong(value);
  const int = typeof value === 'bigint' ? longToInt(value) : doubleToInt(value);
  return to.name === 'byte'
    ? (int << 24) >> 24
    : to.name === 'short'
      ? (int << 16) >> 16
      : to.name === 'char'
        ? int & 0xffff
        : int;
}

export function constantText(value: Constant, type: Type): string {
  const name = type.kind === 'primitive' ? type.name : null;
  if (typeof value !== 'number') return String(value);
  return name === 'char'
    ? String.fromCharCode(value)
    : name === 'double'
      ? doubleText(value)
      : name === 'float'
        ? floatText(value)
        : String(value);
}

type Fold<T> = Record<string, (a: T, b: T) => Constant | undefined>;

const COMPARISONS: Fold<Constant> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const LOGIC: Fold<boolean> = {
  '&&': (a, b) => a && b,
  '&': (a, b) => a && b,
  '||': (a, b) => a || b,
  '|': (a, b) => a || b,
  '^': (a, b) => a !== b,
};
const FLOATING: Fold<number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

function integral(bits: number): Fold<bigint> {
  const mask = BigInt(bits - 1);
  return {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => (b === 0n ? undefined : a / b),
    '%': (a, b) => (b === 0n ? undefined : a % b),
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '<<': (a, b) => a << (b & mask),
    '>>': (a, b) => a >> (b & mask),
    '>>>': (a, b) => BigInt.asUintN(bits, a) >> (b & mask),
  };
}
const [INTS, LONGS] = [integral(32), integral(64)];

/** `type` is the type in which the operator works. */
export function fold(
  operator: string,
  left: Constant | undefined,
  right: Constant | undefined,
  type: Type,
): Constant | undefined {
  const [a, b] = [convertConstant(left, type), convertConstant(right, type)];
  if (a === undefined || b === undefined) return undefined;
  if (operator in COMPARISONS) return COMPARISONS[operator](a, b);
  if (typeof a === 'boolean') return LOGIC[operator](a, b as boolean);
  const { name } = type as Type & { kind: 'primitive' };
  if (name === 'float' || name === 'double') return convertConstant(FLOATING[operator](a as number, b as number), type);
  const result = (name === 'long' ? LONGS : INTS)[operator](BigInt(a), BigInt(b));
  return result === undefined ? undefined : convertConstant(BigInt.asIntN(64, result as bigint), type);
}
