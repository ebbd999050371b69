import { define, exception, notSimulated } from '../../core';
import { floorDiv, longHash, order, pad } from './civil';
import { Instant, LocalDate, LocalDateTime, LocalTime, nowMillis } from './date-times';
import { formatOld } from './old-format';
import type { Temporal } from './temporal';
import { oldEpochDay, TimeZone, type WallClock } from './time-zone';

const illegal = (message?: string): Error => exception('IllegalArgumentException', message);

/** The month counts from 1. */
function localMillis([year, month, day, hour = 0, minute = 0, second = 0, milli = 0]: (number | undefined)[]): bigint {
  return TimeZone.getDefault().instantOf(
    oldEpochDay(year!, month!, day!),
    ((hour * 60 + minute) * 60 + second) * 1000 + milli,
  );
}

const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'milli'] as const;

/** `java.util.Date`. */
export class JavaDate {
  millis: bigint;

  constructor(
    first?: bigint | number | string,
    month?: number,
    day?: number,
    hour?: number,
    minute?: number,
    second?: number,
  ) {
    if (typeof first === 'string') throw notSimulated('new Date(String)');
    this.millis =
      typeof first === 'number'
        ? localMillis([first + 1900, month! + 1, day, hour, minute, second])
        : (first ?? nowMillis());
  }

  static from(instant: Instant): JavaDate {
    return new JavaDate(instant.toEpochMilli());
  }

  get clock(): WallClock {
    return TimeZone.getDefault().read(this.millis);
  }
  getTime(): bigint {
    return this.millis;
  }
  setTime(millis: bigint): void {
    this.millis = millis;
  }
  getDay(): number {
    return this.clock.weekday % 7;
  }
  getTimezoneOffset(): number {
    return (-this.clock.offset / 60) | 0;
  }
  toInstant(): Instant {
    return Instant.ofEpochMilli(this.millis);
  }
  before(other: JavaDate): boolean {
    return this.compareTo(other) < 0;
  }
  after(other: JavaDate): boolean {
    return this.compareTo(other) > 0;
  }
  compareTo(other: JavaDate): number {
    return order(this.millis, other.millis);
  }
  clone(): JavaDate {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }
  equals(other: unknown): boolean {
    return other instanceof JavaDate && other.millis === this.millis;
  }
  hashCode(): number {
    return longHash(this.millis);
  }
  toLocaleString(): string {
    return formatOld('MMM d, y, h:mm:ss a', this.clock);
  }
  toGMTString(): string {
    return formatOld('d MMM y HH:mm:ss z', TimeZone.getTimeZone('GMT').read(this.millis));
  }
  toString(): string {
    return formatOld('EEE MMM dd HH:mm:ss z y', this.clock);
  }
}

['Year', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds'].forEach((name, index) => {
  const base = [1900, 1][index] ?? 0;
  Object.assign(JavaDate.prototype, {
    [`get${name}`](this: JavaDate) {
      return this.clock[index ? PARTS[index] : 'yearOfEra'] - base;
    },
    [`set${name}`](this: JavaDate, value: number) {
      this.millis = localMillis(PARTS.map((part, at) => (at === index ? value + base : this.clock[part])));
    },
  });
});

function partsOf({ date, time }: Temporal): number[] {
  return [...date, 0, 0, Math.floor(time! / 1e9)];
}

export class Timestamp extends JavaDate {
  /** What it holds beyond `millis`. */
  nanosOfMilli = 0;

  constructor(
    first: bigint | number,
    month?: number,
    day?: number,
    hour?: number,
    minute?: number,
    second?: number,
    nano?: number,
  ) {
    super(first, month, day, hour, minute, second);
    if (nano !== undefined) this.setNanos(nano);
  }

  private static of(millis: bigint, nanos: number): Timestamp {
    const made = new Timestamp(millis);
    made.setNanos(nanos);
    return made;
  }

  static override from(instant: Instant): Timestamp {
    return Timestamp.of(instant.toEpochMilli(), instant.time! % 1e9);
  }

