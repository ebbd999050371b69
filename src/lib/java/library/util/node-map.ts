import { each, type JavaIterator } from '../../core';
import { itemsOf, type Collection } from './collection';
import type { Entry, MapEntry } from './entry';
import type { Consumer } from './functions';
import { ItemIterator } from './iterators';
import { AbstractMap, type Change, type JavaMap } from './map';
import { EntrySet } from './map-views';
import { checkUnchanged } from './support';

/** A map that holds an entry object for each key. A subclass says how they are found, added, removed and ordered. */
export abstract class NodeMap<K = unknown, V = unknown> extends AbstractMap<K, V> {
  modCount = 0;
  count = 0;

  abstract override findEntry(key: unknown): MapEntry<K, V> | null;
  /** Adds a key that the map lacks. `isComputed` if it comes from `compute` or its like. */
  protected abstract addEntry(key: K, value: V, isComputed: boolean): void;
  protected abstract dropEntry(entry: MapEntry<K, V>, byIterator: boolean): void;
  /** The entries in the order of iteration, as a new array. */
  abstract listEntries(): MapEntry<K, V>[];

  /** Called when an entry is read or written by its key. */
  protected touchEntry(_entry: MapEntry<K, V>): void {}

  override size(): number {
    return this.count;
  }

  override get(key: unknown): V | null {
    const entry = this.findEntry(key);
    if (!entry) return null;
    this.touchEntry(entry);
    return entry.value;
  }

  override put(key: K, value: V): V | null {
    return this.putEntry(key, value);
  }

  override putAll(other: JavaMap<K, V>): void {
    this.putEntries(other);
  }

  override remove(key: unknown): V | null {
    const entry = this.findEntry(key);
    if (!entry) return null;
    this.dropEntry(entry, false);
    return entry.value;
  }

  entrySet(): Collection<Entry<K, V>> {
    return new EntrySet(this);
  }

  entryIterator(): JavaIterator<MapEntry<K, V>> {
    return new ItemIterator(this.listEntries(), this);
  }

  removeItem(entry: MapEntry<K, V>): void {
    this.dropEntry(entry, true);
  }

  /** What `forEach` does on the map's views. */
  visitEntries(action: Consumer<Entry<K, V>>): void {
    for (const entry of each({ iterator: () => this.entryIterator() })) action.accept(entry);
  }

  override updateValue(key: K, change: Change<V>): V | null {
    const entry = this.findEntry(key);
    const expected = this.modCount;
    const value = change(entry && entry.value);
    checkUnchanged(this.modCount, expected);
    if (value === undefined) return null;
    if (!entry) {
      if (value !== null) this.addEntry(key, value, true);
    } else if (value === null) this.dropEntry(entry, false);
    else {
      entry.value = value;
      this.touchEntry(entry);
    }
    return value;
  }

  /** `put`, but never a job's override of it. */
  protected putEntry(key: K, value: V): V | null {
    const entry = this.findEntry(key);
    if (entry) {
      this.touchEntry(entry);
      return entry.setValue(value);
    }
    this.addEntry(key, value, false);
    return null;
  }

  protected putEntries(other: JavaMap<K, V>): void {
    for (const entry of itemsOf(other.entrySet())) this.putEntry(entry.getKey(), entry.getValue());
  }
}
