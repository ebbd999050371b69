// The classes of java.time that hold a point in time. They turn into each other, so they share a file.
import { compare, define, environment, exception, notSimulated } from '../../core';
import {
  DAY,
  dateError,
  epochDay,
  exactLong,
  floorDiv,
  isLeap,
  longHash,
  monthLength,
  order,
  SECOND,
  weekday,
} from './civil';
import { DayOfWeek, Month } from './day-names';
import { DateTimeFormatter, ISO } from './formatter';
import { Period } from './period';
import { checkedDay, checkedTime, split, Temporal } from './temporal';
import { Field, Unit, type ChronoField, type ChronoUnit } from './units';
import { validOffsets } from './zone-rules';
import { ZoneId, ZoneOffset } from './zones';

const LAST_NANO = 864e11 - 1;
const monthNumber = (month: number | Month): number => (typeof month === 'number' ? month : month.getValue());

export const nowMillis = (): bigint => BigInt(Math.floor(environment().now()));

/** The conversions that every date and time has. */
abstract class DateTime extends Temporal {
  declare static standardFormat: DateTimeFormatter;

  static from(temporal: Temporal): Temporal {
    return temporal;
  }

  static now(source?: ZoneId | Clock): Temporal {
    const clock = source instanceof Clock ? source : new Clock(source ?? ZoneId.systemDefault());
    return this.from(clock.instant().atZone(clock.zone));
  }

  static ofInstant(instant: Instant, zone: ZoneId): Temporal {
    return this.from(instant.atZone(zone));
  }

  static parse(text: string, formatter?: DateTimeFormatter): Temporal {
    return (formatter ?? this.standardFormat).parse(text, { queryFrom: (parsed) => this.from(parsed) }) as Temporal;
  }

  getMonth(): Month {
    return Month.of(this.date[1]) as Month;
  }
  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(weekday(this.days!));
  }
  toLocalDate(): LocalDate {
    return new LocalDate(this.days, null);
  }
  toLocalTime(): LocalTime {
    return new LocalTime(null, this.time);
  }
  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(this.days, this.time);
  }
  toInstant(offset?: ZoneOffset): Instant {
    return Instant.ofNanos(this.epochNanos - BigInt(offset?.fixed ?? 0) * SECOND);
  }
  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.atLocal(this.days!, this.time!, zone);
  }
  atOffset(offset: ZoneOffset): OffsetDateTime {
    return this.atZone(offset).toOffsetDateTime();
  }
}

const INSTANT_FIELDS = /^(NANO|MICRO|MILLI)_OF_SECOND|INSTANT/;

export class Instant extends DateTime {
  static override readonly standardFormat = ISO.ISO_INSTANT;
  static readonly EPOCH = new Instant(0, 0, 0);
  static readonly MIN = new Instant(epochDay(-1e9, 1, 1), 0, 0);
  static readonly MAX = new Instant(epochDay(1e9, 12, 31), LAST_NANO, 0);

  static ofNanos(nanos: bigint): Instant {
    return Instant.EPOCH.moved(...split(nanos));
  }
  static ofEpochMilli(millis: bigint): Instant {
    return Instant.ofNanos(millis * 1_000_000n);
  }
  static ofEpochSecond(seconds: bigint, nanos?: bigint): Instant {
    return Instant.ofNanos(seconds * SECOND + (nanos ?? 0n));
  }
  static override now(clock?: Clock): Instant {
    return clock?.instant() ?? Instant.ofEpochMilli(nowMillis());
  }

  static override from(temporal: Temporal): Instant {
    if (!temporal.isSupported(Field.INSTANT_SECONDS)) throw temporal.cannotGive('Instant');
    return Instant.ofNanos(temporal.epochNanos);
  }

  override moved(days: number, time: number): Instant {
    if (days < Instant.MIN.days! || days > Instant.MAX.days!)
      throw dateError('Instant exceeds minimum or maximum instant');
    return new Instant(days, time, 0);
  }

  override isSupported(part: ChronoField | ChronoUnit | null): boolean {
    return part !== null && ('length' in part ? part.length <= DAY : INSTANT_FIELDS.test(part.constantName));
  }

  override until(end: Temporal, unit: ChronoUnit): unknown {
    if (unit !== Unit.MILLIS) return super.until(end, unit);
    return exactLong(Instant.from(end).toEpochMilli() - this.toEpochMilli());
  }

  override atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.atInstant(this.epochNanos, zone);
  }
  getEpochSecond(): bigint {
    return this.toEpochSecond();
  }
  toEpochMilli(): bigint {
    return exactLong(floorDiv(this.localNanos, 1_000_000n));
  }

  override compareTo(other: Temporal): number {
    return order(this.toEpochSecond(), other.toEpochSecond()) || (this.time! % 1e9) - (other.time! % 1e9);
  }

  override hashCode(): number {
    return (longHash(this.toEpochSecond()) + Math.imul(51, this.time! % 1e9)) | 0;
  }
  override toString(): string {
    return `${this.localText(true)}Z`;
  }
}

