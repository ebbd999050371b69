import { define, implement, simpleEnum } from '../../core';
import type { BiConsumer, BiFunction, JavaFunction, Supplier } from '../util/functions';

/** The parts that a sequential stream needs. */
export interface Collector<A = unknown> {
  supplier(): Supplier<A>;
  accumulator(): BiConsumer<A>;
  finisher(): JavaFunction<A>;
}

export function collector<A>(
  get: () => A,
  accept: (container: A, item: unknown) => unknown,
  apply: (container: A) => unknown = (container) => container,
): Collector {
  return implement('java.util.stream.Collector', {
    supplier: () => implement('java.util.function.Supplier', { get }),
    accumulator: () => implement('java.util.function.BiConsumer', { accept }),
    finisher: () => implement('java.util.function.Function', { apply }),
  }) as Collector;
}

/** A collector's three steps, as functions. */
export function stepsOf(source: Collector): [() => unknown, BiConsumer['accept'], JavaFunction['apply']] {
  const [create, add, finish] = [source.supplier(), source.accumulator(), source.finisher()];
  return [() => create.get(), (container, item) => add.accept(container, item), (container) => finish.apply(container)];
}

export function gather(source: Collector, items: Iterable<unknown>): unknown {
  const [create, add, finish] = stepsOf(source);
  const container = create();
  for (const item of items) add(container, item);
  return finish(container);
}

class CollectorFactory {
  static of(
    create: Supplier,
    add: BiConsumer,
    _combine: BiFunction,
    fourth: JavaFunction,
    traits?: unknown,
  ): Collector {
    return collector(
      () => create.get(),
      (container, item) => add.accept(container, item),
      traits === undefined ? undefined : (container) => fourth.apply(container),
    );
  }
}

define('java.util.stream', {
  Collector: CollectorFactory,
  Collector$Characteristics: simpleEnum('CONCURRENT', 'UNORDERED', 'IDENTITY_FINISH'),
});
