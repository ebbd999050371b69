import { define, element, exception, notSimulated, setElement } from '../../core';
import { firstWeekStart, isLeap, longHash, mod, order, weekday, weekOfYear } from './civil';
import { JavaDate } from './date';
import { Instant, nowMillis, type ZonedDateTime } from './date-times';
import { weekOfMonth } from './old-format';
import { oldEpochDay, TimeZone } from './time-zone';
import { checkLocale, DAYS, localeName, MONTHS, type DateLocale } from './words';

export const F = {
  ERA: 0,
  YEAR: 1,
  MONTH: 2,
  WEEK_OF_YEAR: 3,
  WEEK_OF_MONTH: 4,
  DAY_OF_MONTH: 5,
  DAY_OF_YEAR: 6,
  DAY_OF_WEEK: 7,
  DAY_OF_WEEK_IN_MONTH: 8,
  AM_PM: 9,
  HOUR: 10,
  HOUR_OF_DAY: 11,
  MINUTE: 12,
  SECOND: 13,
  MILLISECOND: 14,
  ZONE_OFFSET: 15,
  DST_OFFSET: 16,
};
const NAMES = Object.keys(F);
const CLEARED = [1, 1970, 0, 1, 1, 1, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0];
/** The ms in a step of each field from HOUR on. */
const STEPS = [3_600_000, 3_600_000, 60_000, 1000, 1];
/** Calendar has Sunday as 1. */
const fromMonday = (day: number): number => mod(day - 2, 7) + 1;

export class Calendar {
  /** Null while fields that were set wait to be turned into a time. */
  millis: bigint | null = nowMillis();
  /** Null until they are asked for. */
  fields: number[] | null = null;
  /** When each field was set: 0 for never, 1 for computed. Of fields that disagree, the latest counts. */
  stamps: number[] = [];
  zone = TimeZone.getDefault();
  firstDay = 1;
  leastDays = 1;
  lenient = true;

  static getInstance(first?: TimeZone | DateLocale, locale?: DateLocale): Calendar {
    return new GregorianCalendar(first, locale);
  }

  private computed(): number[] {
    const clock = this.zone.read(this.millis!);
    const { days, day, hour } = clock;
    const rules = [fromMonday(this.firstDay), this.leastDays] as const;
    const saving = this.zone.savingAt(clock.millis);
    return [
      Number(clock.year > 0),
      clock.yearOfEra,
      clock.month - 1,
      weekOfYear(days, ...rules)[1],
      weekOfMonth(clock, ...rules),
      day,
      clock.dayOfYear,
      (clock.weekday % 7) + 1,
      Math.ceil(day / 7),
      Number(hour > 11),
      hour % 12,
      hour,
      clock.minute,
      clock.second,
      clock.milli,
      (clock.offset - saving) * 1000,
      saving * 1000,
    ];
  }

  private filled(): number[] {
    if (!this.fields) [this.fields, this.stamps] = [this.computed(), CLEARED.map(() => 1)];
    return this.fields;
  }

  private resolveDay(fields: number[], stamps: number[]): number {
    const year = fields[F.ERA] ? fields[F.YEAR] : 1 - fields[F.YEAR];
    const inMonth = (day: number, later = 0): number => oldEpochDay(year, fields[F.MONTH] + 1 + later, day);
    const withDay = (week: number): number =>
      stamps[week] && stamps[F.DAY_OF_WEEK] && Math.max(stamps[week], stamps[F.DAY_OF_WEEK]);
    const weeks = [F.WEEK_OF_MONTH, F.DAY_OF_WEEK_IN_MONTH, F.WEEK_OF_YEAR];
    let latest = Math.max(stamps[F.DAY_OF_MONTH], stamps[F.DAY_OF_YEAR], ...weeks.map(withDay));
    if (latest && latest === stamps[F.DAY_OF_MONTH]) return inMonth(fields[F.DAY_OF_MONTH]);
    if (latest && latest === stamps[F.DAY_OF_YEAR]) return oldEpochDay(year, 1, fields[F.DAY_OF_YEAR]);
    latest = Math.max(...weeks.map((each) => stamps[each]));
    if (!latest && !stamps[F.DAY_OF_WEEK]) return inMonth(1);
    const week = latest ? weeks.find((each) => stamps[each] === latest)! : F.DAY_OF_WEEK_IN_MONTH;
    const count = fields[week];
    const start = week === F.WEEK_OF_YEAR ? oldEpochDay(year, 1, 1) : inMonth(1);
    const from =
      week !== F.DAY_OF_WEEK_IN_MONTH
        ? firstWeekStart(start, fromMonday(this.firstDay), this.leastDays) + 7 * (count - 1)
        : count < 0
          ? inMonth(1, 1) + 7 * count
          : start + 7 * (count - 1);
    return from + mod(fromMonday(stamps[F.DAY_OF_WEEK] ? fields[F.DAY_OF_WEEK] : this.firstDay) - weekday(from), 7);
  }