export class LocalDate extends DateTime {
  static override readonly standardFormat = ISO.ISO_LOCAL_DATE;
  static readonly EPOCH = new LocalDate(0, null);
  static readonly MIN = new LocalDate(Field.EPOCH_DAY.least, null);
  static readonly MAX = new LocalDate(Field.EPOCH_DAY.most, null);

  static of(year: number, month: number | Month, day: number): LocalDate {
    return new LocalDate(checkedDay(year, monthNumber(month), day), null);
  }
  static ofEpochDay(days: bigint): Temporal {
    return LocalDate.EPOCH.moved(Number(days), 0);
  }
  static ofYearDay(year: number, day: number): Temporal {
    return LocalDate.of(year, 1, 1).with(Field.DAY_OF_YEAR, BigInt(day));
  }

  static override from(temporal: Temporal): LocalDate {
    if (!temporal.isSupported(Field.EPOCH_DAY)) throw temporal.cannotGive('LocalDate');
    return new LocalDate(temporal.days, null);
  }

  override until(end: Temporal, unit?: ChronoUnit): unknown {
    return unit ? super.until(end, unit) : Period.between(this, end);
  }
  override toEpochSecond(time?: unknown, offset?: ZoneOffset): bigint {
    return this.atTime(time as LocalTime).toEpochSecond(offset);
  }
  toEpochDay(): bigint {
    return BigInt(this.days!);
  }
  isLeapYear(): boolean {
    return isLeap(this.date[0]);
  }
  lengthOfMonth(): number {
    return monthLength(this.date[1], this.isLeapYear());
  }
  lengthOfYear(): number {
    return this.isLeapYear() ? 366 : 365;
  }

  atTime(first: number | LocalTime, minute?: number, second?: number, nano?: number): LocalDateTime {
    return new LocalDateTime(
      this.days,
      typeof first === 'number' ? checkedTime(first, minute!, second, nano) : first.time,
    );
  }

  atStartOfDay(zone?: ZoneId): Temporal {
    return zone ? this.atTime(0, 0).atZone(zone) : this.atTime(0, 0);
  }
}

export class LocalTime extends DateTime {
  static override readonly standardFormat = ISO.ISO_LOCAL_TIME;
  static readonly MIN = new LocalTime(null, 0);
  static readonly MIDNIGHT = LocalTime.MIN;
  static readonly NOON = new LocalTime(null, 432e11);
  static readonly MAX = new LocalTime(null, LAST_NANO);

  static of(hour: number, minute: number, second?: number, nano?: number): LocalTime {
    return new LocalTime(null, checkedTime(hour, minute, second, nano));
  }
  static ofSecondOfDay(seconds: bigint): Temporal {
    return LocalTime.MIN.with(Field.SECOND_OF_DAY, seconds);
  }
  static ofNanoOfDay(nanos: bigint): Temporal {
    return LocalTime.MIN.with(Field.NANO_OF_DAY, nanos);
  }

  static override from(temporal: Temporal): LocalTime {
    if (!temporal.isSupported(Field.NANO_OF_DAY)) throw temporal.cannotGive('LocalTime');
    return new LocalTime(null, temporal.time);
  }

  override toEpochSecond(date?: unknown, offset?: ZoneOffset): bigint {
    return this.atDate(date as LocalDate).toEpochSecond(offset);
  }
  override atOffset(): never {
    throw notSimulated('OffsetTime');
  }
  atDate(date: LocalDate): LocalDateTime {
    return date.atTime(this);
  }
  toSecondOfDay(): number {
    return this.field(Field.SECOND_OF_DAY);
  }
  toNanoOfDay(): bigint {
    return BigInt(this.time!);
  }
}

export class LocalDateTime extends DateTime {
  static override readonly standardFormat = ISO.ISO_LOCAL_DATE_TIME;
  static readonly MIN = new LocalDateTime(LocalDate.MIN.days, 0);
  static readonly MAX = new LocalDateTime(LocalDate.MAX.days, LAST_NANO);

  static of(
    year: number | LocalDate,
    month: number | Month | LocalTime,
    day?: number,
    hour?: number,
    minute?: number,
    second?: number,
    nano?: number,
  ): LocalDateTime {
    if (typeof year !== 'number') return year.atTime(month as LocalTime);
    return LocalDate.of(year, month as number, day!).atTime(hour!, minute, second, nano);
  }

  static ofEpochSecond(seconds: bigint, nano: number, offset: ZoneOffset): Temporal {
    return LocalDateTime.MIN.placed(
      (seconds + BigInt(offset.fixed)) * SECOND + BigInt(Field.NANO_OF_SECOND.check(nano)),
    );
  }

  static override from(temporal: Temporal): LocalDateTime {
    if (!temporal.isSupported(Field.EPOCH_DAY) || temporal.time === null) throw temporal.cannotGive('LocalDateTime');
    return new LocalDateTime(temporal.days, temporal.time);
  }
}

type Parts = Parameters<typeof LocalDateTime.of>;

export class OffsetDateTime extends DateTime {
  static override readonly standardFormat = ISO.ISO_OFFSET_DATE_TIME;

