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

/** `expected` is the size that Flink makes room for, which decides the order. */
export function mapOf<K, V>(entries: Iterable<[K, V]>, expected?: number): HashMap<K, V> {
  const map = new HashMap<K, V>(
    expected === undefined ? undefined : expected <= 2 ? expected + 1 : Math.ceil(expected / 0.75),
  );
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

export function* entriesOf<K, V>(map: JavaMap<K, V>): Generator<[K, V]> {
  for (const entry of each(map.entrySet())) yield [entry.getKey(), entry.getValue()];
}

/** What the engine hands out where an iterator's `remove` has an effect. */
export type EngineList<T = unknown> = T[] & { iterator(): Required<JavaIterator<T>> };
