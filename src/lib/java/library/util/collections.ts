import { define, equals, nonNull, type JavaIterator } from '../../core';
import { sharedRandom, type Random } from '../math/random';
import { ArrayList } from './array-list';
import { AbstractSet, itemsOf, type Collection } from './collection';
import { orderOf, reverseOrder, type Order } from './comparator';
import { FixedEntry, type Entry } from './entry';
import { MapSet } from './hash-set';
import { Enumeration, ItemIterator } from './iterators';
import type { List } from './list';
import { AbstractMap, type JavaMap } from './map';
import { ConstantList, CopiesList, ReadOnlyCollection, ReadOnlyList, ReadOnlyMap, ReadOnlySet } from './read-only';
import { binarySearch } from './sort';
import { defineHidden, illegalArgument, noSuchElement, outOfBounds, SERIALIZABLE } from './support';

/** The empty and the singleton set and map. They only object to a real change. */
class ConstantSet<T> extends AbstractSet<T> {
  constructor(readonly items: T[]) {
    super();
  }

  size(): number {
    return this.items.length;
  }

  iterator(): JavaIterator<T> {
    return new ItemIterator(this.items);
  }
}

class ConstantMap extends AbstractMap {
  constructor(readonly entries: Entry[]) {
    super();
  }

  entrySet(): Collection<Entry> {
    return new ConstantSet(this.entries);
  }
}

function best(items: Collection, order: Order | null | undefined, sign: number): unknown {
  const [all, compare] = [itemsOf(items), orderOf(order)];
  if (all.length === 0) throw noSuchElement();
  return all.reduce((found, item) => (sign * compare(item, found) > 0 ? item : found));
}

const overwrite = (list: List, items: unknown[]): void => items.forEach((item, index) => list.set(index, item));

export class Collections {
  static readonly EMPTY_LIST = new ConstantList([]);
  static readonly EMPTY_SET = new ConstantSet([]);
  static readonly EMPTY_MAP = new ConstantMap([]);

  static emptyList = (): List => Collections.EMPTY_LIST;
  static emptySet = (): Collection => Collections.EMPTY_SET;
  static emptyMap = (): JavaMap => Collections.EMPTY_MAP;
  static emptyIterator = (): JavaIterator => new ItemIterator([]);
  static singletonList = (item: unknown): List => new ConstantList([item]);
  static singleton = (item: unknown): Collection => new ConstantSet([item]);
  static singletonMap = (key: unknown, value: unknown): JavaMap => new ConstantMap([new FixedEntry(key, value)]);

  static unmodifiableList = (list: List): List => new ReadOnlyList(list);
  static unmodifiableCollection = (items: Collection): Collection => new ReadOnlyCollection(items);
  static unmodifiableSet = (set: Collection): Collection => new ReadOnlySet(set);
  static unmodifiableMap = (map: JavaMap): JavaMap => new ReadOnlyMap(map);

  // No two calls run at once here, so there is nothing to guard.
  static synchronizedList = nonNull;
  static synchronizedCollection = nonNull;
  static synchronizedSet = nonNull;
  static synchronizedMap = nonNull;
  static synchronizedSortedSet = nonNull;
  static synchronizedSortedMap = nonNull;

  static reverseOrder = reverseOrder;
  static max = (items: Collection, order?: Order | null): unknown => best(items, order, 1);
  static min = (items: Collection, order?: Order | null): unknown => best(items, order, -1);
  static enumeration = (items: Collection): Enumeration => new Enumeration(items.iterator());

  static nCopies(count: number, item: unknown): List {
    if (count < 0) throw illegalArgument(`List length = ${count}`);
    return new CopiesList(new Array(count).fill(item));
  }

  static newSetFromMap(map: JavaMap): Collection {
    if (map.size() > 0) throw illegalArgument('Map is non-empty');
    return new MapSet(map);
  }

  static list(source: Enumeration): List {
    const list = new ArrayList();
    while (source.hasMoreElements()) list.add(source.nextElement());
    return list;
  }

  static sort(list: List, order?: Order | null): void {
    list.sort(order ?? null);
  }

  static binarySearch(list: List, key: unknown, order?: Order | null): number {
    return binarySearch(0, list.size(), (index) => orderOf(order)(list.get(index), key));
  }

  static reverse(list: List): void {
    if (list.size() > 1) overwrite(list, itemsOf(list).reverse());
  }

  static swap(list: List, i: number, j: number): void {
    list.set(i, list.set(j, list.get(i)));
  }

  static shuffle(list: List, random: Random | undefined): void {
    for (let size = list.size(); size > 1; size--)
      Collections.swap(list, size - 1, (random ?? sharedRandom()).nextInt(size));
  }

  static rotate(list: List, distance: number): void {
    const items = itemsOf(list);
    const cut = -distance % items.length;
    if (cut) overwrite(list, [...items.slice(cut), ...items.slice(0, cut)]);
  }

  static fill(list: List, item: unknown): void {
    overwrite(list, itemsOf(list).fill(item));
  }

  static copy(target: List, source: List): void {
    if (source.size() > target.size()) throw outOfBounds('Source does not fit in dest');
    overwrite(target, itemsOf(source));
  }

  static replaceAll(list: List, old: unknown, item: unknown): boolean {
    const had = list.contains(old);
    itemsOf(list).forEach((own, index) => equals(old, own) && list.set(index, item));
    return had;
  }

  static addAll(target: Collection, items: unknown[]): boolean {
    return items.filter((item) => target.add(item)).length > 0;
  }

  static frequency(items: Collection, item: unknown): number {
    return itemsOf(items).filter((own) => equals(item, own)).length;
  }

  static disjoint(a: Collection, b: Collection): boolean {
    return !itemsOf(a).some((item) => b.contains(item));
  }
}

define('java.util', { Collections });
defineHidden('Collections$SingletonSet', ConstantSet, 'AbstractSet', SERIALIZABLE);
defineHidden('Collections$SingletonMap', ConstantMap, 'AbstractMap', SERIALIZABLE);
