import { define, defineInterfaces, equals, implement, nonNull, type Implementation } from '../../core';

export interface JavaFunction<T = unknown, R = unknown> {
  apply(value: T): R;
}
export interface BiFunction<T = unknown, U = unknown, R = unknown> {
  apply(first: T, second: U): R;
}
export interface Consumer<T = unknown> {
  accept(value: T): void;
}
export interface BiConsumer<T = unknown, U = unknown> {
  accept(first: T, second: U): void;
}
export interface Predicate<T = unknown> {
  test(value: T): boolean;
}
export interface Supplier<T = unknown> {
  get(): T;
}

/** A functional object whose method is known by its name alone. */
export type Callable = Record<string, (...values: unknown[]) => unknown>;
type Body = (...values: unknown[]) => unknown;

const PACKAGE = 'java.util.function';
const make = (name: string, method: string, body: Body): object => implement(`${PACKAGE}.${name}`, { [method]: body });

const consumer = (name: string): Implementation =>
  class {
    andThen(this: Callable, after: Callable): object {
      nonNull(after);
      return make(name, 'accept', (...values) => [this, after].forEach((each) => each.accept(...values)));
    }
  };

const predicate = (name: string) =>
  class {
    and(this: Callable, other: Callable): object {
      return make(name, 'test', (...values) => this.test(...values) && other.test(...values));
    }

    or(this: Callable, other: Callable): object {
      return make(name, 'test', (...values) => this.test(...values) || other.test(...values));
    }

    negate(this: Callable): object {
      return make(name, 'test', (...values) => !this.test(...values));
    }
  };

const operator = (name: string, method: string): Implementation =>
  class {
    static identity(): object {
      return make(name, method, (value) => value);
    }

    andThen(this: Callable, after: Callable): object {
      nonNull(after);
      return make(name, method, (...values) => after[method](this[method](...values)));
    }

    compose(this: Callable, before: Callable): object {
      nonNull(before);
      return make(name, method, (value) => this[method](before[method](value)));
    }
  };

const chooser = (sign: number) => (order: Callable) =>
  make('BinaryOperator', 'apply', (a, b) => (sign * (order.compare(a, b) as number) >= 0 ? a : b));
export const minBy = chooser(-1) as (order: object) => BiFunction;
export const maxBy = chooser(1) as (order: object) => BiFunction;

define(PACKAGE, {
  Function: operator('Function', 'apply'),
  BiFunction: operator('BiFunction', 'apply'),
  UnaryOperator: operator('UnaryOperator', 'apply'),
  BinaryOperator: Object.assign(class {}, { minBy, maxBy }),
  Consumer: consumer('Consumer'),
  BiConsumer: consumer('BiConsumer'),
  Predicate: Object.assign(predicate('Predicate'), {
    not: (target: Callable) => target.negate(),
    isEqual: (target: unknown) => make('Predicate', 'test', (value) => equals(target, value)),
  }),
  BiPredicate: predicate('BiPredicate'),
});
defineInterfaces(PACKAGE, 'Supplier', 'BooleanSupplier');

const PRIMITIVES = ['Int', 'Long', 'Double'];
for (const type of PRIMITIVES) {
  define(PACKAGE, {
    [`${type}Consumer`]: consumer(`${type}Consumer`),
    [`${type}Predicate`]: predicate(`${type}Predicate`),
    [`${type}UnaryOperator`]: operator(`${type}UnaryOperator`, `applyAs${type}`),
  });
  defineInterfaces(
    PACKAGE,
    ...['#BinaryOperator', '#Function', '#Supplier', 'Obj#Consumer', 'To#Function', 'To#BiFunction'].map((pattern) =>
      pattern.replace('#', type),
    ),
    ...PRIMITIVES.filter((other) => other !== type).map((other) => `${type}To${other}Function`),
  );
}
