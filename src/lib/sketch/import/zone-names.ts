const HOUR = 3_600_000;

/** Hours ahead of UTC, for the short names that mean one thing in practice. */
// prettier-ignore
const OFFSETS: Record<string, number> = {
  UTC: 0, GMT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, TRT: 3, WAT: 1, CAT: 2, SAST: 2, EAT: 3,
  PKT: 5, NPT: 5.75, ICT: 7, WIB: 7, HKT: 8, SGT: 8, MYT: 8, PHT: 8, AWST: 8, JST: 9, KST: 9, ACST: 9.5, ACDT: 10.5,
  AEST: 10, AEDT: 11, NZST: 12, NZDT: 13, HST: -10, AKST: -9, AKDT: -8, PDT: -7, MST: -7, MDT: -6, EST: -5, EDT: -4,
  ADT: -3, BRT: -3, ART: -3, COT: -5, PET: -5,
};

/** Names that several places use, each with its offset under that name. The first is taken without asking if `usual`. */
const SHARED: Record<string, { usual?: boolean; places: Record<string, number> }> = {
  CST: { places: { 'Asia/Shanghai': 8, 'America/Chicago': -6 } },
  IST: { places: { 'Asia/Kolkata': 5.5, 'Europe/Dublin': 1, 'Asia/Jerusalem': 2 } },
  AST: { places: { 'America/Halifax': -4, 'Asia/Riyadh': 3 } },
  BST: { usual: true, places: { 'Europe/London': 1, 'Asia/Dhaka': 6 } },
  PST: { usual: true, places: { 'America/Los_Angeles': -8, 'Asia/Manila': 8 } },
  CDT: { usual: true, places: { 'America/Chicago': -5, 'America/Havana': -4 } },
};

/** The source of a regular expression for a zone's id or short name. */
export const ZONE_NAME = String.raw`(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US|Canada)(?:/[\w+-]{1,30}){1,2}|[A-Z]{2,4}T|UTC|MSK|WIB`;

export function isKnownZoneName(name: string): boolean {
  return (
    Object.hasOwn(OFFSETS, name) ||
    Object.hasOwn(SHARED, name) ||
    (name.includes('/') && new RegExp(`^(?:${ZONE_NAME})$`).test(name))
  );
}

/** The zones that a short name may stand for. */
export function placesOf(name: string): string[] {
  return Object.keys(SHARED[name]?.places ?? {});
}

/** The offset that a short name stands for. `near` is that of the zone that the user gave; undefined if that is needed. */
export function offsetOfName(name: string, near: number | undefined): number | undefined {
  if (Object.hasOwn(OFFSETS, name)) return OFFSETS[name] * HOUR;
  const offsets = Object.values(SHARED[name]?.places ?? {}).map((hours) => hours * HOUR);
  // In the hour that repeats when clocks go back, the name tells which of the two is meant.
  const meant = near === undefined ? undefined : offsets.find((offset) => offset === near || offset === near - HOUR);
  return meant ?? (SHARED[name]?.usual ? offsets[0] : near);
}
