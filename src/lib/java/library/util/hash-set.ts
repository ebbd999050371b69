import { define } from '../../core';
import { shallowCopy } from './array-list';
import type { Collection } from './collection';
import { HashMap, LinkedHashMap } from './hash-map';
import type { JavaMap } from './map';
import { KeySet } from './map-views';
import { defineHidden, SERIALIZABLE } from './support';

/** A set that is the keys of a map of its own. */
export class MapSet<T, M extends JavaMap<T> = JavaMap<T>> extends KeySet<T, M> {
  override add(item: T): boolean {
    return this.map.put(item, true) === null;
  }
}

export class HashSet<T = unknown> extends MapSet<T, HashMap<T>> {
  constructor(source?: number | Collection<T>, loadFactor?: number) {
    const capacity = typeof source === 'object' ? Math.max(Math.trunc(source.size() / 0.75) + 1, 16) : source;
    super(new.target.createMap<T>(capacity, loadFactor));
    if (typeof source === 'object') this.addAll(source);
  }

  /** A set that got these items one by one. */
  static from<T>(items: Iterable<T>): HashSet<T> {
    const set = new this<T>();
    for (const item of items) set.add(item);
    return set;
  }

  protected static createMap<T>(capacity?: number, loadFactor?: number): HashMap<T> {
    return new HashMap(capacity, loadFactor);
  }

  clone(): this {
    return shallowCopy(this, { map: this.map.clone() });
  }
}

export class LinkedHashSet<T = unknown> extends HashSet<T> {
  protected static override createMap<T>(capacity?: number, loadFactor?: number): HashMap<T> {
    return new LinkedHashMap(capacity, loadFactor);
  }
}

define('java.util', { HashSet, LinkedHashSet });
defineHidden('Collections$SetFromMap', MapSet, 'AbstractSet', SERIALIZABLE);