  static of(
    first: unknown,
    second: unknown,
    c?: unknown,
    d?: unknown,
    e?: unknown,
    f?: unknown,
    g?: unknown,
    h?: unknown,
  ): Temporal {
    const parts = [first, second, c, d, e, f, g, h].filter((part) => part !== undefined);
    const zone = parts.pop() as ZoneId;
    return this.from((first instanceof LocalDateTime ? first : LocalDateTime.of(...(parts as Parts))).atZone(zone));
  }

  static override from(temporal: Temporal): Temporal {
    if (!temporal.isSupported(Field.OFFSET_SECONDS) || !temporal.isSupported(Field.INSTANT_SECONDS))
      throw temporal.cannotGive('OffsetDateTime');
    return new OffsetDateTime(temporal.days, temporal.time, temporal.offset);
  }

  getOffset(): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.offset!);
  }
  toOffsetDateTime(): OffsetDateTime {
    return new OffsetDateTime(this.days, this.time, this.offset);
  }
  toZonedDateTime(): ZonedDateTime {
    return this.atZone(this.getOffset());
  }
  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.atInstant(this.epochNanos, zone);
  }
  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return this.atZoneSameInstant(offset).toOffsetDateTime();
  }
  withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime {
    return this.atOffset(offset);
  }

  override compareTo(other: OffsetDateTime): number {
    const sameOffset = !this.zone && this.offset === other.offset;
    return (
      (sameOffset ? 0 : this.toInstant().compareTo(other)) ||
      super.compareTo(other) ||
      compare(this.zone?.id ?? '', other.zone?.id ?? '')
    );
  }

  override toString(): string {
    return this.localText() + this.getOffset().id;
  }
}

export class ZonedDateTime extends OffsetDateTime {
  static override readonly standardFormat = ISO.ISO_ZONED_DATE_TIME;
  declare readonly zone: ZoneId;

  static atInstant(nanos: bigint, zone: ZoneId | null): ZonedDateTime {
    if (!zone) throw exception('NullPointerException', 'zone');
    const offset = zone.offsetAt(Number(floorDiv(nanos, SECOND)));
    return new ZonedDateTime(...split(nanos + BigInt(offset) * SECOND), offset, zone);
  }

  /** A time in a gap moves on by the gap's length. In an overlap the preferred offset wins, or else the earlier. */
  static atLocal(days: number, time: number, zone: ZoneId, preferred: number | null = null): ZonedDateTime {
    const local = days * 86_400 + Math.floor(time / 1e9);
    const valid = validOffsets(zone, local);
    const offset = valid.find((each) => each === preferred) ?? valid[0] ?? zone.offsetAt(local - 86_400);
    return ZonedDateTime.atInstant(new OffsetDateTime(days, time, offset).epochNanos, zone);
  }

  static override from(temporal: Temporal): ZonedDateTime {
    if (!temporal.isSupported(Field.INSTANT_SECONDS) || !(temporal.zone || temporal.isSupported(Field.OFFSET_SECONDS)))
      throw temporal.cannotGive('ZonedDateTime');
    return ZonedDateTime.atInstant(temporal.epochNanos, temporal.zone ?? ZoneOffset.ofTotalSeconds(temporal.offset!));
  }

  override moved(days: number, time: number): ZonedDateTime {
    return ZonedDateTime.atLocal(days, time, this.zone, this.offset);
  }
  override placed(nanos: bigint): ZonedDateTime {
    return ZonedDateTime.atInstant(nanos, this.zone);
  }
  getZone(): ZoneId {
    return this.zone;
  }
  withZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.atZoneSameInstant(zone);
  }
  withZoneSameLocal(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.atLocal(this.days!, this.time!, zone, this.offset);
  }

  override hashCode(): number {
    const zone = this.zone.hashCode();
    return super.hashCode() ^ ((zone << 3) | (zone >>> 29));
  }

  override toString(): string {
    return super.toString() + (this.zone instanceof ZoneOffset ? '' : `[${this.zone}]`);
  }
}

export class Clock {
  constructor(
    readonly zone: ZoneId,
    readonly stoppedAt: Instant | null = null,
  ) {}

  static systemUTC(): Clock {
    return new Clock(ZoneOffset.UTC);
  }
  static systemDefaultZone(): Clock {
    return new Clock(ZoneId.systemDefault());
  }
  static system(zone: ZoneId): Clock {
    return new Clock(zone);
  }
  static fixed(instant: Instant, zone: ZoneId): Clock {
    return new Clock(zone, instant);
  }
  instant(): Instant {
    return this.stoppedAt ?? Instant.now();
  }
  millis(): bigint {
    return this.instant().toEpochMilli();
  }
  getZone(): ZoneId {
    return this.zone;
  }
  withZone(zone: ZoneId): Clock {
    return new Clock(zone, this.stoppedAt);
  }
  toString(): string {
    return this.stoppedAt ? `FixedClock[${this.stoppedAt},${this.zone}]` : `SystemClock[${this.zone}]`;
  }
}

DateTimeFormatter.zoned = ZonedDateTime;
define('java.time', { Instant, LocalDate, LocalTime, LocalDateTime, OffsetDateTime, ZonedDateTime, Clock });
