import { equals, hashCode } from '../../core';
import { MapEntry } from './entry';
import { NodeMap } from './node-map';
import type { RedBlackTree } from './red-black';
import { defineHidden } from './support';

export class HashEntry<K, V> extends MapEntry<K, V> {
  /** Its place in the order of a LinkedHashMap. */
  slot = 0;

  constructor(
    key: K,
    value: V,
    readonly hash: number,
  ) {
    super(key, value);
  }
}

export interface Bucket<K, V> {
  entries: HashEntry<K, V>[];
  /** A crowded bucket of a HashMap also has a tree. */
  tree: RedBlackTree<HashEntry<K, V>> | null;
}

export const powerOfTwo = (least: number): number => (least <= 1 ? 1 : 2 ** (32 - Math.clz32(least - 1)));

/** The buckets that HashMap, Hashtable and ConcurrentHashMap share. They differ in where a key goes and when they grow. */
export abstract class HashedMap<K = unknown, V = unknown> extends NodeMap<K, V> {
  /** By index. Only buckets in use are there, so a large capacity costs nothing. */
  buckets: Record<number, Bucket<K, V>> = {};
  /** The number of buckets; 0 before the first key. */
  capacity = 0;

  protected hashOf(key: unknown): number {
    const hash = hashCode(key);
    return hash ^ (hash >>> 16);
  }

  protected indexOf(hash: number): number {
    return hash & (this.capacity - 1);
  }

  protected bucketFor(hash: number): Bucket<K, V> {
    return (this.buckets[this.indexOf(hash)] ??= { entries: [], tree: null });
  }

  findEntry(key: unknown): HashEntry<K, V> | null {
    const hash = this.hashOf(key);
    const bucket = this.count > 0 ? this.buckets[this.indexOf(hash)] : undefined;
    if (bucket) for (const entry of bucket.entries) if (entry.hash === hash && equals(key, entry.key)) return entry;
    return null;
  }

  listEntries(): HashEntry<K, V>[] {
    const all = [];
    for (const { entries } of Object.values(this.buckets)) for (const entry of entries) all.push(entry);
    return all;
  }

  protected dropEntry(entry: HashEntry<K, V>, _byIterator: boolean): void {
    const { entries } = this.bucketFor(entry.hash);
    entries.splice(entries.indexOf(entry), 1);
    if (entries.length === 0) delete this.buckets[this.indexOf(entry.hash)];
    this.count--;
    this.modCount++;
  }

  override clear(): void {
    this.buckets = {};
    this.count = 0;
    this.modCount++;
  }

  /** Empties the table at a new size, and returns the buckets that it had. */
  protected replaceTable(capacity: number): Bucket<K, V>[] {
    const old = Object.values(this.buckets);
    this.buckets = {};
    this.capacity = capacity;
    return old;
  }
}

defineHidden('HashMap$Node', HashEntry, 'java.lang.Object', 'Map$Entry');
