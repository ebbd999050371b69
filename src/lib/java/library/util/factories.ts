import { extend, nonNull, toText, type JavaArray } from '../../core';
import { itemsOf, JavaSet, type Collection } from './collection';
import { FixedEntry, type Entry } from './entry';
import { LinkedHashMap } from './hash-map';
import { LinkedHashSet } from './hash-set';
import { List } from './list';
import { JavaMap } from './map';
import { FixedList, ReadOnlyMap, ReadOnlySet } from './read-only';
import { illegalArgument, takesUpTo } from './support';

/** The keys and values of a flat list, in its order. */
export function mapOfPairs(
  parts: unknown[],
  onDuplicate?: (key: unknown, old: unknown, value: unknown) => Error,
): JavaMap {
  const map = new LinkedHashMap();
  for (let i = 0; i < parts.length; i += 2) {
    const old = map.put(nonNull(parts[i]), nonNull(parts[i + 1]));
    if (old !== null && onDuplicate) throw onDuplicate(parts[i], old, parts[i + 1]);
  }
  return map;
}

export const pairsOf = (entries: Entry[]): unknown[] => entries.flatMap((entry) => [entry.getKey(), entry.getValue()]);

// Java shuffles the order of Set.of and Map.of at each start. Here they keep the order given.
class ListFactories {
  static of(...items: unknown[]): List {
    return new FixedList(items);
  }

  static of$ObjectArray(items: JavaArray): List {
    return new FixedList(items);
  }

  static copyOf(items: Collection): List {
    return new FixedList(itemsOf(items));
  }
}

class SetFactories {
  static of(...items: unknown[]): JavaSet {
    return SetFactories.of$ObjectArray(items);
  }

  static of$ObjectArray(items: unknown[]): JavaSet {
    const set = new LinkedHashSet();
    for (const item of items) if (!set.add(nonNull(item))) throw illegalArgument(`duplicate element: ${toText(item)}`);
    return new ReadOnlySet(set, false);
  }

  static copyOf(items: Collection): JavaSet {
    return new ReadOnlySet(LinkedHashSet.from(itemsOf(items).map(nonNull)), false);
  }
}

class MapFactories {
  static of(...parts: unknown[]): JavaMap {
    return new ReadOnlyMap(
      mapOfPairs(parts, (key) => illegalArgument(`duplicate key: ${toText(key)}`)),
      false,
    );
  }

  static ofEntries(entries: Entry[]): JavaMap {
    return MapFactories.of(...pairsOf(entries));
  }

  static copyOf(map: JavaMap): JavaMap {
    return new ReadOnlyMap(mapOfPairs(pairsOf(itemsOf(map.entrySet()))), false);
  }

  static entry(key: unknown, value: unknown): Entry {
    return new FixedEntry(nonNull(key), nonNull(value));
  }
}

takesUpTo(20, ListFactories.of, SetFactories.of, MapFactories.of);
extend(List, ListFactories);
extend(JavaSet, SetFactories);
extend(JavaMap, MapFactories);
