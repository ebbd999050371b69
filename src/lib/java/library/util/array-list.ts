import { define, equals, nonNull } from '../../core';
import { itemsOf, type Collection } from './collection';
import { orderOf, type Order } from './comparator';
import type { Consumer, Predicate } from './functions';
import { AbstractList } from './list';
import { sortItems } from './sort';
import { checkUnchanged, illegalArgument } from './support';

/** Every list that can grow keeps its items in one array. */
export class GrowingList<T = unknown> extends AbstractList<T> {
  items: T[] = [];

  /** Takes a capacity, or the items to begin with. */
  constructor(source?: number | Collection<T>) {
    super();
    if (typeof source === 'object') this.items = itemsOf(source);
    else if (source! < 0) throw illegalArgument(`Illegal Capacity: ${source}`);
  }

  size(): number {
    return this.items.length;
  }

  get(index: number): T {
    this.checkIndex(index, this.items.length);
    return this.items[index];
  }

  override set(index: number, item: T): T {
    this.checkIndex(index, this.items.length);
    const old = this.items[index];
    this.items[index] = item;
    return old;
  }

  override add(item: T): boolean {
    this.modCount++;
    this.items.push(item);
    return true;
  }

  override add$int$Object(index: number, item: T): void {
    this.checkPosition(index);
    this.modCount++;
    this.items.splice(index, 0, item);
  }

  override addAll(items: Collection<T>): boolean {
    const added = itemsOf(items);
    this.modCount++;
    for (const item of added) this.items.push(item);
    return added.length > 0;
  }

  override remove$int(index: number): T {
    this.checkIndex(index, this.items.length);
    this.modCount++;
    return index === 0 ? this.items.shift()! : this.items.splice(index, 1)[0];
  }

  override remove(item: unknown): boolean {
    const index = this.items.findIndex((own) => equals(item, own));
    if (index < 0) return false;
    this.modCount++;
    this.items.splice(index, 1);
    return true;
  }

  override removeIf(filter: Predicate<T>): boolean {
    nonNull(filter);
    const { modCount, items } = this;
    const kept = items.filter((item) => !filter.test(item));
    checkUnchanged(this.changes(), modCount);
    if (kept.length === items.length) return false;
    this.modCount++;
    this.items = kept;
    return true;
  }

  override clear(): void {
    this.modCount++;
    this.items = [];
  }

  override forEach(action: Consumer<T>): void {
    const expected = this.modCount;
    for (const item of this.items) {
      action.accept(item);
      checkUnchanged(this.modCount, expected);
    }
  }

  override sort(order: Order<T> | null): void {
    const expected = this.modCount;
    sortItems(this.items, orderOf(order));
    checkUnchanged(this.modCount++, expected);
  }

  ensureCapacity(_capacity: number): void {}

  trimToSize(): void {
    this.modCount++;
  }

  clone(): this {
    return shallowCopy(this, { items: [...this.items], modCount: 0 });
  }
}

/** As `Object.clone` does it: the fields of a job's subclass come along. */
export function shallowCopy<T extends object>(original: T, changed: object): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original, changed);
}

export class ArrayList<T = unknown> extends GrowingList<T> {
  /** A list with a copy of these items. */
  static from<T>(items: Iterable<T>): ArrayList<T> {
    const list = new ArrayList<T>();
    list.items = [...items];
    return list;
  }
}

define('java.util', { ArrayList });
