import { classFor, define, Enum, simpleEnum } from '../../../core';
import { Duration } from '../../time/duration';

const NANOS = {
  NANOSECONDS: 1n,
  MICROSECONDS: 1000n,
  MILLISECONDS: 10n ** 6n,
  SECONDS: 10n ** 9n,
  MINUTES: 60n * 10n ** 9n,
  HOURS: 3600n * 10n ** 9n,
  DAYS: 86400n * 10n ** 9n,
};
type UnitName = keyof typeof NANOS;

/** Flink 1's span of time, in both its packages. */
class Time {
  constructor(
    readonly size: bigint,
    readonly unit: UnitName,
  ) {}

  static of(size: bigint, unit: Enum): Time {
    return new this(size, unit.constantName as UnitName);
  }

  static milliseconds(size: bigint): Time {
    return new this(size, 'MILLISECONDS');
  }

  static seconds(size: bigint): Time {
    return new this(size, 'SECONDS');
  }

  static minutes(size: bigint): Time {
    return new this(size, 'MINUTES');
  }

  static hours(size: bigint): Time {
    return new this(size, 'HOURS');
  }

  static days(size: bigint): Time {
    return new this(size, 'DAYS');
  }

  getSize(): bigint {
    return this.size;
  }

  getUnit(): Enum {
    return Enum.valueOf$Class$String(classFor('java.util.concurrent.TimeUnit'), this.unit);
  }

  toMilliseconds(): bigint {
    return (this.size * NANOS[this.unit]) / NANOS.MILLISECONDS;
  }

  toDuration(): Duration {
    return javaDuration(this.toMilliseconds());
  }
}

class CommonTime extends Time {
  equals(other: unknown): boolean {
    return other instanceof CommonTime && other.toMilliseconds() === this.toMilliseconds();
  }

  override toString(): string {
    return `${this.toMilliseconds()} ms`;
  }
}

export function javaDuration(millis: bigint | number): Duration {
  return (Duration as unknown as { ofMillis(millis: bigint): Duration }).ofMillis(BigInt(millis));
}

export const TimeCharacteristic = simpleEnum('ProcessingTime', 'IngestionTime', 'EventTime');
export const TimeDomain = simpleEnum('EVENT_TIME', 'PROCESSING_TIME');

define('org.apache.flink.streaming.api.windowing.time', { Time });
define('org.apache.flink.api.common.time', { Time: CommonTime });
define('org.apache.flink.streaming.api', { TimeCharacteristic, TimeDomain });
