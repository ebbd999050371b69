import { each, type JavaIterable, type JavaIterator } from '../../core';
import { ArrayList, HashMap } from '../util';

export interface JavaMap<K = unknown, V = unknown> {
  size(): number;
  entrySet(): JavaIterable<{ getKey(): K; getValue(): V }>;
}

export function listOf<T>(items: Iterable<T>, list = new ArrayList<T>()): ArrayList<T> {
  list.items = [...items];
  return list;
}

export function mapOf<K, V>(entries: Iterable<[K, V]>): HashMap<K, V> {
  const map = new HashMap<K, V>();
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

export function* entriesOf<K, V>(map: JavaMap<K, V>): Generator<[K, V]> {
  for (const entry of each(map.entrySet())) yield [entry.getKey(), entry.getValue()];
}

/** What the engine hands out where an iterator's `remove` has an effect. */
export type EngineList<T = unknown> = T[] & { iterator(): Required<JavaIterator<T>> };

class RemovingList<T> extends ArrayList<T> {
  origin!: EngineList;

  override iterator(): ReturnType<ArrayList<T>['iterator']> {
    const own = super.iterator() as Required<JavaIterator<T>>;
    const { origin } = this;
    let place = 0;
    return Object.assign(Object.create(own), {
      hasNext: () => own.hasNext(),
      next: () => (place++, own.next()),
      remove() {
        own.remove();
        const theirs = origin.iterator();
        for (let i = place--; i > 0; i--) theirs.next();
        theirs.remove();
      },
    });
  }
}

/** A list whose iterator also removes from the engine's. */
export function viewOf<T>(origin: EngineList, items = origin as unknown[] as T[]): ArrayList<T> {
  return listOf(items, Object.assign(new RemovingList<T>(), { origin }));
}
