import { define, defineInterfaces, nonNull, type JavaIterator } from '../../core';
import { itemsOf } from './collection';
import { orderOf, reverseOrder, type Order } from './comparator';
import { FixedEntry, MapEntry, type Entry } from './entry';
import { BaseIterator } from './iterators';
import { NodeMap } from './node-map';
import { neighbour, opposite, outermost, type Branch, type Side } from './red-black';
import { checkUnchanged, defineHidden, illegalArgument, illegalState, noSuchElement, SERIALIZABLE } from './support';
import type { TreeMap } from './tree-map';

type Place<K, V> = Branch<MapEntry<K, V>> | null;
interface Bound<K> {
  key: K;
  isInside: boolean;
}
type Bounds<K> = Record<Side, Bound<K> | null>;

const SIGN = { left: -1, right: 1 };
const snapshot = <K, V>(place: Place<K, V>): Entry<K, V> | null =>
  place && new FixedEntry(place.item.key, place.item.value);
const keyAt = <K>(place: Place<K, unknown>): K | null => place && place.item.key;

/** A range of a tree, in one direction. A TreeMap is the whole range of its own tree. */
export abstract class TreeRange<K = unknown, V = unknown> extends NodeMap<K, V> {
  bounds: Bounds<K> = { left: null, right: null };
  /** The side of the tree that iteration moves to. */
  forward: Side = 'right';

  abstract whole(): TreeMap<K, V>;

  comparator(): Order<K> | null {
    return this.forward === 'right' ? this.whole().order : reverseOrder(this.whole().order as Order | null);
  }

  firstEntry(): Entry<K, V> | null {
    return snapshot(this.end(opposite(this.forward)));
  }

  lastEntry(): Entry<K, V> | null {
    return snapshot(this.end(this.forward));
  }

  firstKey(): K {
    return present(this.firstEntry()).getKey();
  }

  lastKey(): K {
    return present(this.lastEntry()).getKey();
  }

  pollFirstEntry(): Entry<K, V> | null {
    return this.take(this.end(opposite(this.forward)));
  }

  pollLastEntry(): Entry<K, V> | null {
    return this.take(this.end(this.forward));
  }

  headMap(to: K, isInside?: boolean): TreeRange<K, V> {
    return this.view(null, { key: to, isInside: isInside ?? false });
  }

  tailMap(from: K, isInside?: boolean): TreeRange<K, V> {
    return this.view({ key: from, isInside: isInside ?? true }, null);
  }

  subMap(from: K, second: K | boolean, to?: K, isToInside?: boolean): TreeRange<K, V> {
    if (to === undefined) return this.subMap(from, true, second as K, false);
    return this.view({ key: from, isInside: second as boolean }, { key: to, isInside: isToInside! });
  }

  descendingMap(): TreeRange<K, V> {
    return new TreeView(this.whole(), this.bounds, opposite(this.forward));
  }

  findEntry(key: unknown): MapEntry<K, V> | null {
    return this.locate(key as K)?.item ?? null;
  }

  override remove(key: unknown): V | null {
    return this.take(this.locate(key as K))?.getValue() ?? null;
  }

  listEntries(): MapEntry<K, V>[] {
    return itemsOf({ iterator: () => this.entryIterator() });
  }

  override entryIterator(): JavaIterator<MapEntry<K, V>> {
    return new TreeIterator(this);
  }

  /** The nearest key after this one, or before it. */
  near(key: K, isAfter: boolean, orEqual: boolean): Place<K, V> {
    const side = isAfter ? this.forward : opposite(this.forward);
    if (this.isBeyond(key, opposite(side))) return this.end(opposite(side));
    return this.within(this.search(key, side, orEqual), side);
  }

  end(side: Side): Place<K, V> {
    const bound = this.bounds[side];
    const inward = opposite(side);
    return this.within(
      bound ? this.search(bound.key, inward, bound.isInside) : outermost(this.whole().tree.root, side),
      inward,
    );
  }

  within(place: Place<K, V>, side: Side): Place<K, V> {
    return place && !this.isBeyond(place.item.key, side) ? place : null;
  }

  take(place: Place<K, V>): Entry<K, V> | null {
    const entry = snapshot(place);
    if (place) {
      const whole = this.whole();
      whole.tree.delete(place);
      whole.count--;
      whole.modCount++;
    }
    return entry;
  }

  protected addEntry(key: K, value: V): void {
    if (!this.covers(key)) throw illegalArgument('key out of range');
    const whole = this.whole();
    if (whole.count === 0) this.compareKeys(key, key);
    whole.tree.insert(new MapEntry(key, value), (other) => this.compareKeys(key, other.key) < 0);
    whole.count++;
    whole.modCount++;
  }

