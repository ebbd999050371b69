import { equals, type JavaIterator } from '../../core';
import { AbstractCollection, AbstractSet } from './collection';
import { Entry, keyOf, valueOf } from './entry';
import type { Consumer } from './functions';
import { MappedIterator } from './iterators';
import type { JavaMap } from './map';
import type { NodeMap } from './node-map';
import { defineHidden } from './support';

export class KeySet<K, M extends JavaMap<K> = JavaMap<K>> extends AbstractSet<K> {
  constructor(public map: M) {
    super();
  }

  size(): number {
    return this.map.size();
  }

  iterator(): JavaIterator<K> {
    return new MappedIterator(this.map.entrySet().iterator(), keyOf);
  }

  override forEach(action: Consumer<K>): void {
    this.map.entrySet().forEach({ accept: (entry) => action.accept(entry.getKey()) });
  }

  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  override remove(key: unknown): boolean {
    const before = this.map.size();
    this.map.remove(key);
    return this.map.size() < before;
  }

  override clear(): void {
    this.map.clear();
  }
}

export class Values<V> extends AbstractCollection<V> {
  constructor(readonly map: JavaMap<unknown, V>) {
    super();
  }

  size(): number {
    return this.map.size();
  }

  iterator(): JavaIterator<V> {
    return new MappedIterator(this.map.entrySet().iterator(), valueOf);
  }

  override forEach(action: Consumer<V>): void {
    this.map.entrySet().forEach({ accept: (entry) => action.accept(entry.getValue()) });
  }
}

export class EntrySet<K, V> extends AbstractSet<Entry<K, V>> {
  constructor(readonly map: NodeMap<K, V>) {
    super();
  }

  size(): number {
    return this.map.size();
  }

  iterator(): JavaIterator<Entry<K, V>> {
    return this.map.entryIterator();
  }

  override forEach(action: Consumer<Entry<K, V>>): void {
    this.map.visitEntries(action);
  }

  override contains(entry: unknown): boolean {
    return entry instanceof Entry && equals(this.map.findEntry(entry.getKey()), entry);
  }

  override clear(): void {
    this.map.clear();
  }
}

defineHidden('HashMap$KeySet', KeySet, 'AbstractSet');
defineHidden('HashMap$Values', Values, 'AbstractCollection');
defineHidden('HashMap$EntrySet', EntrySet, 'AbstractSet');
