import { box, define, type JavaArray } from '../../core';
import type { Callable, Predicate } from '../util/functions';
import type { List } from '../util/list';
import { Optional, OptionalDouble, OptionalInt, OptionalLong } from '../util/optional';
import { FixedList } from '../util/read-only';
import { defineHidden, illegalState } from '../util/support';
import { gather, type Collector } from './collector';
import { KINDS, methodFor, Pipeline, StreamIterator, streamOf, type Kind } from './pipeline';
import { statisticsOf, sumOf, type NumberKind, type Statistics } from './statistics';

class Builder {
  private items: unknown[] | null = [];

  constructor(private readonly kind: Kind) {}

  accept(item: unknown): void {
    if (!this.items) throw illegalState();
    this.items.push(item);
  }

  add(item: unknown): this {
    this.accept(item);
    return this;
  }

  build(): Pipeline {
    const { items } = this;
    if (!items) throw illegalState();
    this.items = null;
    return streamOf(this.kind, items);
  }
}

/** The static methods that each kind of stream has. */
function factories(kind: Kind): object {
  const from = (items: Iterable<unknown>, size?: () => number): Pipeline => streamOf(kind, items, size);
  function* iterate(item: unknown, next: Callable, test?: Predicate): Generator<unknown> {
    for (; test?.test(item) ?? true; item = next[methodFor('apply', kind)](item)) yield item;
  }
  function* generate(create: Callable): Generator<unknown> {
    for (;;) yield create[methodFor('get', kind)]();
  }
  function* concat(parts: Iterable<unknown>[]): Generator<unknown> {
    for (const part of parts) yield* part;
  }
  return {
    empty: () => from([]),
    builder: () => new Builder(kind),
    of: (item: unknown) => from([item]),
    [`of$${kind.toLowerCase() || 'Object'}Array`]: (items: JavaArray) => from(items, () => items.length),
    iterate: (seed: unknown, second: Callable & Predicate, next?: Callable) =>
      from(next ? iterate(seed, next, second) : iterate(seed, second)),
    generate: (create: Callable) => from(generate(create)),
    concat: (a: Pipeline, b: Pipeline) =>
      from(concat([a.use(), b.use()]), a.size && b.size ? () => a.size!() + b.size!() : undefined).onClose({
        run: () => [a, b].forEach((part) => part.close()),
      }),
  };
}

export class Stream extends Pipeline {
  static ofNullable(item: unknown): Stream {
    return streamOf('', item === null ? [] : [item]);
  }

  flatMapToInt(change: Callable): Pipeline {
    return this.flatten('Int', change);
  }

  flatMapToLong(change: Callable): Pipeline {
    return this.flatten('Long', change);
  }

  flatMapToDouble(change: Callable): Pipeline {
    return this.flatten('Double', change);
  }

  override collect(first: Callable | Collector, add?: Callable, combiner?: Callable): unknown {
    return add ? super.collect(first as Callable, add, combiner!) : gather(first as Collector, this.use());
  }

  toList(): List {
    return new FixedList([...this.use()], true);
  }

  iterator(): StreamIterator {
    return new StreamIterator(this.use()[Symbol.iterator]());
  }
}

export class NumberStream extends Pipeline {
  declare kind: NumberKind;

  summaryStatistics(): Statistics {
    const statistics = statisticsOf(this.kind);
    for (const item of this.use()) statistics.accept(item as number);
    return statistics;
  }

  sum(): number | bigint {
    return sumOf(this.kind, this.summaryStatistics());
  }

  average(): object {
    const statistics = this.summaryStatistics();
    return this.optional(statistics.count > 0 ? statistics.getAverage() : undefined, 'Double');
  }

  boxed(): Stream {
    const type = this.kind.toLowerCase();
    return this.convert('', (item) => box(type, item));
  }

  asLongStream(): Pipeline {
    return this.convert('Long', (item) => BigInt(item as number));
  }

  asDoubleStream(): Pipeline {
    return this.convert('Double', Number);
  }
}

function ranges(kind: Kind): object {
  function* count(from: number, to: number, isClosed: boolean): Generator<number> {
    for (; isClosed ? from <= to : from < to; from++) yield from;
  }
  // `++` and `-` work on a bigint too.
  const range = (isClosed: boolean) => (from: number, to: number) =>
    streamOf(kind, count(from, to, isClosed), () => Math.max(Number(to - from) + Number(isClosed), 0));
  return { range: range(false), rangeClosed: range(true) };
}

class IntStream extends NumberStream {}
class LongStream extends NumberStream {}
class DoubleStream extends NumberStream {}

Object.assign(KINDS, {
  '': { Stream: Object.assign(Stream, factories('')), Optional },
  Int: { Stream: Object.assign(IntStream, factories('Int'), ranges('Int')), Optional: OptionalInt },
  Long: { Stream: Object.assign(LongStream, factories('Long'), ranges('Long')), Optional: OptionalLong },
  Double: { Stream: Object.assign(DoubleStream, factories('Double')), Optional: OptionalDouble },
});

define('java.util.stream', { BaseStream: Pipeline, Stream, IntStream, LongStream, DoubleStream });
for (const kind of Object.keys(KINDS)) define('java.util.stream', { [`${kind}Stream$Builder`]: Builder });
defineHidden('Spliterators$1Adapter', StreamIterator, 'java.lang.Object', 'Iterator');