  static override valueOf(given?: string | LocalDateTime | null): Timestamp {
    if (given instanceof LocalDateTime) return Timestamp.of(localMillis(partsOf(given)), given.time! % 1e9);
    if (given === null) throw illegal('null string');
    const parts = /^(\d{4})-(\d\d?)-(\d\d?) ([^:]+):([^:]+):([^.]+)(?:\.(.{1,9}))?$/.exec(given!.trim());
    if (!parts || !isDate(parts)) throw illegal('Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]');
    const wrong = parts.slice(4).find((part) => part && !/^[-+]?\d+$/.test(part));
    if (wrong) throw exception('NumberFormatException', `For input string: "${wrong}"`);
    return Timestamp.of(localMillis(parts.slice(1, 7).map(Number)), Number((parts[7] ?? '').padEnd(9, '0')));
  }

  /** Java keeps the whole seconds apart, and for Long.MIN_VALUE, the first watermark, they overflow. */
  override get clock(): WallClock {
    return TimeZone.getDefault().read(BigInt.asIntN(64, floorDiv(this.millis, 1000n) * 1000n));
  }

  getNanos(): number {
    return Number(this.millis - floorDiv(this.millis, 1000n) * 1000n) * 1e6 + this.nanosOfMilli;
  }

  setNanos(nanos: number): void {
    if (nanos < 0 || nanos >= 1e9) throw illegal('nanos > 999999999 or < 0');
    this.millis = floorDiv(this.millis, 1000n) * 1000n + BigInt(Math.floor(nanos / 1e6));
    this.nanosOfMilli = nanos % 1e6;
  }

  override setTime(millis: bigint): void {
    [this.millis, this.nanosOfMilli] = [millis, 0];
  }
  override toInstant(): Instant {
    return Instant.ofNanos(this.millis * 1_000_000n + BigInt(this.nanosOfMilli));
  }

  toLocalDateTime(): LocalDateTime {
    const { yearOfEra, month, day, hour, minute, second } = this.clock;
    return LocalDateTime.of(yearOfEra, month, day, hour, minute, second, this.getNanos());
  }

  override compareTo(other: JavaDate): number {
    return super.compareTo(other) || order(this.nanosOfMilli, (other as Timestamp).nanosOfMilli ?? 0);
  }
  override equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }
  override toString(): string {
    return `${formatOld('yyyy-MM-dd HH:mm:ss', this.clock)}.${pad(this.getNanos(), 9).replace(/(?<=.)0+$/, '')}`;
  }
}

const isDate = ([, , month, day]: string[]): boolean => +month >= 1 && +month <= 12 && +day >= 1 && +day <= 31;

/** A date or a time of java.sql refuses to give the other half. */
function lacking(type: typeof JavaDate | typeof SqlDate, ...names: string[]): void {
  for (const name of [...names, 'toInstant'])
    Object.assign(type.prototype, {
      [name]() {
        throw name === 'toInstant' ? exception('UnsupportedOperationException') : illegal();
      },
    });
}

export class SqlDate extends JavaDate {
  constructor(first: bigint | number, month?: number, day?: number) {
    super(first, month, day);
  }

  static override valueOf(given?: string | LocalDate | null): SqlDate {
    if (given instanceof LocalDate) return new SqlDate(localMillis(given.date));
    const parts = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(given ?? '');
    if (!parts || !isDate(parts)) throw illegal();
    return new SqlDate(localMillis(parts.slice(1).map(Number)));
  }

  toLocalDate(): LocalDate {
    return LocalDate.of(this.clock.yearOfEra, this.clock.month, this.clock.day);
  }
  override toString(): string {
    return formatOld('yyyy-MM-dd', this.clock);
  }
}

export class SqlTime extends JavaDate {
  constructor(first: bigint | number, minute?: number, second?: number) {
    super(typeof first === 'bigint' ? first : localMillis([1970, 1, 1, first, minute, second]));
  }

  static override valueOf(given?: string | LocalTime | null): SqlTime {
    if (given instanceof LocalTime) return new SqlTime(0, 0, given.toSecondOfDay());
    const parts = /^(\d+):(\d+):(\d+)$/.exec(given ?? '');
    if (!parts) throw illegal();
    return new SqlTime(+parts[1], +parts[2], +parts[3]);
  }

  toLocalTime(): LocalTime {
    return LocalTime.of(this.clock.hour, this.clock.minute, this.clock.second);
  }
  override toString(): string {
    return formatOld('HH:mm:ss', this.clock);
  }
}

lacking(SqlDate, 'getHours', 'getMinutes', 'getSeconds');
lacking(SqlTime, 'getYear', 'getMonth', 'getDate', 'getDay');
define('java.util', { Date: JavaDate });
define('java.sql', { Timestamp, Date: SqlDate, Time: SqlTime });
