import { compare, compareDoubles, define, nonNull } from '../../core';
import type { Callable } from './functions';
import { defineHidden, SERIALIZABLE } from './support';

export interface Order<T = unknown> {
  compare(a: T, b: T): number;
}

/** A comparator as a function. Null stands for the natural order. */
export function orderOf<T>(order?: Order<T> | null): (a: T, b: T) => number {
  return order ? (a, b) => order.compare(a, b) : compare;
}

export abstract class Comparator implements Order {
  abstract compare(a: unknown, b: unknown): number;

  static naturalOrder(): Comparator {
    return NATURAL;
  }

  static reverseOrder(): Comparator {
    return REVERSE;
  }

  static comparing(key: object, order: Order | undefined): Comparator {
    return new ByKey(key, 'apply', order === undefined ? NATURAL : nonNull(order));
  }

  static comparingInt(key: object): Comparator {
    return new ByKey(key, 'applyAsInt', null);
  }

  static comparingLong(key: object): Comparator {
    return new ByKey(key, 'applyAsLong', null);
  }

  static comparingDouble(key: object): Comparator {
    return new ByKey(key, 'applyAsDouble', null);
  }

  static nullsFirst(order: Order | null): Comparator {
    return new WithNulls(-1, order);
  }

  static nullsLast(order: Order | null): Comparator {
    return new WithNulls(1, order);
  }

  reversed(): Order {
    return reverseOrder(this);
  }

  thenComparing$Comparator(next: Order): Comparator {
    return new Chained(this, nonNull(next));
  }

  thenComparing(key: object, order?: Order): Comparator {
    return new Chained(this, Comparator.comparing(key, order));
  }

  thenComparingInt(key: object): Comparator {
    return new Chained(this, Comparator.comparingInt(key));
  }

  thenComparingLong(key: object): Comparator {
    return new Chained(this, Comparator.comparingLong(key));
  }

  thenComparingDouble(key: object): Comparator {
    return new Chained(this, Comparator.comparingDouble(key));
  }
}

class Natural extends Comparator {
  compare(a: unknown, b: unknown): number {
    return compare(a, b);
  }
}

class Reversed extends Comparator {
  constructor(readonly order: Order) {
    super();
  }

  compare(a: unknown, b: unknown): number {
    return this.order.compare(b, a);
  }
}

class ByKey extends Comparator {
  /** Primitive keys have no `order`. */
  constructor(
    readonly key: object,
    readonly method: string,
    readonly order: Order | null,
  ) {
    super();
    nonNull(key);
  }

  compare(a: unknown, b: unknown): number {
    const first = (this.key as Callable)[this.method](a) as number;
    const second = (this.key as Callable)[this.method](b) as number;
    return this.order ? this.order.compare(first, second) : compareDoubles(first, second);
  }
}

class Chained extends Comparator {
  constructor(
    readonly first: Order,
    readonly second: Order,
  ) {
    super();
  }

  compare(a: unknown, b: unknown): number {
    return this.first.compare(a, b) || this.second.compare(a, b);
  }
}

class WithNulls extends Comparator {
  constructor(
    readonly side: number,
    readonly order: Order | null,
  ) {
    super();
  }

  compare(a: unknown, b: unknown): number {
    if (a === null || b === null) return a === b ? 0 : a === null ? this.side : -this.side;
    return this.order?.compare(a, b) ?? 0;
  }

  override thenComparing$Comparator(next: Order): Comparator {
    return new WithNulls(this.side, this.order ? new Chained(this.order, next) : next);
  }
}

const NATURAL = new Natural();
const REVERSE = new Reversed(NATURAL);

export function reverseOrder(order?: Order | null): Order {
  if (!order || order instanceof Natural) return REVERSE;
  return order instanceof Reversed ? order.order : new Reversed(order);
}

define('java.util', { Comparator });
for (const [name, type] of Object.entries({
  Comparators$NaturalOrderComparator: Natural,
  Collections$ReverseComparator2: Reversed,
  Comparators$NullComparator: WithNulls,
  Comparator$$Lambda$1: ByKey,
  Comparator$$Lambda$2: Chained,
}))
  defineHidden(name, type, 'java.lang.Object', 'Comparator', SERIALIZABLE);
