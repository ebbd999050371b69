import { cast, define, equals, nonNull } from '../../core';
import { itemsOf, type Collection } from './collection';
import { orderOf, type Order } from './comparator';
import type { Predicate } from './functions';
import { BaseIterator } from './iterators';
import { AbstractQueue } from './queue';
import { checkUnchanged, illegalArgument, illegalState, noSuchElement } from './support';
import { TreeSet } from './tree-set';

/** A binary heap. Its iterator and its text show the heap's array, which is not sorted. */
export class PriorityQueue<T = unknown> extends AbstractQueue<T> {
  items: T[] = [];
  modCount = 0;
  private order: Order<T> | null;

  constructor(source?: number | Collection<T>, order?: Order<T> | null) {
    super();
    this.order = source instanceof PriorityQueue || source instanceof TreeSet ? source.comparator() : (order ?? null);
    if (typeof source === 'object') this.fill(itemsOf(source).map(nonNull));
    else if (source! < 1) throw illegalArgument();
  }

  static new$Comparator(order: Order | null): PriorityQueue {
    return new this(undefined, order);
  }

  comparator(): Order<T> | null {
    return this.order;
  }

  size(): number {
    return this.items.length;
  }

  offer(item: T): boolean {
    nonNull(item);
    this.modCount++;
    if (!this.order) cast(item, 'java.lang.Comparable');
    this.rise(this.items.length, item);
    return true;
  }

  peek(): T | null {
    return this.items[0] ?? null;
  }

  poll(): T | null {
    const first = this.peek();
    if (first !== null) this.removeAt(0);
    return first;
  }

  override remove(item: unknown): boolean {
    const index = this.items.findIndex((own) => equals(item, own));
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override removeIf(filter: Predicate<T>): boolean {
    const kept = this.items.filter((item) => !filter.test(item));
    const changed = kept.length < this.items.length;
    if (changed) this.fill(kept);
    return changed;
  }

  override removeAll(items: Collection): boolean {
    return this.removeIf({ test: (item) => items.contains(item) });
  }

  override retainAll(items: Collection): boolean {
    return this.removeIf({ test: (item) => !items.contains(item) });
  }

  override clear(): void {
    this.fill([]);
  }

  iterator(): BaseIterator<T> {
    return new HeapIterator(this);
  }

  /** Puts the last item in the gap. Returns it if it then rose to a place before the gap. */
  removeAt(index: number): T | null {
    this.modCount++;
    const last = this.items.pop()!;
    if (index === this.items.length || this.sink(index, last) > index) return null;
    return this.rise(index, last) < index ? last : null;
  }

  private fill(items: T[]): void {
    this.modCount++;
    this.items = items;
    for (let index = (items.length >> 1) - 1; index >= 0; index--) this.sink(index, items[index]);
  }

  private rise(index: number, item: T): number {
    const [items, compare] = [this.items, orderOf(this.order)];
    for (let parent; index > 0 && compare(item, items[(parent = (index - 1) >> 1)]) < 0; index = parent)
      items[index] = items[parent];
    items[index] = item;
    return index;
  }

  private sink(index: number, item: T): number {
    const [items, compare] = [this.items, orderOf(this.order)];
    for (let child; (child = 2 * index + 1) < items.length; index = child) {
      if (child + 1 < items.length && compare(items[child], items[child + 1]) > 0) child++;
      if (compare(item, items[child]) <= 0) break;
      items[index] = items[child];
    }
    items[index] = item;
    return index;
  }
}

class HeapIterator<T> extends BaseIterator<T> {
  private cursor = 0;
  private expected: number;
  /** Items that a removal moved behind the cursor. They come at the end. */
  private readonly missed: T[] = [];
  private last: { item: T; wasMissed: boolean } | null = null;

  constructor(private readonly queue: PriorityQueue<T>) {
    super();
    this.expected = queue.modCount;
  }

  hasNext(): boolean {
    return this.cursor < this.queue.size() || this.missed.length > 0;
  }

  next(): T {
    checkUnchanged(this.queue.modCount, this.expected);
    if (!this.hasNext()) throw noSuchElement();
    const wasMissed = this.cursor >= this.queue.size();
    this.last = { item: wasMissed ? this.missed.shift()! : this.queue.items[this.cursor++], wasMissed };
    return this.last.item;
  }

  override remove(): void {
    const { queue, last } = this;
    checkUnchanged(queue.modCount, this.expected);
    if (!last) throw illegalState();
    const risen = queue.removeAt(last.wasMissed ? queue.items.indexOf(last.item) : this.cursor - 1);
    if (!last.wasMissed) {
      if (risen === null) this.cursor--;
      else this.missed.push(risen);
    }
    this.last = null;
    this.expected = queue.modCount;
  }
}

define('java.util', { PriorityQueue });
