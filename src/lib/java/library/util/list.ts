import { define, equals, hashCode, type Throwable } from '../../core';
import { AbstractCollection, itemsOf, type Collection } from './collection';
import { orderOf, type Order } from './comparator';
import type { JavaFunction } from './functions';
import { BaseIterator } from './iterators';
import { sortItems } from './sort';
import { checkUnchanged, defineHidden, illegalArgument, illegalState, indexText } from './support';
import { noSuchElement, outOfBounds, unsupported } from './support';

export const hashInOrder = (items: unknown[]): number =>
  items.reduce<number>((hash, item) => (Math.imul(hash, 31) + hashCode(item)) | 0, 1);

export abstract class List<T = unknown> extends AbstractCollection<T> {
  abstract get(index: number): T;
  abstract set(index: number, item: T): T;
  abstract add$int$Object(index: number, item: T): void;
  abstract remove$int(index: number): T;
  abstract indexOf(item: unknown): number;
  abstract lastIndexOf(item: unknown): number;

  sort(order: Order<T> | null): void {
    sortItems(itemsOf(this), orderOf(order)).forEach((item, index) => this.set(index, item));
  }

  replaceAll(operator: JavaFunction<T, T>): void {
    itemsOf(this).forEach((item, index) => this.set(index, operator.apply(item)));
  }
}

export abstract class AbstractList<T = unknown> extends List<T> {
  modCount = 0;

  set(_index: number, _item: T): T {
    throw unsupported();
  }

  add$int$Object(_index: number, _item: T): void {
    throw unsupported();
  }

  remove$int(_index: number): T {
    throw unsupported();
  }

  override add(item: T): boolean {
    this.add$int$Object(this.size(), item);
    return true;
  }

  addAll$int$Collection(index: number, items: Collection<T>): boolean {
    this.checkPosition(index);
    const added = itemsOf(items);
    for (const item of added) this.add$int$Object(index++, item);
    return added.length > 0;
  }

  removeRange(from: number, to: number): void {
    while (to > from) this.remove$int(--to);
  }

  override clear(): void {
    this.removeRange(0, this.size());
  }

  indexOf(item: unknown): number {
    for (let index = 0; index < this.size(); index++) if (equals(item, this.get(index))) return index;
    return -1;
  }

  lastIndexOf(item: unknown): number {
    let index = this.size() - 1;
    while (index >= 0 && !equals(item, this.get(index))) index--;
    return index;
  }

  override contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  iterator(): BaseIterator<T> {
    return new ListIterator(this, 0);
  }

  listIterator(index?: number): ListIterator<T> {
    this.checkPosition(index ?? 0);
    return new ListIterator(this, index ?? 0);
  }

  subList(from: number, to: number): AbstractList<T> {
    if (from < 0) throw outOfBounds(`fromIndex = ${from}`);
    if (to > this.size()) throw outOfBounds(`toIndex = ${to}`);
    if (from > to) throw illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
    return new SubList(this, from, to - from);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof List) || other.size() !== this.size()) return false;
    const others = itemsOf(other);
    return itemsOf(this).every((item, index) => equals(item, others[index]));
  }

  hashCode(): number {
    return hashInOrder(itemsOf(this));
  }

  /** Each kind of list words this in its own way. */
  badIndex(index: number, size: number): Throwable {
    return outOfBounds(indexText(index, size));
  }

  /** Whether an iterator goes on when the list has shrunk below its place, and so fails. */
  isBeforeEnd(cursor: number): boolean {
    return cursor !== this.size();
  }

  /** The count of changes, which a view takes from its list. */
  changes(): number {
    return this.modCount;
  }

  protected checkIndex(index: number, size: number): void {
    if (index < 0 || index >= size) throw this.badIndex(index, size);
  }

  protected checkPosition(index: number): void {
    if (index < 0 || index > this.size()) throw outOfBounds(`Index: ${index}, Size: ${this.size()}`);
  }
}

export class ListIterator<T> extends BaseIterator<T> {
  private last = -1;
  private expected: number;

  constructor(
    private readonly list: AbstractList<T>,
    private cursor: number,
  ) {
    super();
    this.expected = list.changes();
  }

  hasNext(): boolean {
    return this.list.isBeforeEnd(this.cursor);
  }

  next(): T {
    checkUnchanged(this.list.changes(), this.expected);
    if (this.cursor >= this.list.size()) throw noSuchElement();
    return this.list.get((this.last = this.cursor++));
  }

  hasPrevious(): boolean {
    return this.cursor > 0;
  }

  previous(): T {
    checkUnchanged(this.list.changes(), this.expected);
    if (this.cursor === 0) throw noSuchElement();
    return this.list.get((this.last = --this.cursor));
  }

  nextIndex(): number {
    return this.cursor;
  }

  previousIndex(): number {
    return this.cursor - 1;
  }

  override remove(): void {
    this.list.remove$int(this.lastIndex());
    this.moveTo(this.last);
  }

  set(item: T): void {
    this.list.set(this.lastIndex(), item);
  }

  add(item: T): void {
    checkUnchanged(this.list.changes(), this.expected);
    this.list.add$int$Object(this.cursor, item);
    this.moveTo(this.cursor + 1);
  }

  private lastIndex(): number {
    if (this.last < 0) throw illegalState();
    checkUnchanged(this.list.changes(), this.expected);
    return this.last;
  }

  private moveTo(cursor: number): void {
    this.cursor = cursor;
    this.last = -1;
    this.expected = this.list.changes();
  }
}

class SubList<T> extends AbstractList<T> {
  constructor(
    private readonly parent: AbstractList<T>,
    private readonly offset: number,
    private length: number,
  ) {
    super();
    this.resize(0);
  }

  size(): number {
    checkUnchanged(this.changes(), this.modCount);
    return this.length;
  }

  get(index: number): T {
    return this.parent.get(this.inParent(index));
  }

  override set(index: number, item: T): T {
    return this.parent.set(this.inParent(index), item);
  }

  override add$int$Object(index: number, item: T): void {
    this.checkPosition(index);
    this.parent.add$int$Object(this.offset + index, item);
    this.resize(1);
  }

  override remove$int(index: number): T {
    const item = this.parent.remove$int(this.inParent(index));
    this.resize(-1);
    return item;
  }

  override changes(): number {
    return this.parent.changes();
  }

  private inParent(index: number): number {
    this.checkIndex(index, this.length);
    checkUnchanged(this.changes(), this.modCount);
    return this.offset + index;
  }

  private resize(by: number): void {
    this.length += by;
    this.modCount = this.changes();
  }
}

define('java.util', { List, AbstractList, ListIterator });
defineHidden('ArrayList$SubList', SubList, 'AbstractList', 'RandomAccess');
