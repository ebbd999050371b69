import { define, equals } from '../../core';
import { shallowCopy } from './array-list';
import type { Order } from './comparator';
import { MapEntry, type Entry } from './entry';
import type { BiConsumer } from './functions';
import type { JavaMap } from './map';
import { RedBlackTree } from './red-black';
import { checkUnchanged } from './support';
import { TreeRange } from './tree-range';

export class TreeMap<K = unknown, V = unknown> extends TreeRange<K, V> {
  tree = new RedBlackTree<MapEntry<K, V>>();

  constructor(readonly order: Order<K> | null = null) {
    super();
  }

  static new$Comparator(order: Order | null): TreeMap {
    return new this(order);
  }

  static new$Map(source: JavaMap, order: Order | null = null): TreeMap {
    const map = new this(order);
    map.putEntries(source);
    return map;
  }

  static new$SortedMap(source: TreeRange): TreeMap {
    return this.new$Map(source, source.comparator());
  }

  whole(): this {
    return this;
  }

  override forEach(action: BiConsumer<K, V>): void {
    const expected = this.modCount;
    super.forEach(action);
    checkUnchanged(this.modCount, expected);
  }

  override clear(): void {
    this.fill([]);
  }

  clone(): this {
    const copy = shallowCopy(this, { count: 0 });
    copy.fill(this.listEntries());
    return copy;
  }

  /** Takes entries that are in its order. */
  fill(entries: Entry<K, V>[]): void {
    this.tree = new RedBlackTree();
    this.tree.fill(entries.map((entry) => new MapEntry(entry.getKey(), entry.getValue())));
    this.count = entries.length;
    this.modCount++;
  }

  protected override putEntries(other: JavaMap<K, V>): void {
    const isSorted = other instanceof TreeRange && equals(other.comparator(), this.order);
    if (isSorted && this.count === 0) this.fill(other.listEntries());
    else super.putEntries(other);
  }
}

define('java.util', { TreeMap });
