import { each, type JavaIterable, type JavaIterator } from '../../core';
import { ArrayList, HashMap } from '../util';

export interface JavaMap<K = unknown, V = unknown> {
  size(): number;
  entrySet(): JavaIterable<{ getKey(): K; getValue(): V }>;
}

export function listOf<T>(items: Iterable<T>): ArrayList<T> {
  const list = new ArrayList<T>();
  list.items = [...items];
  return list;
}

/** The capacity that Flink asks for when it knows the size, which decides the order. */
export const capacityFor = (size: number): number => (size <= 2 ? size + 1 : Math.ceil(size / 0.75));

export function mapOf<K, V>(entries: Iterable<[K, V]>, size?: number): HashMap<K, V> {
  const map = new HashMap<K, V>(size === undefined ? undefined : capacityFor(size));
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

export function* entriesOf<K, V>(map: JavaMap<K, V>): Generator<[K, V]> {
  for (const entry of each(map.entrySet())) yield [entry.getKey(), entry.getValue()];
}

/** What the engine hands out where an iterator's `remove` has an effect. */
export type EngineList<T = unknown> = T[] & { iterator(): Required<JavaIterator<T>> };
