import { define, Long } from '../../core';
import { badNumber, illegalArgument } from '../lang/checks';
import { sharedRandom } from './random';

const GROUP_BITS = [32, 16, 16, 16, 48];

export class UUID {
  constructor(
    private readonly most: bigint,
    private readonly least: bigint,
  ) {}

  static randomUUID(): UUID {
    const random = sharedRandom();
    return UUID.withVersion(random.nextLong(), random.nextLong(), 4n);
  }

  static withVersion(most: bigint, least: bigint, version: bigint): UUID {
    return new UUID((most & ~0xf000n) | (version << 12n), BigInt.asUintN(62, least) - 2n ** 63n);
  }

  static fromString(text: string): UUID {
    if (text.length > 36) throw illegalArgument('UUID string too large');
    const groups = text.split('-');
    if (groups.length !== 5) throw illegalArgument(`Invalid UUID string: ${text}`);
    const whole = groups.reduce((value, group, at) => {
      const bad = group.search(/[^\da-f]/i);
      if (!group || bad >= 0) throw badNumber(group && `Error at index ${bad} in: "${group}"`);
      return (value << BigInt(GROUP_BITS[at])) | BigInt.asUintN(GROUP_BITS[at], BigInt(`0x${group}`));
    }, 0n);
    return new UUID(BigInt.asIntN(64, whole >> 64n), BigInt.asIntN(64, whole));
  }

  getMostSignificantBits(): bigint {
    return this.most;
  }

  getLeastSignificantBits(): bigint {
    return this.least;
  }

  version(): number {
    return Number((this.most >> 12n) & 15n);
  }

  compareTo(other: UUID): number {
    return Math.sign(Number(this.most - other.most || this.least - other.least));
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  hashCode(): number {
    return new Long(this.most ^ this.least).hashCode();
  }

  toString(): string {
    const hex = [this.most, this.least].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'));
    return hex.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

define('java.util', { UUID });
