import { define, each, equals, hashCode, nonNull, toText } from '../../core';
import { itemsOf, lenient, type Collection } from './collection';
import type { Entry } from './entry';
import type { BiConsumer, BiFunction, JavaFunction } from './functions';
import { KeySet, Values } from './map-views';
import { unsupported } from './support';

/** `java.util.Map`. */
export abstract class JavaMap<K = unknown, V = unknown> {
  abstract size(): number;
  abstract get(key: unknown): V | null;
  abstract containsKey(key: unknown): boolean;
  abstract containsValue(value: unknown): boolean;
  abstract put(key: K, value: V): V | null;
  abstract putAll(other: JavaMap<K, V>): void;
  abstract remove(key: unknown): V | null;
  abstract clear(): void;
  abstract entrySet(): Collection<Entry<K, V>>;
  abstract keySet(): Collection<K>;
  abstract values(): Collection<V>;
  /** What a map of the library does for `compute` and its like, in one look-up. */
  updateValue?(key: K, change: Change<V>): V | null;

  getOrDefault(key: unknown, fallback: V): V | null {
    return this.get(key) ?? (this.containsKey(key) ? null : fallback);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  remove$Object$Object(key: unknown, value: unknown): boolean {
    const matches = this.containsKey(key) && equals(this.get(key), value);
    if (matches) this.remove(key);
    return matches;
  }

  replace(key: K, value: V): V | null {
    return this.containsKey(key) ? this.put(key, value) : null;
  }

  replace$Object$Object$Object(key: K, expected: V, value: V): boolean {
    const matches = this.containsKey(key) && equals(this.get(key), expected);
    if (matches) this.put(key, value);
    return matches;
  }

  forEach(action: BiConsumer<K, V>): void {
    this.entrySet().forEach({ accept: (entry) => action.accept(entry.getKey(), entry.getValue()) });
  }

  replaceAll(change: BiFunction<K, V, V>): void {
    for (const entry of each(this.entrySet())) entry.setValue(change.apply(entry.getKey(), entry.getValue()));
  }

  computeIfAbsent(key: K, create: JavaFunction<K, V | null>): V | null {
    return update(this, key, (old) => old ?? create.apply(key) ?? undefined);
  }

  computeIfPresent(key: K, change: BiFunction<K, V, V | null>): V | null {
    return this.get(key) === null ? null : update(this, key, (old) => change.apply(key, old!));
  }

  compute(key: K, change: BiFunction<K, V | null, V | null>): V | null {
    return update(this, key, (old) => change.apply(key, old));
  }

  merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    nonNull(value);
    return update(this, key, (old) => (old === null ? value : combine.apply(old, value)));
  }
}

/** Gives the new value for an old one: null to remove the key, undefined to leave all as it is. */
export type Change<V> = (old: V | null) => V | null | undefined;

function update<K, V>(map: JavaMap<K, V>, key: K, change: Change<V>): V | null {
  if (map.updateValue) return map.updateValue(key, change);
  const value = change(map.get(key));
  if (value === null) map.remove(key);
  else if (value !== undefined) map.put(key, value);
  return value ?? null;
}

export abstract class AbstractMap<K = unknown, V = unknown> extends JavaMap<K, V> {
  size(): number {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  findEntry(key: unknown): Entry<K, V> | null {
    return itemsOf(this.entrySet()).find((entry) => equals(key, entry.getKey())) ?? null;
  }

  get(key: unknown): V | null {
    return this.findEntry(key)?.getValue() ?? null;
  }

  containsKey(key: unknown): boolean {
    return this.findEntry(key) !== null;
  }

  containsValue(value: unknown): boolean {
    return itemsOf(this.entrySet()).some((entry) => equals(value, entry.getValue()));
  }

  put(_key: K, _value: V): V | null {
    throw unsupported();
  }

  putAll(other: JavaMap<K, V>): void {
    for (const entry of itemsOf(other.entrySet())) this.put(entry.getKey(), entry.getValue());
  }

  remove(key: unknown): V | null {
    const entry = this.findEntry(key);
    if (entry) this.entrySet().remove(entry);
    return entry && entry.getValue();
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): Collection<K> {
    return new KeySet(this);
  }

  values(): Collection<V> {
    return new Values(this);
  }

  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof JavaMap) || other.size() !== this.size()) return false;
    const isShared = (entry: Entry): boolean =>
      equals(entry.getValue(), other.get(entry.getKey())) && other.containsKey(entry.getKey());
    return lenient(() => itemsOf(this.entrySet()).every(isShared));
  }

  hashCode(): number {
    return hashCode(this.entrySet());
  }

  override toString(): string {
    const text = (part: unknown): string => (part === this ? '(this Map)' : toText(part));
    const entries = itemsOf(this.entrySet()).map((entry) => `${text(entry.getKey())}=${text(entry.getValue())}`);
    return `{${entries.join(', ')}}`;
  }
}

define('java.util', { Map: JavaMap, AbstractMap });
