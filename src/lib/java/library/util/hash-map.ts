import { classOf, compare, define, floatText, identityHash, isInstance } from '../../core';
import { shallowCopy } from './array-list';
import type { Entry } from './entry';
import type { Consumer } from './functions';
import { HashedMap, HashEntry, powerOfTwo, type Bucket } from './hashed-map';
import type { Change, JavaMap } from './map';
import { RedBlackTree } from './red-black';
import { checkUnchanged, illegalArgument } from './support';

/** A bucket with more entries than this gets a tree, or makes a small table grow. */
const CROWDED = 8;
const SMALLEST_TABLE_WITH_TREES = 64;
const LARGEST_BUCKET_TO_LOSE_ITS_TREE = 6;

function treeOrder<K, V>(a: HashEntry<K, V>, b: HashEntry<K, V>): number {
  if (a === b || a.hash !== b.hash) return a.hash - b.hash;
  if (a.key === null || b.key === null) return a.key === null ? -1 : 1;
  const areAlike = classOf(a.key) === classOf(b.key) && isInstance(a.key, 'java.lang.Comparable');
  const byValue = areAlike ? compare(a.key, b.key) : compare(classOf(a.key).name, classOf(b.key).name);
  return byValue || identityHash(a) - identityHash(b);
}

function moveRootToFront<K, V>({ entries, tree }: Bucket<K, V>): void {
  entries.unshift(...entries.splice(entries.indexOf(tree!.root!.item), 1));
}

function plantTree<K, V>(bucket: Bucket<K, V>): void {
  bucket.tree = new RedBlackTree();
  for (const entry of bucket.entries) bucket.tree.insert(entry, (other) => treeOrder(entry, other) < 0);
  moveRootToFront(bucket);
}

export class HashMap<K = unknown, V = unknown> extends HashedMap<K, V> {
  /** The size above which the table grows. Before there is a table, the capacity that was asked for. */
  private threshold = 0;
  private readonly loadFactor: number;

  constructor(source?: number | JavaMap<K, V>, loadFactor?: number) {
    super();
    this.loadFactor = loadFactor ?? 0.75;
    if (typeof source === 'number') {
      if (source < 0) throw illegalArgument(`Illegal initial capacity: ${source}`);
      if (!(this.loadFactor > 0)) throw illegalArgument(`Illegal load factor: ${floatText(this.loadFactor)}`);
      this.threshold = powerOfTwo(Math.min(source, 2 ** 30));
    } else if (source !== undefined) this.putEntries(source);
  }

  clone(): this {
    const copy = shallowCopy(this, { capacity: 0, threshold: 0 });
    copy.clear();
    copy.putEntries(this);
    return copy;
  }

  /** Puts the entries, in their order, into a new table of this first capacity. */
  refill(capacity = 16): void {
    const entries = this.listEntries();
    Object.assign(this, { buckets: {}, count: 0, capacity: 0, threshold: powerOfTwo(capacity) });
    for (const { key, value } of entries) this.putEntry(key, value);
  }

  /** Unlike a loop, `forEach` also notices a change that was made for the last entry. */
  override visitEntries(action: Consumer<Entry<K, V>>): void {
    const expected = this.modCount;
    for (const entry of this.listEntries()) action.accept(entry);
    checkUnchanged(this.modCount, expected);
  }

  override updateValue(key: K, change: Change<V>): V | null {
    // These methods make room before they look, where `put` does so after it has added.
    if (this.capacity === 0 || this.count > this.threshold) this.grow();
    return super.updateValue(key, change);
  }

  protected override putEntries(other: JavaMap<K, V>): void {
    const size = other.size();
    if (size === 0) return;
    const needed = Math.trunc(Math.fround(Math.fround(size / this.loadFactor) + 1));
    if (this.capacity > 0) while (size > this.threshold) this.grow();
    else if (needed > this.threshold) this.threshold = powerOfTwo(needed);
    super.putEntries(other);
  }

