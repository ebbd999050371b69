import { define, extend, JavaNumber, longToFloat, longToInt, toText } from '../../core';
import type { Callable } from '../util/functions';

/** No two calls run at once here, so an atomic value is a plain one. */
class Cell<T> {
  constructor(public value: T) {}

  get(): T {
    return this.value;
  }

  set(value: T): void {
    this.value = value;
  }

  lazySet(value: T): void {
    this.value = value;
  }

  getAndSet(value: T): T {
    const old = this.value;
    this.value = value;
    return old;
  }

  compareAndSet(expected: T, value: T): boolean {
    const matches = this.value === expected;
    if (matches) this.value = value;
    return matches;
  }

  getAndUpdate(change: Callable): T {
    return this.getAndSet(this.changed(change));
  }

  updateAndGet(change: Callable): T {
    return (this.value = this.changed(change));
  }

  getAndAccumulate(other: T, combine: Callable): T {
    return this.getAndSet(this.changed(combine, other));
  }

  accumulateAndGet(other: T, combine: Callable): T {
    return (this.value = this.changed(combine, other));
  }

  toString(): string {
    return toText(this.value);
  }

  private changed(change: Callable, ...more: T[]): T {
    const method = { number: 'applyAsInt', bigint: 'applyAsLong' }[typeof this.value as string] ?? 'apply';
    return change[method](this.value, ...more) as T;
  }
}

class AtomicBoolean extends Cell<boolean> {
  constructor(value?: boolean) {
    super(value ?? false);
  }
}

class AtomicReference extends Cell<unknown> {
  constructor(value?: unknown) {
    super(value ?? null);
  }
}

/** An int or a long that can be added to. */
abstract class Counter<T extends number | bigint> extends JavaNumber {
  constructor(public value: T) {
    super();
  }

  addAndGet(amount: number | bigint): T {
    const { value } = this;
    const sum =
      typeof value === 'bigint' ? BigInt.asIntN(64, value + BigInt(amount)) : (Number(value) + Number(amount)) | 0;
    return (this.value = sum as T);
  }

  getAndAdd(amount: number | bigint): T {
    const old = this.value;
    this.addAndGet(amount);
    return old;
  }

  incrementAndGet(): T {
    return this.addAndGet(1);
  }

  decrementAndGet(): T {
    return this.addAndGet(-1);
  }

  getAndIncrement(): T {
    return this.getAndAdd(1);
  }

  getAndDecrement(): T {
    return this.getAndAdd(-1);
  }

  intValue(): number {
    return longToInt(this.longValue());
  }

  longValue(): bigint {
    return BigInt(this.value);
  }

  floatValue(): number {
    return longToFloat(this.longValue());
  }

  doubleValue(): number {
    return Number(this.value);
  }
}
extend(Counter, Cell);

export class AtomicInteger extends Counter<number> {
  constructor(value?: number) {
    super(value ?? 0);
  }
}

export class AtomicLong extends Counter<bigint> {
  constructor(value?: bigint) {
    super(value ?? 0n);
  }
}

class LongAdder extends Counter<bigint> {
  constructor() {
    super(0n);
  }

  add(amount: bigint): void {
    this.addAndGet(amount);
  }

  increment(): void {
    this.addAndGet(1);
  }

  decrement(): void {
    this.addAndGet(-1);
  }

  sum(): bigint {
    return this.value;
  }

  reset(): void {
    this.value = 0n;
  }

  sumThenReset(): bigint {
    return this.getAndAdd(-this.value);
  }
}

define('java.util.concurrent.atomic', {
  AtomicBoolean,
  AtomicReference,
  AtomicInteger,
  AtomicLong,
  LongAdder,
});
