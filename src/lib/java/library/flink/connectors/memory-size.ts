import { define, exception, notSimulated } from '../../../core';

const UNITS = 'bkmgt';

class MemorySize {
  constructor(private readonly bytes: bigint) {
    if (bytes < 0n) throw exception('IllegalArgumentException', 'bytes must be >= 0');
  }

  static ofMebiBytes(count: bigint): MemorySize {
    return new MemorySize(count << 20n);
  }

  static parse(text: string): MemorySize {
    const [, count, unit = 'b'] = /^\s*(\d+)\s*(?:([kmgt])b?|b|bytes)?\s*$/.exec(text.toLowerCase()) ?? [];
    if (!count) throw notSimulated(`MemorySize.parse(${JSON.stringify(text)})`);
    return new MemorySize(BigInt(count) << BigInt(10 * UNITS.indexOf(unit)));
  }

  getBytes(): bigint {
    return this.bytes;
  }

  getKibiBytes(): bigint {
    return this.bytes >> 10n;
  }

  getMebiBytes(): number {
    return Number(this.bytes >> 20n);
  }

  equals(other: unknown): boolean {
    return other instanceof MemorySize && other.bytes === this.bytes;
  }

  hashCode(): number {
    return Number(BigInt.asIntN(32, this.bytes ^ (this.bytes >> 32n)));
  }

  /** In the largest unit that leaves a whole number. */
  toString(): string {
    const power = [4, 3, 2, 1].find((it) => this.bytes > 0n && this.bytes % 1024n ** BigInt(it) === 0n);
    return power ? `${this.bytes / 1024n ** BigInt(power)} ${UNITS[power]}b` : `${this.bytes} bytes`;
  }
}

define('org.apache.flink.configuration', { MemorySize });
