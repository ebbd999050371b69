import { define, equals, exception, type Throwable } from '../../core';
import { GrowingList } from './array-list';
import type { Collection } from './collection';
import { Enumeration } from './iterators';
import { indexText, noSuchElement, outOfArray } from './support';

export class Vector<T = unknown> extends GrowingList<T> {
  constructor(source?: number | Collection<T>, _increment?: number) {
    super(source);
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
    return outOfArray(index < 0 ? indexText(index, Math.max(size, 10)) : `Array index out of range: ${index}`);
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
