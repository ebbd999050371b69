import { doubleToInt, doubleToLong, longToFloat, longToInt } from './casts';
import { define } from './define';
import { doubleText, floatText } from './number-text';

const bits = new DataView(new ArrayBuffer(8));

/** `java.lang.Number`. */
export abstract class JavaNumber {
  abstract intValue(): number;
  abstract longValue(): bigint;
  abstract floatValue(): number;
  abstract doubleValue(): number;

  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }
}

/** A box is an object, so that it has a class and an identity. `value` is the primitive. */
abstract class NumberBox extends JavaNumber {
  constructor(readonly value: number) {
    super();
  }

  intValue(): number {
    return doubleToInt(this.value);
  }

  longValue(): bigint {
    return doubleToLong(this.value);
  }

  floatValue(): number {
    return Math.fround(this.value);
  }

  doubleValue(): number {
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && Object.is((other as NumberBox).value, this.value);
  }

  hashCode(): number {
    return this.value;
  }

  compareTo(other: NumberBox): number {
    return compareDoubles(this.value, other.value);
  }

  override toString(): string {
    return String(this.value);
  }
}

/** -0.0 is below 0.0, and NaN is above everything. */
export function compareDoubles(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || Object.is(b, -0) ? 1 : -1;
}

export class Integer extends NumberBox {}

export class Short extends NumberBox {
  override compareTo(other: Short): number {
    return this.value - other.value;
  }
}

export class Byte extends NumberBox {
  override compareTo(other: Byte): number {
    return this.value - other.value;
  }
}

export class Double extends NumberBox {
  override hashCode(): number {
    if (Number.isNaN(this.value)) return 0x7ff80000;
    bits.setFloat64(0, this.value);
    return bits.getInt32(0) ^ bits.getInt32(4);
  }

  override toString(): string {
    return doubleText(this.value);
  }
}

export class Float extends NumberBox {
  override hashCode(): number {
    if (Number.isNaN(this.value)) return 0x7fc00000;
    bits.setFloat32(0, this.value);
    return bits.getInt32(0);
  }

  override toString(): string {
    return floatText(this.value);
  }
}

export class Long extends JavaNumber {
  constructor(readonly value: bigint) {
    super();
  }

  intValue(): number {
    return longToInt(this.value);
  }

  longValue(): bigint {
    return this.value;
  }

  floatValue(): number {
    return longToFloat(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }

  equals(other: unknown): boolean {
    return other instanceof Long && other.value === this.value;
  }

  hashCode(): number {
    return longToInt(this.value ^ (this.value >> 32n));
  }

  compareTo(other: Long): number {
    return this.value < other.value ? -1 : this.value > other.value ? 1 : 0;
  }

  override toString(): string {
    return String(this.value);
  }
}

export class Character {
  constructor(readonly value: number) {}

  charValue(): number {
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Character && other.value === this.value;
  }

  hashCode(): number {
    return this.value;
  }

  compareTo(other: Character): number {
    return this.value - other.value;
  }

  toString(): string {
    return String.fromCharCode(this.value);
  }
}

const small = <T>(make: (value: number) => T): T[] => Array.from({ length: 256 }, (_, index) => make(index - 128));
const INTEGERS = small((value) => new Integer(value));
const LONGS = small((value) => new Long(BigInt(value)));
const SHORTS = small((value) => new Short(value));
const BYTES = small((value) => new Byte(value));
const CHARACTERS = small((value) => new Character(value + 128));
const isSmall = (value: number): boolean => value >= -128 && value <= 127;

export const boxInt = (value: number): Integer => (isSmall(value) ? INTEGERS[value + 128] : new Integer(value));
export const boxShort = (value: number): Short => (isSmall(value) ? SHORTS[value + 128] : new Short(value));
export const boxByte = (value: number): Byte => BYTES[value + 128];
export const boxChar = (value: number): Character => (value <= 127 ? CHARACTERS[value] : new Character(value));
export const boxDouble = (value: number): Double => new Double(value);
export const boxFloat = (value: number): Float => new Float(value);
export const boxLong = (value: bigint): Long =>
  value >= -128n && value <= 127n ? LONGS[Number(value) + 128] : new Long(value);

const BOXERS = new Map<string, (value: never) => unknown>(
  Object.entries({
    int: boxInt,
    long: boxLong,
    double: boxDouble,
    float: boxFloat,
    short: boxShort,
    byte: boxByte,
    char: boxChar,
  }),
);

/** Boxes what a field or element of this type holds. A value of any other type is returned as it is. */
export function box(typeName: string, value: unknown): unknown {
  return BOXERS.get(typeName)?.(value as never) ?? value;
}

export function unbox(typeName: string, value: unknown): unknown {
  return BOXERS.has(typeName) ? (value as Integer).value : value;
}

/** What a field or element of this type holds before it is assigned. */
export function defaultValue(typeName: string): unknown {
  return typeName === 'long' ? 0n : typeName === 'boolean' ? false : BOXERS.has(typeName) ? 0 : null;
}

define('java.lang', { Number: JavaNumber, Integer, Long, Short, Byte, Double, Float, Character });
