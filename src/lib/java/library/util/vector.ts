import { define, equals, exception, type Throwable } from '../../core';
import { GrowingList } from './array-list';
import type { Collection } from './collection';
import { Enumeration } from './iterators';
import { indexText, noSuchElement, outOfArray } from './support';

export class Vector<T = unknown> extends GrowingList<T> {
  private readonly firstCapacity: number;

  constructor(source?: number | Collection<T>) {
    super(source);
    this.firstCapacity = typeof source === 'object' ? source.size() : (source ?? 10);
  }

  override add$int$Object(index: number, item: T): void {
    if (index > this.size()) throw outOfArray(`${index} > ${this.size()}`);
    super.add$int$Object(index, item);
  }

  addElement(item: T): void {
    this.add(item);
  }

  elementAt(index: number): T {
    if (index >= this.size()) throw outOfArray(`${index} >= ${this.size()}`);
    return this.get(index);
  }

  firstElement(): T {
    if (this.isEmpty()) throw noSuchElement();
    return this.items[0];
  }

  lastElement(): T {
    this.firstElement();
    return this.items.at(-1)!;
  }

  removeElement(item: unknown): boolean {
    return this.remove(item);
  }

  removeAllElements(): void {
    this.clear();
  }

  elements(): Enumeration<T> {
    let index = 0;
    const next = (): T => {
      if (index >= this.size()) throw noSuchElement('Vector Enumeration');
      return this.items[index++];
    };
    return new Enumeration({ hasNext: () => index < this.size(), next });
  }

  override badIndex(index: number, size: number): Throwable {
    let capacity = this.firstCapacity;
    while (capacity < size) capacity = 2 * capacity || 1;
    return outOfArray(index < 0 ? indexText(index, capacity) : `Array index out of range: ${index}`);
  }
}

export class Stack<T = unknown> extends Vector<T> {
  push(item: T): T {
    this.add(item);
    return item;
  }

  peek(): T {
    if (this.isEmpty()) throw exception('EmptyStackException');
    return this.items.at(-1)!;
  }

  pop(): T {
    this.peek();
    return this.remove$int(this.size() - 1);
  }

  empty(): boolean {
    return this.isEmpty();
  }

  search(item: unknown): number {
    const index = this.items.findLastIndex((own) => equals(item, own));
    return index < 0 ? -1 : this.size() - index;
  }
}

define('java.util', { Vector, Stack });
