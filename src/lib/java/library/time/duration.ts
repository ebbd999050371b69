import { define, exception, nonNull } from '../../core';
import { DAY, exactLong, floorDiv, longHash, order, pad, SECOND, unsupported } from './civil';
import { parseFailure } from './parse-failure';
import type { Temporal } from './temporal';
import type { ChronoUnit } from './units';

const MILLI = 1_000_000n;
const MINUTE = 60n * SECOND;
const HOUR = 60n * MINUTE;
const FORM =
  /^([-+]?)P(?=.)(?:([-+]?\d+)D)?(?:T(?=.)(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;

function exactLength(unit: ChronoUnit): bigint {
  if (unit.length > DAY) throw unsupported('Unit must not have an estimated duration');
  return unit.length;
}

export class Duration {
  static readonly ZERO = new Duration(0n);

  /** The whole length, in nanoseconds. */
  constructor(readonly nanos: bigint) {
    exactLong(nanos / SECOND);
  }

  static readonly ofNanos = (count: bigint): Duration => new Duration(count);
  static readonly ofMillis = (count: bigint): Duration => new Duration(count * MILLI);
  static readonly ofSeconds = (count: bigint, nanos?: bigint): Duration => new Duration(count * SECOND + (nanos ?? 0n));
  static readonly ofMinutes = (count: bigint): Duration => new Duration(count * MINUTE);
  static readonly ofHours = (count: bigint): Duration => new Duration(count * HOUR);
  static readonly ofDays = (count: bigint): Duration => new Duration(count * DAY);
  static readonly of = (count: bigint, unit: ChronoUnit): Duration => new Duration(count * exactLength(unit));
  static readonly between = (start: Temporal, end: Temporal): Duration => new Duration(start.nanosUntil(end));

  static parse(text: string): Duration {
    const parts = FORM.exec(nonNull(text));
    if (!parts) throw parseFailure('Text cannot be parsed to a Duration', text, 0);
    const whole = [DAY, HOUR, MINUTE, SECOND].reduce((sum, unit, i) => sum + BigInt(parts[i + 2] ?? 0) * unit, 0n);
    const fraction = BigInt((parts[6] ?? '').padEnd(9, '0'));
    const nanos = parts[5]?.startsWith('-') ? whole - fraction : whole + fraction;
    return new Duration(parts[1] === '-' ? -nanos : nanos);
  }

  getSeconds(): bigint {
    return floorDiv(this.nanos, SECOND);
  }
  getNano(): number {
    return Number(this.nanos - this.getSeconds() * SECOND);
  }
  toNanos(): bigint {
    return exactLong(this.nanos);
  }
  toMillis(): bigint {
    return exactLong(this.nanos / MILLI);
  }
  toSeconds(): bigint {
    return this.getSeconds();
  }
  toMinutes(): bigint {
    return this.getSeconds() / 60n;
  }
  toHours(): bigint {
    return this.getSeconds() / 3600n;
  }
  toDays(): bigint {
    return this.getSeconds() / 86_400n;
  }
  toDaysPart(): bigint {
    return this.toDays();
  }
  toHoursPart(): number {
    return Number(this.toHours() % 24n);
  }
  toMinutesPart(): number {
    return Number(this.toMinutes() % 60n);
  }
  toSecondsPart(): number {
    return Number(this.getSeconds() % 60n);
  }
  toMillisPart(): number {
    return Math.floor(this.getNano() / 1e6);
  }
  toNanosPart(): number {
    return this.getNano();
  }
  isZero(): boolean {
    return this.nanos === 0n;
  }
  isNegative(): boolean {
    return this.nanos < 0n;
  }
  negated(): Duration {
    return new Duration(-this.nanos);
  }
  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }
  multipliedBy(factor: bigint): Duration {
    return new Duration(this.nanos * factor);
  }

  plus(amount: Duration | bigint, unit?: ChronoUnit): Duration {
    return new Duration(this.nanos + (typeof amount === 'bigint' ? amount * exactLength(unit!) : amount.nanos));
  }

  minus(amount: Duration | bigint, unit?: ChronoUnit): Duration {
    return this.negated().plus(amount, unit).negated();
  }

  dividedBy(divisor: Duration | bigint): Duration | bigint {
    if (divisor === 0n) throw exception('ArithmeticException', 'Cannot divide by zero');
    if (typeof divisor === 'bigint') return new Duration(this.nanos / divisor);
    if (divisor.isZero())
      throw exception('ArithmeticException', this.isZero() ? 'Division undefined' : 'Division by zero');
    return this.nanos / divisor.nanos;
  }

  truncatedTo(unit: ChronoUnit): Duration {
    if (unit.length > DAY) throw unsupported('Unit is too large to be used for truncation');
    return new Duration(this.nanos - (this.nanos % unit.length));
  }

  compareTo(other: Duration): number {
    return order(this.getSeconds(), other.getSeconds()) || this.getNano() - other.getNano();
  }
  equals(other: unknown): boolean {
    return other instanceof Duration && other.nanos === this.nanos;
  }
  hashCode(): number {
    return (longHash(this.getSeconds()) + Math.imul(51, this.getNano())) | 0;
  }

  toString(): string {
    if (this.isZero()) return 'PT0S';
    const size = this.abs().nanos;
    const seconds = `${(size / SECOND) % 60n}.${pad(size % SECOND, 9)}`.replace(/\.?0*$/, '');
    const parts = [`${size / HOUR}H`, `${(size / MINUTE) % 60n}M`, `${seconds}S`].filter((part) => !/^0\D$/.test(part));
    return `PT${parts.map((part) => (this.isNegative() ? `-${part}` : part)).join('')}`;
  }
}

for (const [name, unit] of Object.entries({
  Nanos: 1n,
  Millis: MILLI,
  Seconds: SECOND,
  Minutes: MINUTE,
  Hours: HOUR,
  Days: DAY,
}))
  for (const [verb, step] of [
    ['plus', unit],
    ['minus', -unit],
  ] as const)
    Object.defineProperty(Duration.prototype, verb + name, {
      value(this: Duration, count: bigint) {
        return new Duration(this.nanos + count * step);
      },
    });

define('java.time', { Duration });
