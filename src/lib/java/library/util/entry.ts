import { define, equals, hashCode, nonNull, toText } from '../../core';
import { Comparator, type Order } from './comparator';
import { unsupported } from './support';

export const keyOf = <K>(entry: Entry<K>): K => entry.getKey();
export const valueOf = <V>(entry: Entry<unknown, V>): V => entry.getValue();

/** `Map.Entry`. */
export abstract class Entry<K = unknown, V = unknown> {
  abstract getKey(): K;
  abstract getValue(): V;
  abstract setValue(value: V): V;

  static comparingByKey(order?: Order): Comparator {
    return Comparator.comparing({ apply: keyOf }, order);
  }

  static comparingByValue(order?: Order): Comparator {
    return Comparator.comparing({ apply: valueOf }, order);
  }

  static copyOf(entry: Entry): Entry {
    return new FixedEntry(nonNull(entry.getKey()), nonNull(entry.getValue()));
  }
}

/** `AbstractMap.SimpleEntry`, and the entries of every map. */
export class MapEntry<K = unknown, V = unknown> extends Entry<K, V> {
  constructor(
    public key: K,
    public value: V,
  ) {
    super();
  }

  static new$Entry(entry: Entry): MapEntry {
    return new this(entry.getKey(), entry.getValue());
  }

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const old = this.value;
    this.value = value;
    return old;
  }

  equals(other: unknown): boolean {
    return other instanceof Entry && equals(this.key, other.getKey()) && equals(this.value, other.getValue());
  }

  hashCode(): number {
    return hashCode(this.key) ^ hashCode(this.value);
  }

  override toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}

export class FixedEntry<K = unknown, V = unknown> extends MapEntry<K, V> {
  override setValue(_value: V): V {
    throw unsupported();
  }
}

define('java.util', {
  Map$Entry: Entry,
  AbstractMap$SimpleEntry: MapEntry,
  AbstractMap$SimpleImmutableEntry: FixedEntry,
});
