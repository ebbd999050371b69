import { define, environment, exception, hashCode, perRun } from '../../core';
import { dateError } from './civil';
import { isRegion, offsetText, regionOffset } from './zone-rules';

/** What `TimeZone.setDefault` has set. */
export const defaultZoneId: () => { id: string } = perRun(() => ({ id: environment().zone }));

export class ZoneId {
  /** `fixed` is the offset in seconds, or null for a region. */
  constructor(
    readonly id: string,
    readonly fixed: number | null,
  ) {}

  static systemDefault(): ZoneId {
    return ZoneId.of(defaultZoneId().id);
  }

  static of(id: string | null): ZoneId {
    if (id === null) throw exception('NullPointerException', 'zoneId');
    if (id.length < 2 || /^[-+]/.test(id)) return ZoneOffset.of(id);
    const [, prefix, offset] = /^(UTC?|GMT)([-+].*)?$/.exec(id) ?? [];
    if (prefix) {
      let seconds: number;
      try {
        seconds = offset ? ZoneOffset.of(offset).fixed : 0;
      } catch {
        throw dateError(`Invalid ID for offset-based ZoneId: ${id}`);
      }
      return new ZoneId(seconds ? prefix + offsetText(seconds) : prefix, seconds);
    }
    if (!/^[a-z][\w~/.+-]+$/i.test(id)) throw dateError(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
    if (!isRegion(id)) throw exception('java.time.zone.ZoneRulesException', `Unknown time-zone ID: ${id}`);
    return new ZoneId(id, null);
  }

  static ofOffset(prefix: string, offset: ZoneOffset): ZoneId {
    if (!/^(UTC?|GMT|)$/.test(prefix))
      throw exception('IllegalArgumentException', `prefix should be GMT, UTC or UT, is: ${prefix}`);
    return ZoneId.of(prefix + offsetText(offset.fixed));
  }

  offsetAt(time: number): number {
    return this.fixed ?? regionOffset(this.id, time);
  }
  getId(): string {
    return this.id;
  }
  equals(other: unknown): boolean {
    return other instanceof ZoneId && other.id === this.id;
  }
  hashCode(): number {
    return hashCode(this.id);
  }
  toString(): string {
    return this.id;
  }
}

const offsets = new Map<number, ZoneOffset>();

export class ZoneOffset extends ZoneId {
  declare readonly fixed: number;
  static readonly UTC = ZoneOffset.ofTotalSeconds(0);

  static ofTotalSeconds(seconds: number): ZoneOffset {
    if (Math.abs(seconds) > 64_800) throw dateError('Zone offset not in valid range: -18:00 to +18:00');
    if (!offsets.has(seconds)) offsets.set(seconds, new ZoneOffset(seconds ? offsetText(seconds) : 'Z', seconds + 0));
    return offsets.get(seconds)!;
  }

  static ofHours(hours: number): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, 0, 0);
  }
  static ofHoursMinutes(hours: number, minutes: number): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, 0);
  }

  static ofHoursMinutesSeconds(hours: number, minutes: number, seconds: number): ZoneOffset {
    for (const [name, value, most] of [
      ['hours', hours, 18],
      ['minutes', minutes, 59],
      ['seconds', seconds, 59],
    ] as const) {
      if (Math.abs(value) > most)
        throw dateError(
          `Zone offset ${name} not in valid range: value ${value} is not in the range -${most} to ${most}`,
        );
      const sign = hours > 0 ? 'positive' : 'negative';
      if (hours * minutes < 0 || hours * seconds < 0)
        throw dateError(`Zone offset minutes and seconds must be ${sign} because hours is ${sign}`);
    }
    return ZoneOffset.ofTotalSeconds(hours * 3600 + minutes * 60 + seconds || 0);
  }

  static override of(id: string): ZoneOffset {
    if (id === 'Z') return ZoneOffset.UTC;
    const fault = (what: string): Error => dateError(`Invalid ID for ZoneOffset, ${what}: ${id}`);
    if (![2, 3, 5, 6, 7, 9].includes(id.length)) throw fault('invalid format');
    if ([6, 9].includes(id.length) && /^.\d\d[^:]/.test(id)) throw fault('colon not found when expected');
    const parts = /^.(\d\d?)(?:(:?)(\d\d)(?:\2(\d\d))?)?$/.exec(id);
    if (!parts || (parts[1].length === 1 && id.length > 2)) throw fault('non numeric characters found');
    if (!/^[-+]/.test(id)) throw fault('plus/minus not found when expected');
    const [hours, minutes, seconds] = [1, 3, 4].map((index) => Number(id[0] + (parts[index] ?? 0)));
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, seconds);
  }

  getTotalSeconds(): number {
    return this.fixed;
  }
  compareTo(other: ZoneOffset): number {
    return other.fixed - this.fixed;
  }
  override hashCode(): number {
    return this.fixed;
  }
}

define('java.time', { ZoneId, ZoneOffset });
