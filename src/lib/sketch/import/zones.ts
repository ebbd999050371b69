import { tzOffset } from '@date-fns/tz';
import { importText } from '../../messages';
import { SketchError } from '../error';

const MINUTE = 60_000;
const DAY = 86_400_000;
/** Clocks change on a quarter of an hour, so one look-up serves that long. */
const QUARTER = 15 * MINUTE;

export function readOffset(text: string): number | undefined {
  const found = /^(?:UTC|GMT)?([+-])(0?\d|1[0-4]):?([0-5]\d)?$/i.exec(text);
  return found ? (found[1] === '-' ? -1 : 1) * (Number(found[2]) * 60 + Number(found[3] ?? 0)) * MINUTE : undefined;
}

/** How far a zone's wall clock is ahead of UTC. Where clocks change it takes the earlier offset, as java.time does. */
export function zoneOffsets(zone: string): (wall: number) => number {
  const fixed = /^(?:UTC|GMT|Z)$/i.test(zone) ? 0 : readOffset(zone);
  if (fixed !== undefined) return () => fixed;
  try {
    new Intl.DateTimeFormat('en', { timeZone: zone });
  } catch {
    throw new SketchError(importText.unknownZone(zone));
  }
  const at = (time: number): number => Math.round(tzOffset(zone, new Date(time)) * MINUTE);
  const known = new Map<number, number>();
  return (wall) => {
    const quarter = Math.floor(wall / QUARTER);
    if (!known.has(quarter)) {
      const [before, after] = [at(wall - DAY), at(wall + DAY)];
      known.set(
        quarter,
        before === after || at(wall - before) === before || at(wall - after) !== after ? before : after,
      );
    }
    return known.get(quarter)!;
  };
}