  protected dropEntry(entry: MapEntry<K, V>): void {
    this.take(this.locate(entry.key));
  }

  private compareKeys(a: K, b: K): number {
    return orderOf(this.whole().order)(a, b);
  }

  private locate(key: K): Place<K, V> {
    const { order, tree } = this.whole();
    if (!order) nonNull(key);
    const compare = orderOf(order);
    return this.covers(key) ? tree.find((entry) => compare(key, entry.key)) : null;
  }

  private covers(key: K, isClosed = false): boolean {
    return !this.isBeyond(key, 'left', isClosed) && !this.isBeyond(key, 'right', isClosed);
  }

  private isBeyond(key: K, side: Side, isClosed = false): boolean {
    const bound = this.bounds[side];
    if (!bound) return false;
    const order = SIGN[side] * this.compareKeys(key, bound.key);
    return order > 0 || (order === 0 && !bound.isInside && !isClosed);
  }

  private search(key: K, side: Side, orEqual: boolean): Place<K, V> {
    let best: Place<K, V> = null;
    for (let place = this.whole().tree.root; place;) {
      const order = SIGN[side] * this.compareKeys(key, place.item.key);
      if (order === 0 && orEqual) return place;
      if (order < 0) best = place;
      place = place[order < 0 ? opposite(side) : side];
    }
    return best;
  }

  private view(from: Bound<K> | null, to: Bound<K> | null): TreeRange<K, V> {
    for (const [name, bound] of Object.entries({ fromKey: from, toKey: to }))
      if (bound && !this.covers(bound.key, !bound.isInside)) throw illegalArgument(`${name} out of range`);
    const [left, right] = this.forward === 'right' ? [from, to] : [to, from];
    const bounds = { left: left ?? this.bounds.left, right: right ?? this.bounds.right };
    const [low, high] = [bounds.left ?? bounds.right!, bounds.right ?? bounds.left!];
    if (this.compareKeys(low.key, high.key) > 0 && low !== high) throw illegalArgument('fromKey > toKey');
    return new TreeView(this.whole(), bounds, this.forward);
  }
}

function present<T>(entry: T | null): T {
  if (entry === null) throw noSuchElement();
  return entry;
}

/** For `floorKey` and its like: whether each looks after the key, and whether the key itself counts. */
export const NEIGHBOURS = { lower: [false, false], floor: [false, true], ceiling: [true, true], higher: [true, false] };

for (const [name, [isAfter, orEqual]] of Object.entries(NEIGHBOURS))
  Object.assign(TreeRange.prototype, {
    [`${name}Entry`](this: TreeRange, key: unknown) {
      return snapshot(this.near(key, isAfter, orEqual));
    },
    [`${name}Key`](this: TreeRange, key: unknown) {
      return keyAt(this.near(key, isAfter, orEqual));
    },
  });

class TreeView<K, V> extends TreeRange<K, V> {
  constructor(
    private readonly map: TreeMap<K, V>,
    bounds: Bounds<K>,
    forward: Side,
  ) {
    super();
    this.bounds = bounds;
    this.forward = forward;
  }

  whole(): TreeMap<K, V> {
    return this.map;
  }

  override size(): number {
    return this.listEntries().length;
  }

  override isEmpty(): boolean {
    return this.firstEntry() === null;
  }

  override clear(): void {
    while (this.pollFirstEntry());
  }
}

class TreeIterator<K, V> extends BaseIterator<MapEntry<K, V>> {
  private coming: Place<K, V>;
  private last: Place<K, V> = null;
  private expected: number;

  constructor(private readonly range: TreeRange<K, V>) {
    super();
    this.coming = range.end(opposite(range.forward));
    this.expected = range.whole().modCount;
  }

  hasNext(): boolean {
    return this.coming !== null;
  }

  next(): MapEntry<K, V> {
    const { range } = this;
    this.last = present(this.coming);
    checkUnchanged(range.whole().modCount, this.expected);
    this.coming = range.within(neighbour(this.last, range.forward), range.forward);
    return this.last.item;
  }

  override remove(): void {
    const { range, last } = this;
    if (!last) throw illegalState();
    checkUnchanged(range.whole().modCount, this.expected);
    // The next item moves into a branch with two children.
    if (this.coming && range.forward === 'right' && last.left && last.right) this.coming = last;
    range.take(last);
    this.last = null;
    this.expected = range.whole().modCount;
  }
}

define('java.util', { NavigableMap: TreeRange });
defineInterfaces('java.util', 'SortedMap');
defineHidden('TreeMap$AscendingSubMap', TreeView, 'AbstractMap', 'NavigableMap', SERIALIZABLE);
