import { classOf, define, Enum, JavaClass, type JavaIterator } from '../../core';
import { shallowCopy } from './array-list';
import { itemsOf, type Collection } from './collection';
import type { MapEntry } from './entry';
import { MapSet } from './hash-set';
import { ItemIterator } from './iterators';
import type { JavaMap } from './map';
import { illegalArgument, takesUpTo } from './support';
import { TreeMap } from './tree-map';

const constantsOf = (type: JavaClass): Enum[] => (type.implementation as typeof Enum).values();
/** A constant with a body has a class of its own. */
const typeOf = (constant: Enum): JavaClass =>
  classOf(constant).superclass!.name === 'java.lang.Enum' ? classOf(constant) : classOf(constant).superclass!;

export class EnumMap<V = unknown> extends TreeMap<Enum, V> {
  constructor(source: JavaClass | JavaMap<Enum, V>) {
    super();
    if (source instanceof JavaClass) return;
    if (source.size() === 0 && !(source instanceof EnumMap)) throw illegalArgument('Specified map is empty');
    this.putEntries(source);
  }

  override findEntry(key: unknown): MapEntry<Enum, V> | null {
    return key instanceof Enum ? super.findEntry(key) : null;
  }

  /** It never fails fast. */
  override entryIterator(): JavaIterator<MapEntry<Enum, V>> {
    const entries = itemsOf({ iterator: () => super.entryIterator() });
    return new ItemIterator(entries, { modCount: 0, removeItem: ({ key }) => this.remove(key) });
  }
}
// TreeMap's exact names would otherwise serve EnumMap(Map).
Object.assign(EnumMap, {
  new$Map(this: typeof EnumMap, source: JavaMap<Enum>) {
    return new this(source);
  },
});

class EnumSet extends MapSet<Enum, EnumMap> {
  constructor(
    readonly type: JavaClass,
    items: Enum[],
  ) {
    super(new EnumMap(type));
    for (const item of items) this.add(item);
  }

  static noneOf(type: JavaClass): EnumSet {
    return new EnumSet(type, []);
  }

  static allOf(type: JavaClass): EnumSet {
    return new EnumSet(type, constantsOf(type));
  }

  static of(...items: (Enum | Enum[])[]): EnumSet {
    return new EnumSet(typeOf(items[0] as Enum), items.flat());
  }

  static range(from: Enum, to: Enum): EnumSet {
    if (from.position > to.position) throw illegalArgument(`${from} > ${to}`);
    return new EnumSet(typeOf(from), constantsOf(typeOf(from)).slice(from.position, to.position + 1));
  }

  static copyOf(source: Collection<Enum>): EnumSet {
    if (source instanceof EnumSet) return source.clone();
    if (source.isEmpty()) throw illegalArgument('Collection is empty');
    return EnumSet.of(...itemsOf(source));
  }

  static complementOf(other: EnumSet): EnumSet {
    const rest = EnumSet.allOf(other.type);
    rest.removeAll(other);
    return rest;
  }

  clone(): this {
    return shallowCopy(this, { map: this.map.clone() });
  }
}

takesUpTo(5, EnumSet.of);
define('java.util', { EnumMap, EnumSet });
