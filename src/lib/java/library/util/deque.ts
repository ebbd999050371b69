import { define, equals, extend, type JavaIterator, type Throwable } from '../../core';
import { GrowingList, shallowCopy } from './array-list';
import { removeWhere } from './collection';
import { BaseIterator } from './iterators';
import { ListIterator } from './list';
import { ArrayQueue } from './queue';
import { noSuchElement, outOfBounds } from './support';

/** The methods of a deque, for the classes that keep their items in an array. */
abstract class DequeMethods<T> {
  declare items: T[];
  abstract insert(item: T, atFront: boolean): boolean;
  abstract extract(atFront: boolean): T | null;
  abstract descendingIterator(): JavaIterator<T>;
  abstract remove(item: unknown): boolean;

  offerFirst(item: T): boolean {
    return this.insert(item, true);
  }

  offerLast(item: T): boolean {
    return this.insert(item, false);
  }

  addFirst(item: T): void {
    this.insert(item, true);
  }

  addLast(item: T): void {
    this.insert(item, false);
  }

  push(item: T): void {
    this.addFirst(item);
  }

  pollFirst(): T | null {
    return this.extract(true);
  }

  pollLast(): T | null {
    return this.extract(false);
  }

  peekFirst(): T | null {
    return this.items[0] ?? null;
  }

  peekLast(): T | null {
    return this.items.at(-1) ?? null;
  }

  getFirst(): T {
    if (this.items.length === 0) throw noSuchElement();
    return this.items[0];
  }

  getLast(): T {
    this.getFirst();
    return this.items.at(-1)!;
  }

  removeFirst(): T {
    this.getFirst();
    return this.extract(true)!;
  }

  removeLast(): T {
    this.getFirst();
    return this.extract(false)!;
  }

  pop(): T {
    return this.removeFirst();
  }

  removeFirstOccurrence(item: unknown): boolean {
    return this.remove(item);
  }

  removeLastOccurrence(item: unknown): boolean {
    return removeWhere(this.descendingIterator(), (own) => equals(item, own), true);
  }
}

export class LinkedList<T = unknown> extends GrowingList<T> {
  offer(item: T): boolean {
    return this.add(item);
  }

  poll(): T | null {
    return this.extract(true);
  }

  peek(): T | null {
    return this.items[0] ?? null;
  }

  element(): T {
    if (this.isEmpty()) throw noSuchElement();
    return this.items[0];
  }

  remove$(): T {
    this.element();
    return this.extract(true)!;
  }

  insert(item: T, atFront: boolean): boolean {
    this.modCount++;
    this.items[atFront ? 'unshift' : 'push'](item);
    return true;
  }

  extract(atFront: boolean): T | null {
    if (this.items.length > 0) this.modCount++;
    return this.items[atFront ? 'shift' : 'pop']() ?? null;
  }

  descendingIterator(): BaseIterator<T> {
    return new Backwards(new ListIterator(this, this.size()));
  }

  override badIndex(index: number, size: number): Throwable {
    return outOfBounds(`Index: ${index}, Size: ${size}`);
  }

  override isBeforeEnd(cursor: number): boolean {
    return cursor < this.size();
  }
}

class Backwards<T> extends BaseIterator<T> {
  constructor(private readonly source: ListIterator<T>) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasPrevious();
  }

  next(): T {
    return this.source.previous();
  }

  override remove(): void {
    this.source.remove();
  }
}

export class ArrayDeque<T = unknown> extends ArrayQueue<T> {
  clone(): this {
    return shallowCopy(this, { items: [...this.items] });
  }
}

extend(LinkedList, DequeMethods);
extend(ArrayDeque, DequeMethods);
define('java.util', { Deque: class {}, LinkedList, ArrayDeque });
