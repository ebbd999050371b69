const KEY_HUES = 10;

/** The colour of a key, by its number in the trace; neutral for -1, no key. */
export function keyColor(key: number): string {
  return key < 0 ? 'var(--text-3)' : `var(--key-${key % KEY_HUES})`;
}

/** The class that sets `--key` to a key's colour; empty for -1. */
export const keyClass = (key: number): string => (key < 0 ? '' : `key-${key % KEY_HUES}`);

/** A mixed colour computes to color(srgb …), which drawing programs do not read. */
export function plainColor(value: string): string {
  const found = /^color\(srgb (\S+) (\S+) ([^\s)]+)(?: \/ ([^)]+))?\)$/.exec(value);
  return found ? `rgba(${found.slice(1, 4).map((part) => Math.round(Number(part) * 255))},${found[4] ?? 1})` : value;
}
