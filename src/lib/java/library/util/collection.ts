import { arrayOf, define, equals, hashCode, nonNull, toText } from '../../core';
import type { JavaArray, JavaIterable, JavaIterator } from '../../core';
import type { Consumer, JavaFunction, Predicate } from './functions';
import { unsupported } from './support';

/** The items of any Iterable, the job's own too, as a new array. */
export function itemsOf<T>(iterable: JavaIterable<T>): T[] {
  const items: T[] = [];
  for (const iterator = iterable.iterator(); iterator.hasNext();) items.push(iterator.next());
  return items;
}

/** Removes through the iterator, and says whether anything went. */
export function removeWhere<T>(iterator: JavaIterator<T>, test: (item: T) => boolean, onlyFirst = false): boolean {
  let changed = false;
  while (!(changed && onlyFirst) && iterator.hasNext()) {
    if (!test(iterator.next())) continue;
    iterator.remove!();
    changed = true;
  }
  return changed;
}

export abstract class Collection<T = unknown> {
  abstract iterator(): JavaIterator<T>;
  abstract size(): number;
  abstract isEmpty(): boolean;
  abstract contains(item: unknown): boolean;
  abstract add(item: T): boolean;
  abstract addAll(items: Collection<T>): boolean;
  abstract remove(item: unknown): boolean;
  abstract clear(): void;
  abstract toArray(target?: JavaArray): JavaArray;

  forEach(action: Consumer<T>): void {
    nonNull(action);
    for (const iterator = this.iterator(); iterator.hasNext();) action.accept(iterator.next());
  }

  removeIf(filter: Predicate<T>): boolean {
    nonNull(filter);
    return removeWhere(this.iterator(), (item) => filter.test(item));
  }

  toArray$IntFunction(create: JavaFunction<number, JavaArray>): JavaArray {
    return this.toArray(create.apply(0));
  }
}

export abstract class AbstractCollection<T = unknown> extends Collection<T> {
  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(item: unknown): boolean {
    for (const iterator = this.iterator(); iterator.hasNext();) if (equals(item, iterator.next())) return true;
    return false;
  }

  containsAll(items: Collection): boolean {
    return itemsOf(items).every((item) => this.contains(item));
  }

  add(_item: T): boolean {
    throw unsupported();
  }

  addAll(items: Collection<T>): boolean {
    let changed = false;
    for (const item of itemsOf(items)) if (this.add(item)) changed = true;
    return changed;
  }

  remove(item: unknown): boolean {
    return removeWhere(this.iterator(), (own) => equals(item, own), true);
  }

  removeAll(items: Collection): boolean {
    nonNull(items);
    return removeWhere(this.iterator(), (item) => items.contains(item));
  }

  retainAll(items: Collection): boolean {
    nonNull(items);
    return removeWhere(this.iterator(), (item) => !items.contains(item));
  }

  clear(): void {
    removeWhere(this.iterator(), () => true);
  }

  toArray(target?: JavaArray): JavaArray {
    const items: unknown[] = itemsOf(this);
    if (target === undefined) return arrayOf('java.lang.Object', items);
    if (target.length < items.length) return arrayOf(target.component, items);
    items.forEach((item, index) => (target[index] = item));
    if (target.length > items.length) target[items.length] = null;
    return target;
  }

  override toString(): string {
    const texts = itemsOf(this).map((item) => ((item as unknown) === this ? '(this Collection)' : toText(item)));
    return `[${texts.join(', ')}]`;
  }
}

/** `java.util.Set`. */
export abstract class JavaSet<T = unknown> extends AbstractCollection<T> {}

export abstract class AbstractSet<T = unknown> extends JavaSet<T> {
  override removeAll(items: Collection): boolean {
    const before = this.size();
    if (before <= items.size()) return super.removeAll(items);
    for (const item of itemsOf(items)) this.remove(item);
    return this.size() < before;
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    return other instanceof JavaSet && other.size() === this.size() && lenient(() => this.containsAll(other));
  }

  hashCode(): number {
    return itemsOf(this).reduce((sum, item) => (sum + hashCode(item)) | 0, 0);
  }
}

/** In `equals`, a key that a collection cannot even look up is a key that it lacks. */
export function lenient(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (/^(ClassCast|NullPointer)Exception$/.test((error as Error).name)) return false;
    throw error;
  }
}

define('java.util', { Collection, AbstractCollection, Set: JavaSet, AbstractSet });
