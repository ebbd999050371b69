import { classOf, exception } from '../../core';
import {
  civil,
  DAY,
  dateError,
  epochDay,
  exactLong,
  floorDiv,
  fractionText,
  isLeap,
  longHash,
  mod,
  monthLength,
  order,
  pad,
  SECOND,
  unsupported,
  weekday,
  type Civil,
} from './civil';
import { Duration } from './duration';
import { Field, Unit, type ChronoField, type ChronoUnit, type FieldName } from './units';
import type { ZoneId } from './zones';

export interface Amount {
  addTo(temporal: Temporal): Temporal;
  negated(): Amount;
}
export interface Adjuster {
  adjustInto(temporal: Temporal): Temporal;
}

export function checkedDay(year: number, month: number, day: number): number {
  Field.YEAR.check(year);
  if (Field.MONTH_OF_YEAR.check(month) && Field.DAY_OF_MONTH.check(day) > monthLength(month, isLeap(year))) {
    const name = { 2: 'FEBRUARY', 4: 'APRIL', 6: 'JUNE', 9: 'SEPTEMBER', 11: 'NOVEMBER' }[month];
    throw dateError(
      day === 29 ? `Invalid date 'February 29' as '${year}' is not a leap year` : `Invalid date '${name} ${day}'`,
    );
  }
  return epochDay(year, month, day);
}

export function checkedTime(hour: number, minute: number, second = 0, nano = 0): number {
  const minutes = Field.HOUR_OF_DAY.check(hour) * 60 + Field.MINUTE_OF_HOUR.check(minute);
  return (minutes * 60 + Field.SECOND_OF_MINUTE.check(second)) * 1e9 + Field.NANO_OF_SECOND.check(nano);
}

export function split(nanos: bigint): [days: number, time: number] {
  const days = floorDiv(nanos, DAY);
  return [Number(days), Number(nanos - days * DAY)];
}

const DATE_FIELDS: Partial<Record<FieldName, (date: Civil, days: number) => number>> = {
  DAY_OF_WEEK: (_, days) => weekday(days),
  DAY_OF_MONTH: (date) => date[2],
  DAY_OF_YEAR: ([year], days) => days - epochDay(year, 1, 0),
  EPOCH_DAY: (_, days) => days,
  ALIGNED_DAY_OF_WEEK_IN_MONTH: (date) => ((date[2] - 1) % 7) + 1,
  ALIGNED_DAY_OF_WEEK_IN_YEAR: ([year], days) => ((days - epochDay(year, 1, 1)) % 7) + 1,
  ALIGNED_WEEK_OF_MONTH: (date) => Math.ceil(date[2] / 7),
  ALIGNED_WEEK_OF_YEAR: ([year], days) => Math.ceil((days - epochDay(year, 1, 0)) / 7),
  MONTH_OF_YEAR: (date) => date[1],
  PROLEPTIC_MONTH: ([year, month]) => year * 12 + month - 1,
  YEAR_OF_ERA: ([year]) => (year > 0 ? year : 1 - year),
  YEAR: ([year]) => year,
  ERA: ([year]) => Number(year > 0),
};

/**
 * What the dates and times of java.time share. Each has some of: a day since 1970, a nanosecond of that day, an offset
 * in seconds, and a zone. The signatures decide which of these methods a job can call on which class.
 */
export abstract class Temporal {
  constructor(
    readonly days: number | null,
    readonly time: number | null,
    readonly offset: number | null = null,
    readonly zone: ZoneId | null = null,
  ) {}

  /** One of the same kind, at another reading of the wall clock. */
  moved(days: number, time: number): Temporal {
    const type = this.constructor as new (...parts: unknown[]) => Temporal;
    return new type(
      this.days === null ? null : Field.EPOCH_DAY.check(days),
      this.time === null ? null : time,
      this.offset,
      this.zone,
    );
  }

  /** One of the same kind, at another instant. */
  placed(nanos: bigint): Temporal {
    return this.moved(...split(nanos + BigInt(this.offset ?? 0) * SECOND));
  }

  /** `other` as the same kind, for comparing. */
  protected alike(other: Temporal): Temporal {
    if (other.constructor === this.constructor) return other;
    return (this.constructor as unknown as { from(other: Temporal): Temporal }).from(other);
  }

