import { define, Enum } from '../../core';
import { DAY, dateError, SECOND } from './civil';
import { Duration } from './duration';
import type { Temporal } from './temporal';

const YEAR = 31_556_952n * SECOND;

/** `HALF_DAYS` prints as `HalfDays`. */
const titled = (name: string): string =>
  name
    .toLowerCase()
    .replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())
    .replace('Ampm', 'AmPm');

export class ChronoUnit extends Enum {
  /** In nanoseconds; an average for months and longer. */
  constructor(
    name: string,
    position: number,
    readonly length: bigint,
  ) {
    super(name, position);
  }

  /** 0 for what is shorter than a month. */
  get months(): bigint {
    return (this.length * 12n) / YEAR;
  }
  getDuration(): Duration {
    return new Duration(this.length);
  }
  isTimeBased(): boolean {
    return this.length < DAY;
  }
  isDateBased(): boolean {
    return this.length >= DAY && this.constantName !== 'FOREVER';
  }
  isDurationEstimated(): boolean {
    return this.length >= DAY;
  }
  between(start: Temporal, end: Temporal): bigint {
    return start.until(end, this) as bigint;
  }
  addTo(temporal: Temporal, count: bigint): Temporal {
    return temporal.plus(count, this);
  }
  override toString(): string {
    return titled(this.constantName);
  }
}

export class ChronoField extends Enum {
  constructor(
    name: string,
    position: number,
    readonly least: number,
    readonly most: number,
    readonly step = 0,
  ) {
    super(name, position);
  }

  isTimeBased(): boolean {
    return this.position < 15;
  }
  isDateBased(): boolean {
    return this.position >= 15 && this.position < 28;
  }

  check(value: number): number {
    if (value >= this.least && value <= this.most) return value;
    const most = { 31: '28/31', 366: '365/366' }[this.most] ?? this.most;
    throw dateError(`Invalid value for ${this} (valid values ${this.least} - ${most}): ${value}`);
  }

  override toString(): string {
    return titled(this.constantName);
  }
}

const LENGTHS = {
  NANOS: 1n,
  MICROS: 1000n,
  MILLIS: 1_000_000n,
  SECONDS: SECOND,
  MINUTES: 60n * SECOND,
  HOURS: 3600n * SECOND,
  HALF_DAYS: DAY / 2n,
  DAYS: DAY,
  WEEKS: 7n * DAY,
  MONTHS: YEAR / 12n,
  YEARS: YEAR,
  DECADES: 10n * YEAR,
  CENTURIES: 100n * YEAR,
  MILLENNIA: 1000n * YEAR,
};

/** The least and greatest value of each field, and for a field of the time of day how many nanoseconds a step is. */
const RANGES = {
  NANO_OF_SECOND: [0, 1e9 - 1, 1],
  NANO_OF_DAY: [0, 864e11 - 1, 1],
  MICRO_OF_SECOND: [0, 1e6 - 1, 1e3],
  MICRO_OF_DAY: [0, 864e8 - 1, 1e3],
  MILLI_OF_SECOND: [0, 999, 1e6],
  MILLI_OF_DAY: [0, 864e5 - 1, 1e6],
  SECOND_OF_MINUTE: [0, 59, 1e9],
  SECOND_OF_DAY: [0, 86_399, 1e9],
  MINUTE_OF_HOUR: [0, 59, 6e10],
  MINUTE_OF_DAY: [0, 1439, 6e10],
  HOUR_OF_AMPM: [0, 11, 36e11],
  CLOCK_HOUR_OF_AMPM: [1, 12, 36e11],
  HOUR_OF_DAY: [0, 23, 36e11],
  CLOCK_HOUR_OF_DAY: [1, 24, 36e11],
  AMPM_OF_DAY: [0, 1, 432e11],
  DAY_OF_WEEK: [1, 7],
  ALIGNED_DAY_OF_WEEK_IN_MONTH: [1, 7],
  ALIGNED_DAY_OF_WEEK_IN_YEAR: [1, 7],
  DAY_OF_MONTH: [1, 31],
  DAY_OF_YEAR: [1, 366],
  EPOCH_DAY: [-365_243_219_162, 365_241_780_471],
  ALIGNED_WEEK_OF_MONTH: [1, 5],
  ALIGNED_WEEK_OF_YEAR: [1, 53],
  MONTH_OF_YEAR: [1, 12],
  PROLEPTIC_MONTH: [-11_999_999_988, 11_999_999_999],
  YEAR_OF_ERA: [1, 1e9],
  YEAR: [-999_999_999, 999_999_999],
  ERA: [0, 1],
  INSTANT_SECONDS: [-Infinity, Infinity],
  OFFSET_SECONDS: [-64_800, 64_800],
};

export type FieldName = keyof typeof RANGES;

export const Unit = Object.fromEntries(
  Object.entries(LENGTHS).map(([name, length], position) => [name, new ChronoUnit(name, position, length)]),
) as Record<keyof typeof LENGTHS, ChronoUnit>;

export const Field = Object.fromEntries(
  Object.entries(RANGES).map(([name, [least, most, step]], position) => [
    name,
    new ChronoField(name, position, least, most, step),
  ]),
) as Record<FieldName, ChronoField>;

Object.assign(ChronoUnit, Unit, {
  ERAS: new ChronoUnit('ERAS', 14, YEAR * SECOND),
  FOREVER: new ChronoUnit('FOREVER', 15, 2n ** 63n * SECOND - 1n),
});
Object.assign(ChronoField, Field);
define('java.time.temporal', { ChronoUnit, ChronoField });
