import type { WallTime } from './dates';

const DAY = 86_400_000;

function inYear(wall: number, year: number): number | undefined {
  const date = new Date(wall);
  const month = date.getUTCMonth();
  date.setUTCFullYear(year);
  return date.getUTCMonth() === month ? date.getTime() : undefined;
}

/**
 * Puts times that have no year into one, and into the next where December is followed by January.
 * `given` is the year of the first. Without it, the latest year is taken that puts none of them in the future.
 */
export function addYears(
  times: (WallTime | undefined)[],
  given: number | undefined,
): { year: number; walls: (number | undefined)[] } {
  let [turns, before] = [0, -1];
  const later = times.map((time) => {
    if (!time?.yearless) return 0;
    const month = new Date(time.wall).getUTCMonth();
    if (before >= 0 && Math.abs(month - before) > 8) turns += month < before ? 1 : -1;
    before = month;
    return turns;
  });
  const place = (year: number) =>
    times.map((time, i) => (time?.yearless ? inYear(time.wall, year + later[i]) : time?.wall));
  if (given !== undefined) return { year: given, walls: place(given) };
  const now = Date.now();
  const latest = new Date(now).getUTCFullYear() - turns;
  // 29 February needs a leap year.
  for (let year = latest; year > latest - 5; year--) {
    const walls = place(year);
    if (walls.every((wall, i) => !times[i]?.yearless || (wall !== undefined && wall < now + DAY)))
      return { year, walls };
  }
  return { year: latest, walls: place(latest) };
}
