import { arrayOf, define, JavaNumber, longToInt, notSimulated } from '../../core';
import { byteArray } from '../io/charset';
import { arithmetic, badNumber } from '../lang/checks';
import { parseFloat } from '../lang/floats';
import { badInput, inRadix, parseWhole } from '../lang/integers';
import { magnitude } from './rounding';

const of = (value: bigint): BigInteger => new BigInteger(value);
const fromBytes = (bytes: number[]): bigint => bytes.reduce((value, byte) => (value << 8n) | BigInt(byte & 0xff), 0n);

export function greatestCommonDivisor(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return magnitude(a);
}

export function hashOfWhole(value: bigint): number {
  let hash = 0;
  for (let rest = magnitude(value), factor = 1; rest; rest >>= 32n, factor = Math.imul(factor, 31))
    hash = (hash + Math.imul(longToInt(rest), factor)) | 0;
  return value < 0n ? -hash | 0 : hash;
}

export function wholeRoot(value: bigint): bigint {
  let root = 1n << BigInt(value.toString(16).length * 2);
  while (root * root > value) root = (root + value / root) / 2n;
  return root;
}

function divisor({ value }: BigInteger): bigint {
  if (value === 0n) throw arithmetic('BigInteger divide by zero');
  return value;
}

function modulo(value: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw arithmetic('BigInteger: modulus not positive');
  return ((value % modulus) + modulus) % modulus;
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = modulo(1n, modulus);
  for (base = modulo(base, modulus); exponent > 0n; exponent >>= 1n, base = (base * base) % modulus)
    if (exponent & 1n) result = (result * base) % modulus;
  return result;
}

function bit(position: number): bigint {
  if (position < 0) throw arithmetic('Negative bit address');
  return 1n << BigInt(position);
}

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

function isPrime(value: bigint): boolean {
  if (value < 2n || WITNESSES.some((prime) => value % prime === 0n)) return WITNESSES.includes(value);
  const odd = (value - 1n) / ((value - 1n) & (1n - value));
  return WITNESSES.every((witness) => {
    let power = powerModulo(witness, odd, value);
    if (power === 1n) return true;
    for (let done = odd; done < value - 1n; done *= 2n, power = (power * power) % value)
      if (power === value - 1n) return true;
    return false;
  });
}

export class BigInteger extends JavaNumber {
  static readonly ZERO = new BigInteger(0n);
  static readonly ONE = new BigInteger(1n);
  static readonly TWO = new BigInteger(2n);
  static readonly TEN = new BigInteger(10n);

  readonly value: bigint;

  constructor(value: bigint | string | number[] | number, second?: number | number[]) {
    super();
    if (typeof value === 'bigint') this.value = value;
    else if (typeof value === 'number') {
      if (!Array.isArray(second)) throw notSimulated('new BigInteger(int, Random)');
      this.value = BigInt(value) * fromBytes(second);
    } else if (value.length === 0) throw badNumber('Zero length BigInteger');
    else if (typeof value !== 'string') this.value = BigInt.asIntN(value.length * 8, fromBytes(value));
    else {
      const radix = (second as number | undefined) ?? 10;
      if (radix < 2 || radix > 36) throw badNumber('Radix out of range');
      if (/.[+-]/.test(value)) throw badNumber('Illegal embedded sign character');
      if (/^[+-]$/.test(value)) throw badNumber('Zero length BigInteger');
      const parsed = parseWhole(value, radix);
      if (parsed === null) throw badInput(value.replace(/^[+-]?0*/, ''), radix);
      this.value = parsed;
    }
  }

  static override valueOf = of;

  divideAndRemainder(other: BigInteger): BigInteger[] {
    return arrayOf('java.math.BigInteger', [of(this.value / divisor(other)), of(this.value % other.value)]);
  }

  pow(exponent: number): BigInteger {
    if (exponent < 0) throw arithmetic('Negative exponent');
    return of(this.value ** BigInt(exponent));
  }

  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const base = exponent.value < 0n ? this.modInverse(modulus) : this;
    return of(powerModulo(base.value, magnitude(exponent.value), modulus.value));
  }

  modInverse({ value: modulus }: BigInteger): BigInteger {
    let [a, b, x, y] = [modulo(this.value, modulus), modulus, 1n, 0n];
    while (b) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
    if (a !== 1n) throw arithmetic('BigInteger not invertible.');
    return of(modulo(x, modulus));
  }

  sqrt(): BigInteger {
    if (this.value < 0n) throw arithmetic('Negative BigInteger');
    return of(wholeRoot(this.value));
  }

  testBit(position: number): boolean {
    return (this.value & bit(position)) !== 0n;
  }

  private bits(): string {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replace(/^0/, '');
  }

  bitLength(): number {
    return this.bits().length;
  }

  bitCount(): number {
    return this.bits().replaceAll('0', '').length;
  }

  isProbablePrime(certainty: number): boolean {
    return certainty <= 0 || isPrime(magnitude(this.value));
  }

  signum(): number {
    return this.compareTo(BigInteger.ZERO);
  }

  compareTo(other: BigInteger): number {
    return this.value < other.value ? -1 : this.value > other.value ? 1 : 0;
  }

  intValue(): number {
    return longToInt(this.value);
  }

  longValue(): bigint {
    return BigInt.asIntN(64, this.value);
  }

  floatValue(): number {
    return parseFloat(String(this.value));
  }

  doubleValue(): number {
    return Number(this.value);
  }

  intValueExact(): number {
    if (this.bitLength() > 31) throw arithmetic('BigInteger out of int range');
    return this.intValue();
  }

  longValueExact(): bigint {
    if (this.bitLength() > 63) throw arithmetic('BigInteger out of long range');
    return this.value;
  }

  toByteArray(): number[] {
    const length = (this.bitLength() >> 3) + 1;
    return byteArray(Array.from({ length }, (_, at) => longToInt(this.value >> BigInt(8 * (length - 1 - at)))));
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  hashCode(): number {
    return hashOfWhole(this.value);
  }

  override toString(radix?: number): string {
    return inRadix(this.value, radix);
  }
}

/** The methods that make a new value from this one and at most one argument. */
const OPERATIONS: Record<string, (value: bigint, other: BigInteger & number) => bigint> = {
  add: (a, b) => a + b.value,
  subtract: (a, b) => a - b.value,
  multiply: (a, b) => a * b.value,
  divide: (a, b) => a / divisor(b),
  remainder: (a, b) => a % divisor(b),
  mod: (a, b) => modulo(a, b.value),
  gcd: (a, b) => greatestCommonDivisor(a, b.value),
  max: (a, b) => (a > b.value ? a : b.value),
  min: (a, b) => (a < b.value ? a : b.value),
  and: (a, b) => a & b.value,
  or: (a, b) => a | b.value,
  xor: (a, b) => a ^ b.value,
  andNot: (a, b) => a & ~b.value,
  shiftLeft: (a, by) => a << BigInt(by),
  shiftRight: (a, by) => a >> BigInt(by),
  setBit: (a, at) => a | bit(at),
  clearBit: (a, at) => a & ~bit(at),
  flipBit: (a, at) => a ^ bit(at),
  not: (a) => ~a,
  negate: (a) => -a,
  abs: magnitude,
};
for (const [name, operation] of Object.entries(OPERATIONS))
  Object.assign(BigInteger.prototype, {
    [name](this: BigInteger, other: BigInteger & number): BigInteger {
      return of(operation(this.value, other));
    },
  });

define('java.math', { BigInteger });
