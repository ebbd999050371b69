import { illegalArgument } from './support';

// Timsort, with the thresholds that Java uses. Jobs often sort with `a > b ? -1 : 1`, and then the place of a tie
// depends on which pairs are compared. The browser's own sort compares others.

type Compare<T> = (a: T, b: T) => number;

const SHORTEST_MERGE = 32;
const GALLOP = 7;

/** How many of `length` items, from the first, pass a test that fails for all after them. */
function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = 0;
  for (; high < length && passes(high); high = 2 * high + 1) low = high + 1;
  for (high = Math.min(high, length); low < high;) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sorts from `start` for as long as the items are in order or in reverse, and at least up to `least`. */
function makeRun<T>(items: T[], start: number, least: number, compare: Compare<T>): number {
  let end = start + 1;
  if (end < items.length) {
    const falls = compare(items[end++], items[start]) < 0;
    while (end < items.length && compare(items[end], items[end - 1]) < 0 === falls) end++;
    if (falls) for (let i = start, j = end - 1; i < j; i++, j--) [items[i], items[j]] = [items[j], items[i]];
  }
  for (; end < least; end++) {
    const item = items[end];
    let low = start;
    for (let high = end; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(item, items[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let i = end; i > low; i--) items[i] = items[i - 1];
    items[low] = item;
  }
  return end;
}

/** Merges two neighbouring runs from the side of the shorter one. Returns the next threshold for galloping. */
function merge<T>(items: T[], [from, middle, to]: number[], compare: Compare<T>, threshold: number): number {
  const start = from + countWhile(middle - from, (i) => compare(items[middle], items[from + i]) >= 0);
  if (start === middle) return threshold;
  const end = to - countWhile(to - middle, (i) => compare(items[middle - 1], items[to - 1 - i]) <= 0);
  if (end === middle) return threshold;

  const upwards = middle - start <= end - middle;
  // Each pile has its next item on top.
  const [left, right] = [items.slice(start, middle), items.slice(middle, end)];
  if (upwards) for (const pile of [left, right]) pile.reverse();
  const [short, long] = upwards ? [left, right] : [right, left];
  const top = (pile: T[], depth = 0): T => pile[pile.length - 1 - depth];
  let at = upwards ? start : end - 1;
  const take = (pile: T[], count = 1): boolean => {
    for (; count > 0; count--, at += upwards ? 1 : -1) items[at] = pile.pop()!;
    return short.length > 1 && long.length > 0;
  };

  let goesOn = take(long);
  while (goesOn) {
    for (let wins = 0, winner: T[] | null = null; goesOn && wins < threshold;) {
      const pile = compare(top(right), top(left)) < 0 ? long : short;
      wins = pile === winner ? wins + 1 : 1;
      goesOn = take((winner = pile));
    }
    for (let pays = true; goesOn && pays;) {
      const lefts = countWhile(left.length, (i) => compare(top(right), top(left, i)) < 0 !== upwards);
      if (!(goesOn = take(left, lefts) && take(right))) break;
      const rights = countWhile(right.length, (i) => compare(top(left), top(right, i)) > 0 === upwards);
      if (!(goesOn = take(right, rights) && take(left))) break;
      threshold--;
      pays = Math.max(lefts, rights) >= GALLOP;
    }
    if (goesOn) threshold = Math.max(threshold, 0) + 2;
  }
  if (short.length === 0) throw illegalArgument('Comparison method violates its general contract!');
  take(long, long.length);
  take(short, short.length);
  return Math.max(threshold, 1);
}

export function sortItems<T>(items: T[], compare: Compare<T>): T[] {
  let shortest = items.length;
  while (shortest >= SHORTEST_MERGE) shortest = shortest >> 1;
  // Rounded up, so that the runs come out even.
  if (shortest > 0 && items.length % 2 ** (Math.clz32(shortest) - Math.clz32(items.length)) > 0) shortest++;

  const bounds = [0];
  let threshold = GALLOP;
  /** The length of a run, counted from the newest. */
  const run = (back: number): number => bounds[bounds.length - 1 - back] - bounds[bounds.length - 2 - back];
  for (let end = 0; end < items.length;) {
    bounds.push((end = makeRun(items, end, Math.min(end + shortest, items.length), compare)));
    for (let forced = false; bounds.length > 2;) {
      const uneven = run(2) <= run(1) + run(0) || run(3) <= run(2) + run(1);
      if (!uneven && run(1) > run(0)) {
        if (end < items.length) break;
        forced = true;
      }
      const at = bounds.length - ((uneven || forced) && run(2) < run(0) ? 4 : 3);
      threshold = merge(items, bounds.slice(at, at + 3), compare, threshold);
      bounds.splice(at + 1, 1);
    }
  }
  return items;
}

/** Java's binary search: the index of a match, or else -(insertion point) - 1. `order` compares an item with the key. */
export function binarySearch(from: number, to: number, order: (index: number) => number): number {
  for (let last = to - 1; from <= last;) {
    const middle = (from + last) >>> 1;
    const side = order(middle);
    if (side === 0) return middle;
    if (side < 0) from = middle + 1;
    else last = middle - 1;
  }
  return -from - 1;
}