  get date(): Civil {
    return civil(this.days!);
  }
  get localNanos(): bigint {
    return BigInt(this.days ?? 0) * DAY + BigInt(this.time ?? 0);
  }
  get epochNanos(): bigint {
    return this.localNanos - BigInt(this.offset ?? 0) * SECOND;
  }

  cannotGive(kind: string): Error {
    return dateError(`Unable to obtain ${kind} from TemporalAccessor: ${this} of type ${classOf(this).name}`);
  }

  isSupported(part: ChronoField | ChronoUnit | null): boolean {
    if (part === null || part.constantName === 'FOREVER') return false;
    return (part.isTimeBased() ? this.time : part.isDateBased() ? this.days : this.offset) !== null;
  }

  field(field: ChronoField): number {
    if (!this.isSupported(field)) throw unsupported(`Unsupported field: ${field}`);
    if (field.step)
      return mod(Math.floor(this.time! / field.step) - field.least, field.most - field.least + 1) + field.least;
    if (field.isDateBased()) return DATE_FIELDS[field.constantName as FieldName]!(this.date, this.days!);
    return field === Field.OFFSET_SECONDS ? this.offset! : Number(this.toEpochSecond());
  }

  get(field: ChronoField): number {
    const value = this.field(field);
    if (field.most > 2 ** 31) throw unsupported(`Invalid field '${field}' for get() method, use getLong() instead`);
    return value;
  }

  getLong(field: ChronoField): bigint {
    return BigInt(this.field(field));
  }

