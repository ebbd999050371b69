import { boxDouble, boxInt, boxLong, define } from '../../core';
import { format } from '../text/format';

/** Kahan's sum, which Java uses for every sum of doubles in a stream. */
export class CompensatedSum {
  private high = 0;
  private error = 0;
  private simple = 0;

  add(value: number): void {
    this.simple += value;
    this.addPart(value);
  }

  addSum(other: CompensatedSum): void {
    this.simple += other.simple;
    this.addPart(other.high);
    this.addPart(-other.error);
  }

  total(): number {
    const total = this.high - this.error;
    // Infinities of one sign leave NaN in the error.
    return Number.isNaN(total) && Math.abs(this.simple) === Infinity ? this.simple : total;
  }

  private addPart(value: number): void {
    const corrected = value - this.error;
    const high = this.high + corrected;
    this.error = high - this.high - corrected;
    this.high = high;
  }
}

export abstract class Statistics<T = number | bigint> {
  count = 0;
  abstract min: T;
  abstract max: T;

  abstract getSum(): bigint | number;
  abstract accept(value: T): void;
  /** The name of the class, and the patterns and values of its sum, minimum and maximum. */
  protected abstract describe(): [name: string, pattern: string, sum: unknown, min: unknown, max: unknown];

  getCount(): bigint {
    return BigInt(this.count);
  }

  getMin(): T {
    return this.min;
  }

  getMax(): T {
    return this.max;
  }

  getAverage(): number {
    return this.count > 0 ? Number(this.getSum()) / this.count : 0;
  }

  toString(): string {
    const [name, pattern, sum, min, max] = this.describe();
    const parts = `count=${this.count}, sum=${pattern}, min=${pattern}, average=%f, max=${pattern}`;
    return format(`${name}SummaryStatistics{${parts}}`, [sum, min, boxDouble(this.getAverage()), max]);
  }
}

abstract class WholeStatistics<T extends number | bigint> extends Statistics<T> {
  private sum = 0n;

  accept(value: T): void {
    this.include(1, BigInt(value), value, value);
  }

  combine(other: WholeStatistics<T>): void {
    this.include(other.count, other.sum, other.min, other.max);
  }

  getSum(): bigint {
    return this.sum;
  }

  private include(count: number, sum: bigint, min: T, max: T): void {
    this.count += count;
    this.sum = BigInt.asIntN(64, this.sum + sum);
    if (min < this.min) this.min = min;
    if (max > this.max) this.max = max;
  }
}

class IntSummaryStatistics extends WholeStatistics<number> {
  min = 2 ** 31 - 1;
  max = -(2 ** 31);

  protected describe(): [string, string, unknown, unknown, unknown] {
    return ['Int', '%d', boxLong(this.getSum()), boxInt(this.min), boxInt(this.max)];
  }
}

class LongSummaryStatistics extends WholeStatistics<bigint> {
  min = 2n ** 63n - 1n;
  max = -(2n ** 63n);

  override accept(value: number | bigint): void {
    super.accept(BigInt(value));
  }

  protected describe(): [string, string, unknown, unknown, unknown] {
    return ['Long', '%d', boxLong(this.getSum()), boxLong(this.min), boxLong(this.max)];
  }
}

class DoubleSummaryStatistics extends Statistics<number> {
  min = Infinity;
  max = -Infinity;
  private readonly sum = new CompensatedSum();

  accept(value: number): void {
    this.sum.add(value);
    this.include(1, value, value);
  }

  combine(other: DoubleSummaryStatistics): void {
    this.sum.addSum(other.sum);
    this.include(other.count, other.min, other.max);
  }

  getSum(): number {
    return this.sum.total();
  }

  protected describe(): [string, string, unknown, unknown, unknown] {
    return ['Double', '%f', boxDouble(this.getSum()), boxDouble(this.min), boxDouble(this.max)];
  }

  private include(count: number, min: number, max: number): void {
    this.count += count;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
  }
}

export type NumberKind = 'Int' | 'Long' | 'Double';

const STATISTICS = { Int: IntSummaryStatistics, Long: LongSummaryStatistics, Double: DoubleSummaryStatistics };
export const statisticsOf = (kind: NumberKind): Statistics => new STATISTICS[kind]();

/** The sum in the type of the items, so that of ints overflows. */
export function sumOf(kind: NumberKind, statistics: Statistics): number | bigint {
  const sum = statistics.getSum();
  return kind === 'Int' ? Number(BigInt.asIntN(32, sum as bigint)) : sum;
}

define('java.util', { IntSummaryStatistics, LongSummaryStatistics, DoubleSummaryStatistics });
