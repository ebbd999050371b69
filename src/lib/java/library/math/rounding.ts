import { define, Enum, nonNull } from '../../core';
import { arithmetic, illegalArgument } from '../lang/checks';

export class RoundingMode extends Enum {
  static readonly UP = new RoundingMode('UP', 0);
  static readonly DOWN = new RoundingMode('DOWN', 1);
  static readonly CEILING = new RoundingMode('CEILING', 2);
  static readonly FLOOR = new RoundingMode('FLOOR', 3);
  static readonly HALF_UP = new RoundingMode('HALF_UP', 4);
  static readonly HALF_DOWN = new RoundingMode('HALF_DOWN', 5);
  static readonly HALF_EVEN = new RoundingMode('HALF_EVEN', 6);
  static readonly UNNECESSARY = new RoundingMode('UNNECESSARY', 7);

  static valueOf$int(position: number): Enum {
    if (position < 0 || position > 7) throw illegalArgument('argument out of range');
    return this.values()[position];
  }
}

/** A mode, or one of BigDecimal's old `ROUND_` numbers. */
export type Rounding = RoundingMode | number;

export function modeOf(rounding: Rounding): RoundingMode {
  if (typeof rounding !== 'number') return nonNull(rounding);
  if (rounding < 0 || rounding > 7) throw illegalArgument('Invalid rounding mode');
  return RoundingMode.valueOf$int(rounding);
}

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function divideRounded(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const rest = dividend % divisor;
  if (rest === 0n) return quotient;
  if (mode === RoundingMode.UNNECESSARY) throw arithmetic('Rounding necessary');
  const positive = dividend < 0n === divisor < 0n;
  const pastHalf = magnitude(rest * 2n) - magnitude(divisor);
  const evenAway = pastHalf > 0n || (pastHalf === 0n && quotient % 2n !== 0n);
  const away = [true, false, positive, !positive, pastHalf >= 0n, pastHalf > 0n, evenAway][mode.position];
  return away ? quotient + (positive ? 1n : -1n) : quotient;
}

export class MathContext {
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  readonly mode: RoundingMode;

  constructor(
    readonly digits: number,
    mode?: RoundingMode,
  ) {
    if (digits < 0) throw illegalArgument('Digits < 0');
    this.mode = mode === undefined ? RoundingMode.HALF_UP : nonNull(mode);
  }

  static new$String(text: string): MathContext {
    const match = /^precision=(\d+) roundingMode=(.*)$/.exec(nonNull(text));
    if (!match) throw illegalArgument('bad string format');
    return new this(Number(match[1]), RoundingMode.valueOf$String(match[2]));
  }

  getPrecision(): number {
    return this.digits;
  }

  getRoundingMode(): RoundingMode {
    return this.mode;
  }

  equals(other: unknown): boolean {
    return other instanceof MathContext && other.digits === this.digits && other.mode === this.mode;
  }

  hashCode(): number {
    return this.digits * 8 + this.mode.position;
  }

  toString(): string {
    return `precision=${this.digits} roundingMode=${this.mode}`;
  }
}

define('java.math', { RoundingMode, MathContext });
