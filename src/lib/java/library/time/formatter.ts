import { caught, define, exception, notSimulated } from '../../core';
import { unsupported } from './civil';
import type { ZonedDateTime } from './date-times';
import { parseFailure } from './parse-failure';
import { Parsed, resolve } from './parsed';
import { readPattern, type Part, type Reading } from './pattern';
import { split, type Temporal } from './temporal';
import { Field } from './units';
import { localeName, type DateLocale } from './words';
import type { ZoneId } from './zones';

const INSTANT = "uuuu-MM-dd'T'HH:mm:ss#XXXXX";
const compiled = new Map<string, Part>();

export class DateTimeFormatter {
  /** Set by date-times.ts, which needs this file first. */
  static zoned: typeof ZonedDateTime;

  /** A standard format is strict, and ignores case. */
  constructor(
    readonly pattern: string,
    readonly standard: boolean,
    readonly locale = 'en',
    readonly zone: ZoneId | null = null,
  ) {}

  static ofPattern(pattern: string, locale?: DateLocale): DateTimeFormatter {
    const formatter = new DateTimeFormatter(pattern, false, localeName(locale));
    formatter.parts();
    return formatter;
  }

  private parts(): Part {
    const key = Number(this.standard) + this.pattern;
    if (compiled.size > 1000) compiled.clear();
    if (!compiled.has(key)) compiled.set(key, readPattern(this.pattern, this.standard));
    return compiled.get(key)!;
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return new DateTimeFormatter(this.pattern, this.standard, this.locale, zone);
  }
  withLocale(locale: DateLocale): DateTimeFormatter {
    return new DateTimeFormatter(this.pattern, this.standard, localeName(locale), this.zone);
  }
  getZone(): ZoneId | null {
    return this.zone;
  }

  format(temporal: Temporal | null): string {
    if (!temporal) throw exception('NullPointerException', 'temporal');
    const isInstant = temporal.isSupported(Field.INSTANT_SECONDS);
    if (this.pattern === INSTANT) {
      if (!isInstant) throw unsupported('Unsupported field: InstantSeconds');
      return `${new Parsed(...split(temporal.epochNanos), 0, null).localText(true)}Z`;
    }
    if (this.zone && isInstant) temporal = DateTimeFormatter.zoned.atInstant(temporal.epochNanos, this.zone);
    else if (this.zone) temporal = new Parsed(temporal.days, temporal.time, null, this.zone);
    return this.parts().print(temporal, this.locale);
  }

  parse(text: string | null, query?: { queryFrom(parsed: Temporal): unknown }): unknown {
    if (text === null) throw exception('NullPointerException', 'text');
    text = String(text);
    const reading: Reading = {
      text,
      at: 0,
      locale: this.locale,
      ignoreCase: this.standard,
      values: new Map(),
      zone: null,
    };
    const failed = `Text '${text.length > 64 ? `${text.slice(0, 64)}...` : text}' could not be parsed`;
    if (!this.parts().read(reading)) throw parseFailure(`${failed} at index ${reading.at}`, text, reading.at);
    if (reading.at < text.length)
      throw parseFailure(`${failed}, unparsed text found at index ${reading.at}`, text, reading.at);
    try {
      const parsed = resolve(reading.values, reading.zone ?? this.zone, this.standard, DateTimeFormatter.zoned.atLocal);
      return query ? query.queryFrom(parsed) : parsed;
    } catch (error) {
      const cause = caught(error);
      if (this.pattern === INSTANT) throw parseFailure(`${failed} at index 0`, text, 0);
      throw parseFailure(`${failed}: ${cause.getMessage()}`, text, 0, cause);
    }
  }

  toString(): string {
    throw notSimulated('DateTimeFormatter.toString()');
  }
}

const DATE = 'uuuu-MM-dd';
const TIME = 'HH:mm[:ss#]';
const REGION = "['['{']']";
const PATTERNS = {
  ISO_LOCAL_DATE: DATE,
  ISO_OFFSET_DATE: `${DATE}XXXXX`,
  ISO_DATE: `${DATE}[XXXXX]`,
  ISO_LOCAL_TIME: TIME,
  ISO_OFFSET_TIME: `${TIME}XXXXX`,
  ISO_TIME: `${TIME}[XXXXX]`,
  ISO_LOCAL_DATE_TIME: `${DATE}'T'${TIME}`,
  ISO_OFFSET_DATE_TIME: `${DATE}'T'${TIME}XXXXX`,
  ISO_ZONED_DATE_TIME: `${DATE}'T'${TIME}XXXXX${REGION}`,
  ISO_DATE_TIME: `${DATE}'T'${TIME}[XXXXX${REGION}]`,
  ISO_ORDINAL_DATE: 'uuuu-DDD[XXXXX]',
  ISO_INSTANT: INSTANT,
  BASIC_ISO_DATE: '}MMdd[XXXX]',
};

export const ISO = Object.fromEntries(
  Object.entries(PATTERNS).map(([name, pattern]) => [name, new DateTimeFormatter(pattern, true)]),
) as Record<keyof typeof PATTERNS, DateTimeFormatter>;

define('java.time.format', { DateTimeFormatter: Object.assign(DateTimeFormatter, ISO) });