  getTimeInMillis(): bigint {
    if (this.millis !== null) return this.millis;
    const [fields, stamps] = [this.fields!, this.stamps];
    const byHalves = Math.max(stamps[F.HOUR], stamps[F.AM_PM]);
    const useHalves = byHalves > stamps[F.HOUR_OF_DAY] && (stamps[F.HOUR] || !stamps[F.HOUR_OF_DAY]);
    const hour = useHalves ? fields[F.HOUR] + 12 * fields[F.AM_PM] : fields[F.HOUR_OF_DAY];
    const time = ((hour * 60 + fields[F.MINUTE]) * 60 + fields[F.SECOND]) * 1000 + fields[F.MILLISECOND];
    const days = this.resolveDay(fields, stamps);
    this.millis =
      stamps[F.ZONE_OFFSET] > 1
        ? BigInt(days) * 86_400_000n + BigInt(time - fields[F.ZONE_OFFSET] - fields[F.DST_OFFSET])
        : this.zone.instantOf(days, time);
    if (!this.lenient && stamps[F.ZONE_OFFSET] < 2) this.refuseOverflow(fields, stamps);
    this.fields = null;
    return this.millis;
  }

  private refuseOverflow(fields: number[], stamps: number[]): void {
    const actual = this.computed();
    const most = [1, Infinity, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999];
    const outside = fields.findIndex(
      (value, index) => stamps[index] > 1 && (value > most[index] || value < ([1, 3, 5, 6, 7].includes(index) ? 1 : 0)),
    );
    const changed = fields.findIndex((value, index) => stamps[index] > 1 && value !== actual[index]);
    if (changed < 0) return;
    this.millis = null;
    throw exception(
      'IllegalArgumentException',
      NAMES[outside] ?? `${NAMES[changed]}: ${fields[changed]} -> ${actual[changed]}`,
    );
  }