  protected addEntry(key: K, value: V, isComputed: boolean): HashEntry<K, V> {
    if (this.capacity === 0) this.grow();
    const entry = new HashEntry(key, value, this.hashOf(key));
    const bucket = this.bucketFor(entry.hash);
    const { entries, tree } = bucket;
    if (tree) {
      const parent = tree.insert(entry, (other) => treeOrder(entry, other) < 0)!;
      entries.splice(entries.indexOf(parent) + 1, 0, entry);
      moveRootToFront(bucket);
    } else if (isComputed ? entries.unshift(entry) >= CROWDED : entries.push(entry) > CROWDED) {
      if (this.capacity < SMALLEST_TABLE_WITH_TREES) this.grow();
      else plantTree(bucket);
    }
    this.modCount++;
    if (++this.count > this.threshold && !isComputed) this.grow();
    return entry;
  }

  protected override dropEntry(entry: HashEntry<K, V>, byIterator: boolean): void {
    const bucket = this.bucketFor(entry.hash);
    super.dropEntry(entry, byIterator);
    const { tree } = bucket;
    if (!tree) return;
    if (!byIterator && !(tree.root!.right && tree.root!.left?.left)) bucket.tree = null;
    else {
      tree.delete(tree.find((other) => treeOrder(entry, other))!);
      if (!byIterator) moveRootToFront(bucket);
    }
  }

  private grow(): void {
    const doubles = this.capacity >= 16;
    for (const old of this.replaceTable(2 * this.capacity || this.threshold || 16)) {
      for (const entry of old.entries) this.bucketFor(entry.hash).entries.push(entry);
      if (!old.tree) continue;
      for (const half of new Set(old.entries.map(({ hash }) => this.bucketFor(hash)))) {
        if (half.entries.length <= LARGEST_BUCKET_TO_LOSE_ITS_TREE) continue;
        if (half.entries.length === old.entries.length) half.tree = old.tree;
        else plantTree(half);
      }
    }
    this.threshold = doubles ? 2 * this.threshold : Math.trunc(Math.fround(this.capacity * this.loadFactor));
  }
}

export class LinkedHashMap<K = unknown, V = unknown> extends HashMap<K, V> {
  /** Oldest first. A removed entry leaves a gap, and `eldest` is at or before the first entry. */
  private order: (HashEntry<K, V> | null)[] = [];
  private eldest = 0;
  readonly accessOrder: boolean;

  constructor(source?: number | JavaMap<K, V>, loadFactor?: number, accessOrder?: boolean) {
    super(typeof source === 'number' ? source : undefined, loadFactor);
    this.accessOrder = accessOrder ?? false;
    if (typeof source === 'object') this.putEntries(source, false);
  }

  removeEldestEntry(_eldest: Entry<K, V>): boolean {
    return false;
  }

  override listEntries(): HashEntry<K, V>[] {
    return this.order.filter((entry) => entry !== null);
  }

  override clear(): void {
    super.clear();
    this.order = [];
    this.eldest = 0;
  }

  protected override putEntries(other: JavaMap<K, V>, evicts = true): void {
    if (evicts) return super.putEntries(other);
    other.forEach({ accept: (key, value) => this.append(super.addEntry(key, value, false)) });
  }

  protected override addEntry(key: K, value: V, isComputed: boolean): HashEntry<K, V> {
    const entry = super.addEntry(key, value, isComputed);
    this.append(entry);
    while (!this.order[this.eldest]) this.eldest++;
    const eldest = this.order[this.eldest]!;
    if (this.removeEldestEntry(eldest) && this.order[eldest.slot] === eldest) this.dropEntry(eldest, false);
    return entry;
  }

  protected override dropEntry(entry: HashEntry<K, V>, byIterator: boolean): void {
    super.dropEntry(entry, byIterator);
    this.order[entry.slot] = null;
  }

  protected override touchEntry(entry: HashEntry<K, V>): void {
    if (!this.accessOrder) return;
    while (this.order.at(-1) === null) this.order.pop();
    if (this.order.at(-1) === entry) return;
    this.order[entry.slot] = null;
    this.append(entry);
    this.modCount++;
  }

  private append(entry: HashEntry<K, V>): void {
    if (this.order.length > 2 * this.count) {
      this.order = this.listEntries();
      this.order.forEach((kept, slot) => (kept!.slot = slot));
      this.eldest = 0;
    }
    entry.slot = this.order.push(entry) - 1;
  }
}

define('java.util', { HashMap, LinkedHashMap });
