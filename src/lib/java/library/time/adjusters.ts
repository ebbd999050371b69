import { define } from '../../core';
import { epochDay, mod, weekday } from './civil';
import type { DayOfWeek } from './day-names';
import type { Temporal } from './temporal';
import { Field } from './units';

/** Goes to a day of a month or year, and from there to the nearest `target` day of the week in `direction`. */
class TemporalAdjuster {
  constructor(
    readonly start: 'day' | 'month' | 'year',
    readonly ahead: number,
    readonly day = 0,
    readonly target?: DayOfWeek,
    readonly direction = 1,
  ) {}

  adjustInto(temporal: Temporal): Temporal {
    const today = temporal.field(Field.EPOCH_DAY);
    const [year, month] = temporal.date;
    const days = {
      day: today + this.ahead,
      month: epochDay(year, month + this.ahead, this.day),
      year: epochDay(year + this.ahead, 1, this.day),
    }[this.start];
    const more = this.target ? mod((this.target.getValue() - weekday(days)) * this.direction, 7) * this.direction : 0;
    return temporal.moved(days + more, temporal.time!);
  }
}

const TemporalAdjusters = Object.assign(class {}, {
  firstDayOfMonth: () => new TemporalAdjuster('month', 0, 1),
  lastDayOfMonth: () => new TemporalAdjuster('month', 1, 0),
  firstDayOfNextMonth: () => new TemporalAdjuster('month', 1, 1),
  firstDayOfYear: () => new TemporalAdjuster('year', 0, 1),
  lastDayOfYear: () => new TemporalAdjuster('year', 1, 0),
  firstDayOfNextYear: () => new TemporalAdjuster('year', 1, 1),
  firstInMonth: (day: DayOfWeek) => new TemporalAdjuster('month', 0, 1, day),
  lastInMonth: (day: DayOfWeek) => new TemporalAdjuster('month', 1, 0, day, -1),
  next: (day: DayOfWeek) => new TemporalAdjuster('day', 1, 0, day),
  nextOrSame: (day: DayOfWeek) => new TemporalAdjuster('day', 0, 0, day),
  previous: (day: DayOfWeek) => new TemporalAdjuster('day', -1, 0, day, -1),
  previousOrSame: (day: DayOfWeek) => new TemporalAdjuster('day', 0, 0, day, -1),
});

define('java.time.temporal', { TemporalAdjusters });
