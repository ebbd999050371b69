import { define, Enum, type Blocking } from '../../core';
import { Thread } from '../lang/thread';

const LONGEST = 2n ** 63n - 1n;

function convert(amount: bigint, from: TimeUnit, to: TimeUnit): bigint {
  const exact = (amount * from.nanos) / to.nanos;
  return exact > LONGEST ? LONGEST : exact < -LONGEST ? -LONGEST - 1n : exact;
}

export class TimeUnit extends Enum {
  static readonly NANOSECONDS = new TimeUnit('NANOSECONDS', 0, 1n);
  static readonly MICROSECONDS = new TimeUnit('MICROSECONDS', 1, 1_000n);
  static readonly MILLISECONDS = new TimeUnit('MILLISECONDS', 2, 1_000_000n);
  static readonly SECONDS = new TimeUnit('SECONDS', 3, 1_000_000_000n);
  static readonly MINUTES = new TimeUnit('MINUTES', 4, 60_000_000_000n);
  static readonly HOURS = new TimeUnit('HOURS', 5, 3_600_000_000_000n);
  static readonly DAYS = new TimeUnit('DAYS', 6, 86_400_000_000_000n);

  constructor(
    name: string,
    position: number,
    readonly nanos: bigint,
  ) {
    super(name, position);
  }

  convert(amount: bigint | { getSeconds(): bigint; getNano(): number }, unit?: TimeUnit): bigint {
    if (typeof amount === 'bigint') return convert(amount, unit!, this);
    return convert(amount.getSeconds() * TimeUnit.SECONDS.nanos + BigInt(amount.getNano()), TimeUnit.NANOSECONDS, this);
  }

  toNanos(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.NANOSECONDS);
  }

  toMicros(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.MICROSECONDS);
  }

  toMillis(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.MILLISECONDS);
  }

  toSeconds(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.SECONDS);
  }

  toMinutes(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.MINUTES);
  }

  toHours(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.HOURS);
  }

  toDays(amount: bigint): bigint {
    return convert(amount, this, TimeUnit.DAYS);
  }

  sleep(amount: bigint): void {
    if (amount > 0n) Thread.sleep(this.wholeMillis(amount));
  }

  *sleep$blocking(amount: bigint): Blocking {
    if (amount > 0n) yield* Thread.sleep$blocking(this.wholeMillis(amount));
  }

  /** Java sleeps a whole millisecond for any part of one. */
  wholeMillis(amount: bigint): bigint {
    return this.toMillis(amount) + ((amount * this.nanos) % 1_000_000n > 0n ? 1n : 0n);
  }
}

define('java.util.concurrent', { TimeUnit });
