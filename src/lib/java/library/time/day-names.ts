import { define, Enum, notSimulated, simpleEnum } from '../../core';
import { dateError, mod, monthLength } from './civil';
import type { Temporal } from './temporal';
import { Field } from './units';
import { DAYS, localeName, MONTHS, words, type DateLocale } from './words';

/** An enum that goes round, and counts from 1. */
abstract class Cycle extends Enum {
  static of(value: number): Cycle {
    const found = this.values()[value - 1];
    if (!found) throw dateError(`Invalid value for ${this === Month ? 'MonthOfYear' : 'DayOfWeek'}: ${value}`);
    return found as Cycle;
  }

  getValue(): number {
    return this.position + 1;
  }

  plus(count: bigint): Enum {
    const all = (this.constructor as typeof Enum).values();
    return all[mod(this.position + Number(count % 84n), all.length)];
  }

  minus(count: bigint): Enum {
    return this.plus(-count);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with(this instanceof Month ? Field.MONTH_OF_YEAR : Field.DAY_OF_WEEK, BigInt(this.position + 1));
  }

  getDisplayName(style: Enum, locale: DateLocale): string {
    if (style.position > 3) throw notSimulated(`TextStyle.${style}`);
    return words(this instanceof Month ? 'month' : 'day', style.position < 2, localeName(locale))[this.position];
  }
}

export class DayOfWeek extends Cycle {}

export class Month extends Cycle {
  length(leap: boolean): number {
    return monthLength(this.getValue(), leap);
  }
}

for (const [type, names] of [
  [DayOfWeek, DAYS],
  [Month, MONTHS],
] as const)
  names
    .map((name) => name.toUpperCase())
    .forEach((name, position) => Object.assign(type, { [name]: new type(name, position) }));

define('java.time', { DayOfWeek, Month });
define('java.time.format', {
  TextStyle: simpleEnum('FULL', 'FULL_STANDALONE', 'SHORT', 'SHORT_STANDALONE', 'NARROW', 'NARROW_STANDALONE'),
});
