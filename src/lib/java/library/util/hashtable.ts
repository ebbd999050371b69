import { define, exception, floatText, hashCode, nonNull } from '../../core';
import { shallowCopy } from './array-list';
import { HashedMap, HashEntry } from './hashed-map';
import { Enumeration } from './iterators';
import type { JavaMap } from './map';
import { checkUnchanged, illegalArgument } from './support';

/** Takes no nulls, and has the methods of `Dictionary`. */
export abstract class StrictMap<K, V> extends HashedMap<K, V> {
  keys(): Enumeration<K> {
    return new Enumeration(this.keySet().iterator());
  }

  elements(): Enumeration<V> {
    return new Enumeration(this.values().iterator());
  }

  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }

  clone(): this {
    const copied = Object.entries(this.buckets).map(([index, { entries }]) => [
      index,
      { entries: entries.map((entry) => shallowCopy(entry, {})), tree: null },
    ]);
    return shallowCopy(this, { buckets: Object.fromEntries(copied) });
  }

  protected override putEntry(key: K, value: V): V | null {
    return super.putEntry(key, nonNull(value));
  }
}

export class Hashtable<K = unknown, V = unknown> extends StrictMap<K, V> {
  readonly iteratorName = 'Hashtable Enumerator';
  private readonly loadFactor: number;

  constructor(source?: number | JavaMap<K, V>, loadFactor?: number) {
    super();
    this.loadFactor = loadFactor ?? 0.75;
    const capacity = typeof source === 'object' ? Math.max(2 * source.size(), 11) : (source ?? 11);
    if (capacity < 0) throw illegalArgument(`Illegal Capacity: ${capacity}`);
    if (!(this.loadFactor > 0)) throw illegalArgument(`Illegal Load: ${floatText(this.loadFactor)}`);
    this.capacity = capacity || 1;
    if (typeof source === 'object') this.putEntries(source);
  }

  override listEntries(): HashEntry<K, V>[] {
    return Object.values(this.buckets)
      .reverse()
      .flatMap(({ entries }) => entries);
  }

  /** Unlike a loop, `forEach` begins at the first bucket. */
  override forEach(action: { accept(key: K, value: V): void }): void {
    const expected = this.modCount;
    for (const { key, value } of super.listEntries()) {
      action.accept(key, value);
      checkUnchanged(this.modCount, expected);
    }
  }

  protected override hashOf(key: unknown): number {
    if (key === null)
      throw exception('NullPointerException', 'Cannot invoke "Object.hashCode()" because "key" is null');
    return hashCode(key);
  }

  protected override indexOf(hash: number): number {
    return (hash & 0x7fffffff) % this.capacity;
  }

  protected addEntry(key: K, value: V): void {
    const place = (entry: HashEntry<K, V>): number => this.bucketFor(entry.hash).entries.unshift(entry);
    if (this.count >= Math.trunc(Math.fround(this.capacity * this.loadFactor)))
      for (const { entries } of this.replaceTable(2 * this.capacity + 1).reverse()) entries.forEach(place);
    place(new HashEntry(key, value, this.hashOf(key)));
    this.count++;
    this.modCount++;
  }
}

define('java.util', { Hashtable });