  setTimeInMillis(millis: bigint): void {
    [this.millis, this.fields] = [millis, null];
  }
  getTime(): JavaDate {
    return new JavaDate(this.getTimeInMillis());
  }
  setTime(date: JavaDate | null): void {
    if (!date) throw exception('NullPointerException', 'date must not be null');
    this.setTimeInMillis(date.getTime());
  }
  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTimeInMillis());
  }

  get(field: number): number {
    this.getTimeInMillis();
    return element(this.filled(), field);
  }

  set(first: number, value: number, day?: number, hour?: number, minute?: number, second?: number): void {
    if (day !== undefined) {
      const parts = [first, value, day, hour, minute, second];
      return [F.YEAR, F.MONTH, F.DAY_OF_MONTH, F.HOUR_OF_DAY, F.MINUTE, F.SECOND].forEach(
        (field, index) => parts[index] === undefined || this.set(field, parts[index]),
      );
    }
    setElement(this.filled(), first, value);
    this.stamps[first] = Math.max(1, ...this.stamps) + 1;
    this.millis = null;
  }

  clear(field?: number): void {
    if (field === undefined) [this.fields, this.stamps] = [[...CLEARED], CLEARED.map(() => 0)];
    else [this.filled()[field], this.stamps[field]] = [CLEARED[field], 0];
    this.millis = null;
  }

  add(field: number, amount: number): void {
    if (amount === 0) return;
    if (field < 0 || field >= F.ZONE_OFFSET) throw exception('IllegalArgumentException');
    if (field === F.ERA || field === F.AM_PM) throw notSimulated(`Calendar.add(${NAMES[field]})`);
    const millis = this.getTimeInMillis();
    if (field >= F.HOUR) return this.setTimeInMillis(millis + BigInt(amount * STEPS[field - F.HOUR]));
    const { year, month, day, offset } = this.zone.read(millis);
    if (field > F.MONTH) {
      const moved = millis + BigInt(amount * (field < F.DAY_OF_MONTH || field > F.DAY_OF_WEEK ? 7 : 1)) * 86_400_000n;
      const there = this.zone.read(moved);
      const kept = moved + BigInt((offset - there.offset) * 1000);
      return this.setTimeInMillis(
        this.zone.read(kept).days === this.zone.read(millis).days + Number((moved - millis) / 86_400_000n)
          ? kept
          : moved,
      );
    }
    const target = month + (field === F.YEAR ? 12 : 1) * amount;
    this.set(F.MONTH, target - 1);
    this.set(F.DAY_OF_MONTH, Math.min(day, oldEpochDay(year, target + 1, 1) - oldEpochDay(year, target, 1)));
    const lenient = this.lenient;
    this.lenient = true;
    this.getTimeInMillis();
    this.lenient = lenient;
  }

  getActualMaximum(field: number): number {
    const { year, month } = this.zone.read(this.clone().getTimeInMillis());
    if (field === F.DAY_OF_MONTH) return oldEpochDay(year, month + 1, 1) - oldEpochDay(year, month, 1);
    if (field === F.DAY_OF_YEAR) return oldEpochDay(year + 1, 1, 1) - oldEpochDay(year, 1, 1);
    const most = { 2: 11, 7: 7, 9: 1, 10: 11, 11: 23, 12: 59, 13: 59, 14: 999 }[field];
    if (!most) throw notSimulated(`Calendar.getActualMaximum(${NAMES[field]})`);
    return most;
  }

  getActualMinimum(field: number): number {
    this.getActualMaximum(field);
    return Number(field > F.MONTH && field < F.AM_PM);
  }

  /** Fields that were computed are out of date after a change of the rules. */
  private change(rules: Partial<Calendar>): void {
    Object.assign(this, rules);
    if (this.millis !== null) this.fields = null;
  }

  setTimeZone(zone: TimeZone): void {
    this.change({ zone });
  }
  setFirstDayOfWeek(firstDay: number): void {
    this.change({ firstDay });
  }
  setMinimalDaysInFirstWeek(leastDays: number): void {
    this.change({ leastDays });
  }
  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }
  getTimeZone(): TimeZone {
    return this.zone;
  }
  getFirstDayOfWeek(): number {
    return this.firstDay;
  }
  getWeekYear(): number {
    return weekOfYear(this.zone.read(this.getTimeInMillis()).days, fromMonday(this.firstDay), this.leastDays)[0];
  }
  compareTo(other: Calendar): number {
    return order(this.clone().getTimeInMillis(), other.clone().getTimeInMillis());
  }
  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }
  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }
  clone(): Calendar {
    return Object.assign(new GregorianCalendar(), this, {
      fields: this.fields && [...this.fields],
      stamps: [...this.stamps],
    });
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Calendar &&
      !this.compareTo(other) &&
      this.zone.equals(other.zone) &&
      this.firstDay === other.firstDay
    );
  }

  hashCode(): number {
    return longHash(this.clone().getTimeInMillis());
  }
  toString(): string {
    throw notSimulated('Calendar.toString()');
  }
}

export class GregorianCalendar extends Calendar {
  constructor(
    first?: number | TimeZone | DateLocale,
    second?: number | DateLocale,
    day?: number,
    hour?: number,
    minute?: number,
    seconds?: number,
  ) {
    super();
    if (typeof first === 'number') {
      this.clear();
      this.set(first, second as number, day, hour ?? 0, minute ?? 0, seconds ?? 0);
      return;
    }
    if (first instanceof TimeZone) this.zone = first;
    checkLocale(localeName((first instanceof TimeZone ? second : first) as DateLocale));
  }

  isLeapYear(year: number): boolean {
    return year > 1582 ? isLeap(year) : year % 4 === 0;
  }
  toZonedDateTime(): ZonedDateTime {
    return this.toInstant().atZone(this.zone.rules);
  }
}

const numbered = (names: string[], number: (index: number) => number): object =>
  Object.fromEntries(names.map((name, index) => [name.toUpperCase(), number(index)]));

Object.assign(
  Calendar,
  F,
  { DATE: F.DAY_OF_MONTH, AM: 0, PM: 1 },
  numbered(MONTHS, Number),
  numbered(DAYS, (index) => ((index + 1) % 7) + 1),
);
define('java.util', { Calendar, GregorianCalendar });
