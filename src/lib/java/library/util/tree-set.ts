import { define, defineInterfaces, equals, extend, type JavaIterator } from '../../core';
import { shallowCopy } from './array-list';
import type { Collection } from './collection';
import type { Order } from './comparator';
import { MapSet } from './hash-set';
import { defineHidden, unsupported } from './support';
import { TreeMap } from './tree-map';
import { NEIGHBOURS, TreeRange } from './tree-range';

export class TreeSet<T = unknown> extends MapSet<T, TreeRange<T>> {
  constructor(map: TreeRange<T> = new TreeMap()) {
    super(map);
  }

  static new$Comparator(order: Order | null): TreeSet {
    return new this(new TreeMap(order));
  }

  static new$Collection(source: Collection, order: Order | null = null): TreeSet {
    const set = this.new$Comparator(order);
    set.addAll(source);
    return set;
  }

  static new$SortedSet(source: TreeSet): TreeSet {
    return this.new$Collection(source, source.comparator());
  }

  override addAll(items: Collection<T>): boolean {
    const isSorted = items instanceof TreeSet && equals(items.comparator(), this.comparator());
    if (!isSorted || !this.isEmpty() || !(this.map instanceof TreeMap)) return super.addAll(items);
    this.map.fill(items.map.listEntries());
    return !this.isEmpty();
  }

  comparator(): Order<T> | null {
    return this.map.comparator();
  }

  first(): T {
    return this.map.firstKey();
  }

  last(): T {
    return this.map.lastKey();
  }

  pollFirst(): T | null {
    return this.map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): T | null {
    return this.map.pollLastEntry()?.getKey() ?? null;
  }

  headSet(to: T, isInside?: boolean): TreeSet<T> {
    return this.over(this.map.headMap(to, isInside));
  }

  tailSet(from: T, isInside?: boolean): TreeSet<T> {
    return this.over(this.map.tailMap(from, isInside));
  }

  subSet(from: T, second: T | boolean, to?: T, isToInside?: boolean): TreeSet<T> {
    return this.over(this.map.subMap(from, second, to, isToInside));
  }

  descendingSet(): TreeSet<T> {
    return this.over(this.map.descendingMap());
  }

  descendingIterator(): JavaIterator<T> {
    return this.descendingSet().iterator();
  }

  clone(): this {
    return shallowCopy(this, { map: TreeMap.new$SortedMap(this.map as TreeRange) });
  }

  protected over(range: TreeRange<T>): TreeSet<T> {
    return new TreeSet(range);
  }
}

for (const [name, [isAfter, orEqual]] of Object.entries(NEIGHBOURS))
  Object.assign(TreeSet.prototype, {
    [name](this: TreeSet, item: unknown) {
      return this.map.near(item, isAfter, orEqual)?.item.key ?? null;
    },
  });

class TreeKeys<T> extends TreeSet<T> {
  override add(_item: T): boolean {
    throw unsupported();
  }

  protected override over(range: TreeRange<T>): TreeSet<T> {
    return new TreeKeys(range);
  }
}

extend(
  TreeRange,
  class {
    keySet(this: TreeRange): TreeSet {
      return new TreeKeys(this);
    }

    navigableKeySet(this: TreeRange): TreeSet {
      return new TreeKeys(this);
    }

    descendingKeySet(this: TreeRange): TreeSet {
      return new TreeKeys(this.descendingMap());
    }
  },
);

define('java.util', { TreeSet });
defineInterfaces('java.util', 'SortedSet', 'NavigableSet');
defineHidden('TreeMap$KeySet', TreeKeys, 'AbstractSet', 'NavigableSet');
