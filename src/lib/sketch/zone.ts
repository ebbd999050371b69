const OFFSET = /^(?:UTC|GMT)?[+-](?:\d|(?:0\d|1[0-7])(?::?[0-5]\d)?|18(?::?00)?)$/;

/** Whether this names a time zone, as a region or as an offset from UTC. */
export function isZone(zone: unknown): zone is string {
  if (typeof zone !== 'string') return false;
  if (zone === 'UTC' || /[+-]\d/.test(zone.slice(0, 5))) return zone === 'UTC' || OFFSET.test(zone);
  try {
    new Intl.DateTimeFormat('en', { timeZone: zone });
    return true;
  } catch {
    return false;
  }
}
