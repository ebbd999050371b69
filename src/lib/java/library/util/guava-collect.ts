import { define, nonNull, toText, type JavaIterable } from '../../core';
import { ArrayList } from './array-list';
import { Collection, itemsOf } from './collection';
import { LinkedList } from './deque';
import { mapOfPairs } from './factories';
import { fillIn, listed, type Source } from './guava-base';
import { HashMap, LinkedHashMap } from './hash-map';
import { HashSet, LinkedHashSet } from './hash-set';
import type { List } from './list';
import type { JavaMap } from './map';
import { FixedList, ReadOnlyMap, ReadOnlySet } from './read-only';
import { illegalArgument, noSuchElement, takesUpTo } from './support';
import { TreeMap } from './tree-map';

const capacityFor = (size: number): number => (size < 3 ? size + 1 : Math.ceil(size / 0.75));

class Lists {
  static newArrayList = (source?: Source): List => ArrayList.from(listed(source));
  static newArrayListWithCapacity = (size: number): List => new ArrayList(size);
  static newArrayListWithExpectedSize = (size: number): List => new ArrayList(size);
  static newLinkedList = (source?: Source): List => new LinkedList(Lists.newArrayList(source));
}

class Maps {
  static newHashMap = (source?: JavaMap): JavaMap => new HashMap(source);
  static newHashMapWithExpectedSize = (size: number): JavaMap => new HashMap(capacityFor(size));
  static newLinkedHashMap = (source?: JavaMap): JavaMap => new LinkedHashMap(source);
  static newTreeMap = (): JavaMap => new TreeMap();
}

class Sets {
  static newHashSet(source?: Source): Collection {
    if (source instanceof Collection) return new HashSet(source);
    const set = new HashSet(Array.isArray(source) ? capacityFor(source.length) : undefined);
    for (const item of listed(source)) set.add(item);
    return set;
  }

  static newLinkedHashSet = (source?: Source): Collection => LinkedHashSet.from(listed(source));
}

class Iterables {
  static size = (source: JavaIterable): number => itemsOf(source).length;
  static isEmpty = (source: JavaIterable): boolean => !source.iterator().hasNext();
  static toString = (source: JavaIterable): string => toText(Lists.newArrayList(source));

  static getFirst(source: JavaIterable, fallback: unknown): unknown {
    const iterator = source.iterator();
    return iterator.hasNext() ? iterator.next() : fallback;
  }

  static getLast(source: JavaIterable, fallback?: unknown): unknown {
    const items = itemsOf(source);
    if (items.length === 0 && fallback === undefined) throw noSuchElement();
    return items.length > 0 ? items.at(-1) : fallback;
  }

  static getOnlyElement(source: JavaIterable, fallback?: unknown): unknown {
    const texts = itemsOf(source).map(toText);
    if (texts.length < 2) return Iterables.getLast(source, fallback);
    const shown = [...texts.slice(0, 5), ...(texts.length > 5 ? ['...'] : [])];
    throw illegalArgument(`expected one element but was: <${shown.join(', ')}>`);
  }
}

/** The last overload of `of` ends in varargs. */
const spread = (items: unknown[], fixed: number): unknown[] => [
  ...items.slice(0, fixed),
  ...listed(items[fixed] as []),
];

class ImmutableList extends FixedList<unknown> {
  static of = (...items: unknown[]): List => new ImmutableList(spread(items, 12));
  static copyOf = (source: Source): List => new ImmutableList(listed(source));
}

class ImmutableSet extends ReadOnlySet<unknown> {
  static of = (...items: unknown[]): Collection => ImmutableSet.copyOf(spread(items, 6));
  static copyOf = (source: Source): Collection => new ImmutableSet(LinkedHashSet.from(listed(source).map(nonNull)));
}

class ImmutableMap extends ReadOnlyMap<unknown, unknown> {
  static of(...parts: unknown[]): JavaMap {
    const clash = (key: unknown, old: unknown, value: unknown): Error =>
      illegalArgument(fillIn('Multiple entries with same key: %s=%s and %s=%s', [key, value, key, old]));
    return new ImmutableMap(mapOfPairs(parts, clash));
  }

  static copyOf$Map = (source: JavaMap): JavaMap => new ImmutableMap(new LinkedHashMap(source));
}

takesUpTo(20, ImmutableList.of, ImmutableSet.of, ImmutableMap.of);
define('com.google.common.collect', { Lists, Maps, Sets, Iterables, ImmutableList, ImmutableSet, ImmutableMap });
