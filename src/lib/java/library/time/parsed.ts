import { define } from '../../core';
import { dateError, epochDay, isLeap, monthLength, weekday } from './civil';
import { checkedDay, checkedTime, Temporal } from './temporal';
import { Field, type ChronoField, type ChronoUnit } from './units';
import type { ZoneId } from './zones';

type Values = Map<ChronoField, number>;

/** What DateTimeFormatter.parse gives. `rest` holds the fields that made no date and no time. */
export class Parsed extends Temporal {
  constructor(
    days: number | null,
    time: number | null,
    offset: number | null,
    zone: ZoneId | null,
    readonly rest: Values = new Map(),
  ) {
    super(days, time, offset, zone);
  }

  override isSupported(part: ChronoField | ChronoUnit | null): boolean {
    if (part === Field.INSTANT_SECONDS) return this.days !== null && this.time !== null && this.offset !== null;
    return this.rest.has(part as ChronoField) || super.isSupported(part);
  }

  override field(field: ChronoField): number {
    return this.rest.get(field) ?? super.field(field);
  }

  override toString(): string {
    const fields = [...this.rest].map(([field, value]) => `${field}=${value}`).join(', ');
    const resolved = this.days === null && this.time === null ? '' : ` resolved to ${this.localText()}`;
    return `{${fields}},ISO${this.zone ? `,${this.zone}` : ''}${resolved}`;
  }
}

function remove(values: Values, field: ChronoField): number | undefined {
  const value = values.get(field);
  values.delete(field);
  return value;
}

function resolveDate(values: Values, strict: boolean): number | null {
  const ofEra = remove(values, Field.YEAR_OF_ERA);
  if (ofEra !== undefined && ofEra < 1)
    throw dateError(`Invalid value for YearOfEra (valid values 1 - 999999999/1000000000): ${ofEra}`);
  if (ofEra) values.set(Field.YEAR, remove(values, Field.ERA) === 0 ? 1 - ofEra : ofEra);
  const byMonth = values.has(Field.MONTH_OF_YEAR) && values.has(Field.DAY_OF_MONTH);
  if (!values.has(Field.YEAR) || !(byMonth || values.has(Field.DAY_OF_YEAR))) return null;
  const checked = (field: ChronoField): number => field.check(remove(values, field)!);
  const year = checked(Field.YEAR);
  if (!byMonth)
    return new Parsed(epochDay(year, 1, 1), null, null, null).with(
      Field.DAY_OF_YEAR,
      BigInt(checked(Field.DAY_OF_YEAR)),
    ).days;
  const [month, day] = [checked(Field.MONTH_OF_YEAR), checked(Field.DAY_OF_MONTH)];
  return checkedDay(year, month, strict ? day : Math.min(day, monthLength(month, isLeap(year))));
}

/** 24:00 gives a whole day. */
function resolveTime(values: Values, strict: boolean): number | null {
  for (const [clock, plain] of [
    [Field.CLOCK_HOUR_OF_DAY, Field.HOUR_OF_DAY],
    [Field.CLOCK_HOUR_OF_AMPM, Field.HOUR_OF_AMPM],
  ]) {
    const hour = remove(values, clock);
    if (hour !== undefined) values.set(plain, hour && clock.check(hour) % clock.most);
  }
  if (values.has(Field.AMPM_OF_DAY) && values.has(Field.HOUR_OF_AMPM))
    values.set(
      Field.HOUR_OF_DAY,
      remove(values, Field.AMPM_OF_DAY)! * 12 + Field.HOUR_OF_AMPM.check(remove(values, Field.HOUR_OF_AMPM)!),
    );
  for (const field of [Field.NANO_OF_DAY, Field.MILLI_OF_DAY])
    if (values.has(field)) return field.check(remove(values, field)!) * field.step;
  const fields = [Field.HOUR_OF_DAY, Field.MINUTE_OF_HOUR, Field.SECOND_OF_MINUTE, Field.NANO_OF_SECOND];
  if (
    !values.has(fields[0]) ||
    fields.some((field, index) => index && values.has(field) && !values.has(fields[index - 1]))
  )
    return null;
  const [hour, minute, second, nano] = fields.map((field) => remove(values, field) ?? 0);
  Field.MINUTE_OF_HOUR.check(minute);
  return !strict && hour === 24 && minute + second + nano === 0 ? 864e11 : checkedTime(hour, minute, second, nano);
}

/** `place` puts a reading of the wall clock into a zone. */
export function resolve(
  values: Values,
  zone: ZoneId | null,
  strict: boolean,
  place: (days: number, time: number, zone: ZoneId) => Temporal,
): Parsed {
  let days = resolveDate(values, strict);
  let time = resolveTime(values, strict);
  const named = days === null ? undefined : remove(values, Field.DAY_OF_WEEK);
  if (named && named !== weekday(days!))
    throw dateError(
      `Conflict found: Field DayOfWeek ${weekday(days!)} differs from DayOfWeek ${named} derived from ${new Parsed(days, null, null, null).localText()}`,
    );
  if (time === 864e11) [days, time] = [days === null ? null : days + 1, 0];
  const offset = values.get(Field.OFFSET_SECONDS) ?? null;
  if (offset !== null || !zone || days === null || time === null) return new Parsed(days, time, offset, zone, values);
  // The offset that leads from the wall clock as written to the instant, also in a gap.
  const local = new Parsed(days, time, 0, null).epochNanos;
  return new Parsed(days, time, Number((local - place(days, time, zone).epochNanos) / 1_000_000_000n), zone, values);
}

define('java.time.format', { Parsed });
