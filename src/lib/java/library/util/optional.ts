import { box, define, equals, hashCode, nonNull, toText } from '../../core';
import type { Callable, Consumer, JavaFunction, Predicate, Supplier } from './functions';
import { noSuchElement } from './support';

/** What Optional shares with OptionalInt and its like. Null stands for no value. */
abstract class Maybe<T> {
  constructor(readonly value: T | null) {}

  /** The type of a primitive value, as in `getAsInt`. */
  protected abstract kind(): '' | 'Int' | 'Long' | 'Double';

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  ifPresent(action: Consumer<T>): void {
    if (this.value !== null) action.accept(this.value);
  }

  ifPresentOrElse(action: Consumer<T>, otherwise: { run(): void }): void {
    if (this.value === null) otherwise.run();
    else action.accept(this.value);
  }

  orElse(other: T): T {
    return this.value ?? other;
  }

  orElseGet(other: Callable): T {
    return this.value ?? (other[this.kind() ? `getAs${this.kind()}` : 'get']() as T);
  }

  orElseThrow(failure?: Supplier): T {
    if (this.value === null) throw failure ? failure.get() : noSuchElement('No value present');
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Maybe && other.kind() === this.kind() && equals(this.boxed(), other.boxed());
  }

  hashCode(): number {
    return hashCode(this.boxed());
  }

  toString(): string {
    return `Optional${this.kind()}${this.value === null ? '.empty' : `[${toText(this.boxed())}]`}`;
  }

  private boxed(): unknown {
    return this.value === null ? null : box(this.kind().toLowerCase(), this.value);
  }
}

export class Optional<T = unknown> extends Maybe<T> {
  static empty<T>(): Optional<T> {
    return EMPTY as Optional<T>;
  }

  static of<T>(value: T): Optional<T> {
    return new Optional(nonNull(value));
  }

  static ofNullable<T>(value: T | null): Optional<T> {
    return value === null ? Optional.empty() : new Optional(value);
  }

  get(): T {
    return this.orElseThrow();
  }

  filter(test: Predicate<T>): Optional<T> {
    return this.value === null || test.test(this.value) ? this : Optional.empty();
  }

  map<R>(change: JavaFunction<T, R | null>): Optional<R> {
    return Optional.ofNullable(this.value === null ? null : change.apply(this.value));
  }

  flatMap<R>(change: JavaFunction<T, Optional<R>>): Optional<R> {
    return this.value === null ? Optional.empty() : nonNull(change.apply(this.value));
  }

  or(other: Supplier<Optional<T>>): Optional<T> {
    return this.value === null ? nonNull(other.get()) : this;
  }

  protected kind(): '' {
    return '';
  }
}

const EMPTY = new Optional(null);

export type PrimitiveOptional = new (value: unknown) => Pick<Optional, 'value' | 'orElseThrow'>;

function primitiveOptional(kind: 'Int' | 'Long' | 'Double'): PrimitiveOptional {
  return class extends Maybe<unknown> {
    static empty(): object {
      return new this(null);
    }

    static of(value: unknown): object {
      return new this(value);
    }

    [`getAs${kind}`](): unknown {
      return this.orElseThrow();
    }

    protected kind(): typeof kind {
      return kind;
    }
  };
}

export const OptionalInt = primitiveOptional('Int');
export const OptionalLong = primitiveOptional('Long');
export const OptionalDouble = primitiveOptional('Double');

define('java.util', { Optional, OptionalInt, OptionalLong, OptionalDouble });
