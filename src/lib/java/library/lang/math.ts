import { define, doubleToInt, doubleToLong } from '../../core';
import * as elementary from '../math/elementary';
import { sharedRandom } from '../math/random';
import { arithmetic } from './checks';
import { doubleToLongBits, floatToIntBits, intBitsToFloat, longBitsToDouble } from './floats';

type Whole = number | bigint;

/** Works in whole numbers of any size, and refuses a result that the type of `like` cannot hold. */
function exact(like: Whole, result: bigint): Whole {
  const isLong = typeof like === 'bigint';
  if (result !== BigInt.asIntN(isLong ? 64 : 32, result)) throw arithmetic(`${isLong ? 'long' : 'integer'} overflow`);
  return isLong ? result : Number(result);
}

function floorMod(a: Whole, b: Whole): Whole {
  if (!b) throw arithmetic('/ by zero');
  if (typeof a === 'number') return (((a % (b as number)) + (b as number)) % (b as number)) | 0;
  const rest = ((a % BigInt(b)) + BigInt(b)) % BigInt(b);
  return typeof b === 'number' ? Number(rest) : rest;
}

function floorDiv(a: Whole, b: Whole): Whole {
  const rest = floorMod(a, b);
  if (typeof a === 'number') return ((a - (rest as number)) / (b as number)) | 0;
  return BigInt.asIntN(64, (a - BigInt(rest)) / BigInt(b));
}

export function nextUp(value: number): number {
  if (!(value < Infinity)) return value;
  return longBitsToDouble(doubleToLongBits(value + 0) + (value >= 0 ? 1n : -1n));
}

export function nextFloatUp(value: number): number {
  return value < Infinity ? intBitsToFloat(floatToIntBits(value + 0) + (value >= 0 ? 1 : -1)) : value;
}

const exponentOf = (value: number): number => Number((doubleToLongBits(value) >> 52n) & 0x7ffn) - 1023;
const floatExponentOf = (value: number): number => ((floatToIntBits(value) >> 23) & 0xff) - 127;
const powerOfTwo = (power: number): number =>
  longBitsToDouble(power < -1022 ? 1n << BigInt(power + 1074) : BigInt(power + 1023) << 52n);
const copySign = (size: number, sign: number): number =>
  sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size);

function absExact(value: Whole): Whole {
  const [type, box] = typeof value === 'bigint' ? [64, 'Long'] : [32, 'Integer'];
  if (value <= -(2 ** (type - 1))) throw arithmetic(`Overflow to represent absolute value of ${box}.MIN_VALUE`);
  return value < 0 ? -value : value;
}

const { sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, exp, expm1, log, log10, log1p } = Math;
const { sqrt, cbrt, floor, ceil } = Math;

const shared = {
  ...{ asin, acos, atan, atan2, sinh, cosh, tanh, expm1, log1p, sqrt, cbrt, floor, ceil },
  ...{ ...elementary, floorMod, floorDiv, copySign, absExact },
  abs: Math.abs,
  abs$int: (value: number) => Math.abs(value) | 0,
  abs$long: (value: bigint) => (value < 0n ? BigInt.asIntN(64, -value) : value),
  max: Math.max,
  min: Math.min,
  max$long$long: (a: bigint, b: bigint) => (a > b ? a : b),
  min$long$long: (a: bigint, b: bigint) => (a < b ? a : b),
  round$double: (value: number) => doubleToLong(Math.round(value)),
  round$float: (value: number) => doubleToInt(Math.round(value)),
  rint: (value: number) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)),
  signum: Math.sign,
  random: () => sharedRandom().nextDouble(),
  toDegrees: (radians: number) => radians * 57.29577951308232,
  toRadians: (degrees: number) => degrees * 0.017453292519943295,
  addExact: (a: Whole, b: Whole) => exact(a, BigInt(a) + BigInt(b)),
  subtractExact: (a: Whole, b: Whole) => exact(a, BigInt(a) - BigInt(b)),
  multiplyExact: (a: Whole, b: Whole) => exact(a, BigInt(a) * BigInt(b)),
  incrementExact: (value: Whole) => exact(value, BigInt(value) + 1n),
  decrementExact: (value: Whole) => exact(value, BigInt(value) - 1n),
  negateExact: (value: Whole) => exact(value, -BigInt(value)),
  toIntExact: (value: bigint) => exact(0, value),
  multiplyFull: (a: number, b: number) => BigInt(a) * BigInt(b),
  multiplyHigh: (a: bigint, b: bigint) => (a * b) >> 64n,
  nextUp$double: nextUp,
  nextUp$float: nextFloatUp,
  nextDown$double: (value: number) => -nextUp(-value),
  nextDown$float: (value: number) => -nextFloatUp(-value),
  getExponent$double: exponentOf,
  getExponent$float: floatExponentOf,
  ulp$double: (value: number) =>
    Number.isFinite(value) ? powerOfTwo(Math.max(exponentOf(value), -1022) - 52) : Math.abs(value),
  ulp$float: (value: number) =>
    Number.isFinite(value) ? powerOfTwo(Math.max(floatExponentOf(value), -126) - 23) : Math.abs(value),
};

define('java.lang', {
  Math: Object.assign(class {}, shared),
  // StrictMath and JavaScript both take these from fdlibm.
  StrictMath: Object.assign(class {}, shared, { sin, cos, tan, exp, log, log10 }),
});
