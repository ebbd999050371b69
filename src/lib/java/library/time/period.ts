import { define, nonNull } from '../../core';
import { parseFailure } from './parse-failure';
import type { Temporal } from './temporal';
import { Unit } from './units';

const rotated = (value: number, bits: number): number => (value << bits) | (value >>> (32 - bits));

export class Period {
  static readonly ZERO = new Period(0, 0, 0);

  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {}

  static readonly of = (years: number, months: number, days: number): Period =>
    new Period(years | 0, months | 0, days | 0);
  static readonly ofYears = (years: number): Period => Period.of(years, 0, 0);
  static readonly ofMonths = (months: number): Period => Period.of(0, months, 0);
  static readonly ofWeeks = (weeks: number): Period => Period.of(0, 0, weeks * 7);
  static readonly ofDays = (days: number): Period => Period.of(0, 0, days);

  static between(start: Temporal, end: Temporal): Period {
    const months = start.until(end, Unit.MONTHS) as bigint;
    const [from, to] = [start.date[2], end.date[2]];
    const backwards = to - from - (to > from ? (end as Temporal & { lengthOfMonth(): number }).lengthOfMonth() : 0);
    const days = end.isBefore(start) ? backwards : end.days! - start.plus(months, Unit.MONTHS).days!;
    return Period.of(Number(months / 12n), Number(months % 12n), days);
  }

  static parse(text: string): Period {
    const parts = /^([-+]?)P(?=.)(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?$/i.exec(
      nonNull(text),
    );
    if (!parts) throw parseFailure('Text cannot be parsed to a Period', text, 0);
    const [years, months, weeks, days] = parts.slice(2).map((part) => Number(part ?? 0));
    return Period.of(years, months, weeks * 7 + days).multipliedBy(Number(`${parts[1]}1`));
  }

  getYears(): number {
    return this.years;
  }
  getMonths(): number {
    return this.months;
  }
  getDays(): number {
    return this.days;
  }
  toTotalMonths(): bigint {
    return BigInt(this.years * 12 + this.months);
  }
  isZero(): boolean {
    return this.equals(Period.ZERO);
  }
  isNegative(): boolean {
    return Math.min(this.years, this.months, this.days) < 0;
  }
  multipliedBy(factor: number): Period {
    return Period.of(this.years * factor, this.months * factor, this.days * factor);
  }
  negated(): Period {
    return this.multipliedBy(-1);
  }

  addTo(temporal: Temporal): Temporal {
    const months = this.toTotalMonths();
    const moved = months
      ? temporal.plus(this.months ? months : BigInt(this.years), this.months ? Unit.MONTHS : Unit.YEARS)
      : temporal;
    return this.days ? moved.plus(BigInt(this.days), Unit.DAYS) : moved;
  }

  equals(other: unknown): boolean {
    return other instanceof Period && `${other}` === `${this}`;
  }
  hashCode(): number {
    return (this.years + rotated(this.months, 8) + rotated(this.days, 16)) | 0;
  }

  toString(): string {
    return `P${[this.years, this.months, this.days].map((count, index) => (count ? count + 'YMD'[index] : '')).join('') || '0D'}`;
  }
}

define('java.time', { Period });
