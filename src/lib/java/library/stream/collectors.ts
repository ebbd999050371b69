import { box, boxDouble, boxLong, define, exception, nonNull, toText } from '../../core';
import { ConcurrentHashMap } from '../concurrent/collections';
import { ArrayList, HashMap, HashSet, LinkedHashMap, Optional } from '../util';
import type { BiFunction, Collection, JavaFunction, JavaMap, Order, Predicate, Supplier } from '../util';
import { maxBy, minBy, type Callable } from '../util/functions';
import { FixedList, ReadOnlyMap, ReadOnlySet } from '../util/read-only';
import { illegalState } from '../util/support';
import { collector, stepsOf, type Collector } from './collector';
import type { Pipeline } from './pipeline';
import { statisticsOf, sumOf, type Statistics } from './statistics';

const HASH_MAP: Supplier<JavaMap> = { get: () => new HashMap() };
const CONCURRENT_MAP: Supplier<JavaMap> = { get: () => new ConcurrentHashMap() };

const into = <C extends Collection>(create: () => C, finish?: (all: C) => unknown): Collector =>
  collector(create, (all, item) => all.add(item), finish);

/** Passes any number of items on for each item. */
function feeding(next: Collector, itemsFor: (item: unknown) => Iterable<unknown>): Collector {
  const [create, add, finish] = stepsOf(next);
  const accept = (container: unknown, item: unknown): void => {
    for (const passed of itemsFor(item)) add(container, passed);
  };
  return collector(create, accept, finish);
}

class Collectors {
  static toList = (): Collector => into(() => new ArrayList());
  static toSet = (): Collector => into(() => new HashSet());
  static toCollection = (create: Supplier<Collection>): Collector => into(() => create.get());
  static minBy = (order: Order): Collector => Collectors.reducing(minBy(order));
  static maxBy = (order: Order): Collector => Collectors.reducing(maxBy(order));

  static toUnmodifiableList(): Collector {
    return Collectors.collectingAndThen(Collectors.toList(), {
      apply: (list) => new FixedList((list as ArrayList).items),
    });
  }

  static toUnmodifiableSet(): Collector {
    const toSet = Collectors.mapping({ apply: nonNull }, Collectors.toSet());
    return Collectors.collectingAndThen(toSet, { apply: (set) => new ReadOnlySet(set as HashSet, false) });
  }

  static joining(separator?: unknown, prefix?: unknown, suffix?: unknown): Collector {
    const text = (part: unknown): string => (part === undefined ? '' : toText(nonNull(part)));
    return collector<string[]>(
      () => [],
      (parts, item) => parts.push(toText(item)),
      (parts) => text(prefix) + parts.join(text(separator)) + text(suffix),
    );
  }

  static counting(): Collector {
    return collector(
      () => ({ count: 0 }),
      (state) => state.count++,
      ({ count }) => boxLong(BigInt(count)),
    );
  }

  static mapping(change: JavaFunction, next: Collector): Collector {
    return feeding(next, (item) => [change.apply(item)]);
  }

  static filtering(test: Predicate, next: Collector): Collector {
    return feeding(next, (item) => (test.test(item) ? [item] : []));
  }

  static flatMapping(change: JavaFunction<unknown, Pipeline | null>, next: Collector): Collector {
    return feeding(next, (item) => change.apply(item)?.use() ?? []);
  }

  static collectingAndThen(first: Collector, last: JavaFunction): Collector {
    const [create, add, finish] = stepsOf(first);
    return collector(create, add, (container) => last.apply(finish(container)));
  }

  static teeing(first: Collector, second: Collector, merge: BiFunction): Collector {
    const both = [first, second].map(stepsOf);
    return collector(
      () => both.map(([create]) => create()),
      (containers, item) => both.forEach(([, add], i) => add(containers[i], item)),
      (containers) => merge.apply(both[0][2](containers[0]), both[1][2](containers[1])),
    );
  }

  static reducing(first: unknown, second?: BiFunction | JavaFunction, third?: BiFunction): Collector {
    if (third) return Collectors.mapping(second as JavaFunction, Collectors.reducing(first, third));
    const operator = (second ?? first) as BiFunction;
    return collector(
      () => ({ value: second ? first : undefined }),
      (state, item) => (state.value = state.value === undefined ? item : operator.apply(state.value, item)),
      ({ value }) => (second ? value : Optional.ofNullable(value ?? null)),
    );
  }

  static groupingBy(keyOf: JavaFunction, second?: Collector | Supplier<JavaMap>, third?: Collector): Collector {
    const [create, add, finish] = stepsOf(third ?? (second as Collector | undefined) ?? Collectors.toList());
    const accept = (groups: JavaMap, item: unknown): void => {
      const key = keyOf.apply(item);
      if (key === null) throw exception('NullPointerException', 'element cannot be mapped to a null key');
      add(groups.computeIfAbsent(key, { apply: create }), item);
    };
    return collector(
      () => (third ? (second as Supplier<JavaMap>) : HASH_MAP).get(),
      accept,
      (groups) => (groups.replaceAll({ apply: (_key, container) => finish(container) }), groups),
    );
  }

  static partitioningBy(test: Predicate, next?: Collector): Collector {
    const [create, add, finish] = stepsOf(next ?? Collectors.toList());
    const asMap = (halves: unknown[]): JavaMap => {
      const map = new LinkedHashMap();
      halves.forEach((half, index) => map.put(index === 1, finish(half)));
      return new ReadOnlyMap(map);
    };
    return collector(
      () => [create(), create()],
      (halves, item) => add(halves[Number(test.test(item))], item),
      asMap,
    );
  }

  static toMap(keyOf: JavaFunction, valueOf: JavaFunction, merge?: BiFunction, create?: Supplier<JavaMap>): Collector {
    const accept = (map: JavaMap, item: unknown): unknown => {
      const [key, value] = [keyOf.apply(item), nonNull(valueOf.apply(item))];
      if (merge) return map.merge(key, value, merge);
      const old = map.putIfAbsent(key, value);
      if (old === null) return;
      throw illegalState(`Duplicate key ${toText(key)} (attempted merging values ${toText(old)} and ${toText(value)})`);
    };
    return collector(() => (create ?? HASH_MAP).get(), accept);
  }

  static toConcurrentMap(
    key: JavaFunction,
    value: JavaFunction,
    merge?: BiFunction,
    map?: Supplier<JavaMap>,
  ): Collector {
    return Collectors.toMap(key, value, merge, map ?? CONCURRENT_MAP);
  }

  static toUnmodifiableMap(keyOf: JavaFunction, valueOf: JavaFunction, merge?: BiFunction): Collector {
    const toMap = Collectors.toMap({ apply: (item) => nonNull(keyOf.apply(item)) }, valueOf, merge);
    return Collectors.collectingAndThen(toMap, { apply: (map) => new ReadOnlyMap(map as JavaMap, false) });
  }
}

for (const kind of ['Int', 'Long', 'Double'] as const) {
  const summarizing = (finish?: (statistics: Statistics) => unknown) => (numberOf: Callable) =>
    collector(
      () => statisticsOf(kind),
      (statistics, item) => statistics.accept(numberOf[`applyAs${kind}`](item) as number),
      finish,
    );
  Object.assign(Collectors, {
    [`summarizing${kind}`]: summarizing(),
    [`summing${kind}`]: summarizing((statistics) => box(kind.toLowerCase(), sumOf(kind, statistics))),
    [`averaging${kind}`]: summarizing((statistics) => boxDouble(statistics.getAverage())),
  });
}

define('java.util.stream', { Collectors });