  with(what: ChronoField | Adjuster, given?: bigint): Temporal {
    if (given === undefined) return (what as Adjuster).adjustInto(this);
    const field = what as ChronoField;
    const [before, value] = [this.field(field), field.check(Number(given))];
    const step = value - before;
    if (field.step) {
      const cycle = field.most - field.least + 1;
      // Setting milliseconds or microseconds clears what is finer.
      const finer = field.step < 1e9 ? this.time! % field.step : 0;
      return this.moved(this.days!, this.time! - finer + ((value % cycle) - (before % cycle)) * field.step);
    }
    if (!field.isDateBased())
      return this.placed(this.epochNanos + BigInt(field === Field.OFFSET_SECONDS ? -step : step) * SECOND);
    const [year, month] = this.date;
    if (field === Field.DAY_OF_MONTH) checkedDay(year, month, value);
    if (field === Field.DAY_OF_YEAR && value === 366 && !isLeap(year))
      throw dateError(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
    const name = field.constantName;
    if (field === Field.ERA) return this.plus(BigInt(step ? 1 - 2 * year : 0), Unit.YEARS);
    const unit = name.includes('DAY')
      ? Unit.DAYS
      : name.includes('WEEK')
        ? Unit.WEEKS
        : name.includes('MONTH')
          ? Unit.MONTHS
          : Unit.YEARS;
    return this.plus(BigInt(field === Field.YEAR_OF_ERA && year < 1 ? -step : step), unit);
  }

  adjustInto(target: Temporal): Temporal {
    target.field(this.days === null ? Field.NANO_OF_DAY : Field.EPOCH_DAY);
    return target.moved(this.days ?? target.days!, this.time ?? target.time!);
  }

  protected checkUnit(unit: ChronoUnit): void {
    if (!this.isSupported(unit)) throw unsupported(`Unsupported unit: ${unit}`);
  }

  plus(amount: bigint | Amount | Duration, unit?: ChronoUnit): Temporal {
    if (amount instanceof Duration) {
      if (amount.isZero()) return this;
      this.checkUnit(amount.getSeconds() ? Unit.SECONDS : Unit.NANOS);
      return this.placed(this.epochNanos + amount.nanos);
    }
    if (typeof amount !== 'bigint') return amount.addTo(this);
    this.checkUnit(unit!);
    if (unit!.isTimeBased()) return this.placed(this.epochNanos + amount * unit!.length);
    if (!unit!.months) return this.moved(this.days! + Number((amount * unit!.length) / DAY), this.time!);
    const [year, month, day] = this.date;
    const months = year * 12 + month - 1 + Number(amount * unit!.months);
    const [toYear, toMonth] = [Field.YEAR.check(Math.floor(months / 12)), mod(months, 12) + 1];
    return this.moved(epochDay(toYear, toMonth, Math.min(day, monthLength(toMonth, isLeap(toYear)))), this.time!);
  }

  minus(amount: bigint | Amount | Duration, unit?: ChronoUnit): Temporal {
    return this.plus(typeof amount === 'bigint' ? -amount : amount.negated(), unit);
  }

  nanosUntil(end: Temporal): bigint {
    const nanos = this.alike(end).epochNanos - this.epochNanos;
    this.checkUnit(Unit.SECONDS);
    return nanos;
  }

  until(other: Temporal, unit?: ChronoUnit): unknown {
    const instant = this.alike(other).epochNanos;
    this.checkUnit(unit!);
    if (unit!.isTimeBased()) return exactLong((instant - this.epochNanos) / unit!.length);
    const end = this.placed(instant);
    if (!unit!.months) return (end.localNanos - this.localNanos) / unit!.length;
    // A day that is not complete does not count.
    const partial = Math.sign(end.days! - this.days!);
    const lastDay = end.days! - (Math.sign(this.time! - end.time!) === partial ? partial : 0);
    const packed = ([year, month, day]: Civil): bigint => BigInt((year * 12 + month) * 32 + day);
    return (packed(civil(lastDay)) - packed(this.date)) / 32n / unit!.months;
  }

  truncatedTo(unit: ChronoUnit): Temporal {
    if (unit.length > DAY) throw unsupported('Unit is too large to be used for truncation');
    return this.moved(this.days!, this.time! - (this.time! % Number(unit.length)));
  }

  toEpochSecond(offset?: ZoneId): bigint {
    return floorDiv(this.epochNanos, SECOND) - BigInt(offset?.fixed ?? 0);
  }
  isBefore(other: Temporal): boolean {
    return this.epochNanos < other.epochNanos;
  }
  isAfter(other: Temporal): boolean {
    return this.epochNanos > other.epochNanos;
  }
  isEqual(other: Temporal): boolean {
    return this.epochNanos === other.epochNanos;
  }

  format(formatter: { format(temporal: Temporal): string } | null): string {
    if (!formatter) throw exception('NullPointerException', 'formatter');
    return formatter.format(this);
  }

  compareTo(other: Temporal): number {
    const [mine, theirs] = [this.date, other.date];
    return mine[0] - theirs[0] || mine[1] - theirs[1] || mine[2] - theirs[2] || order(this.time!, other.time!);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Temporal) || other.constructor !== this.constructor) return false;
    return (
      this.days === other.days &&
      this.time === other.time &&
      this.offset === other.offset &&
      this.zone?.id === other.zone?.id
    );
  }

  hashCode(): number {
    const [year, month, day] = this.date;
    const date = this.days === null ? 0 : (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
    return date ^ longHash(BigInt(this.time ?? 0)) ^ (this.offset ?? 0);
  }

  localText(alwaysSeconds = false): string {
    const [year, month, day] = this.date;
    const date = `${year > 9999 ? '+' : ''}${pad(year, 4)}-${pad(month)}-${pad(day)}`;
    if (this.time === null) return date;
    const seconds = Math.floor(this.time / 1e9);
    const rest = alwaysSeconds || this.time % 6e10 ? `:${pad(seconds % 60)}${fractionText(this.time % 1e9)}` : '';
    return `${this.days === null ? '' : `${date}T`}${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}${rest}`;
  }

  toString(): string {
    return this.localText();
  }
}

function addMethod(name: string, value: (this: Temporal, argument: never) => unknown): void {
  Object.defineProperty(Temporal.prototype, name, { value, writable: true });
}

for (const name of ['Nanos', 'Millis', 'Seconds', 'Minutes', 'Hours', 'Days', 'Weeks', 'Months', 'Years']) {
  const unit = Unit[name.toUpperCase() as keyof typeof Unit];
  addMethod(`plus${name}`, function (count: bigint) {
    return this.plus(count, unit);
  });
  addMethod(`minus${name}`, function (count: bigint) {
    return this.plus(-count, unit);
  });
}

for (const [name, field] of Object.entries({
  Year: Field.YEAR,
  Month: Field.MONTH_OF_YEAR,
  DayOfMonth: Field.DAY_OF_MONTH,
  DayOfYear: Field.DAY_OF_YEAR,
  Hour: Field.HOUR_OF_DAY,
  Minute: Field.MINUTE_OF_HOUR,
  Second: Field.SECOND_OF_MINUTE,
  Nano: Field.NANO_OF_SECOND,
})) {
  addMethod(name === 'Month' ? 'getMonthValue' : `get${name}`, function () {
    return this.field(field);
  });
  addMethod(`with${name}`, function (value: number) {
    return this.with(field, BigInt(value));
  });
}
