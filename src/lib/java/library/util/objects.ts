import { define, equals, exception, hashCode, toText } from '../../core';
import { deepEquals } from './arrays';
import type { Order } from './comparator';
import type { Supplier } from './functions';
import { hashInOrder } from './list';
import { indexText, outOfBounds } from './support';

class Objects {
  static equals(a: unknown, b: unknown): boolean {
    return equals(a, b);
  }

  static deepEquals(a: unknown, b: unknown): boolean {
    return deepEquals(a, b);
  }

  static hashCode(value: unknown): number {
    return hashCode(value);
  }

  static hash(values: unknown[] | null): number {
    return values ? hashInOrder(values) : 0;
  }

  static toString(value: unknown, fallback?: string | null): string | null {
    return value === null && fallback !== undefined ? fallback : toText(value);
  }

  static compare(a: unknown, b: unknown, order: Order): number {
    return a === b ? 0 : order.compare(a, b);
  }

  static isNull(value: unknown): boolean {
    return value === null;
  }

  static nonNull(value: unknown): boolean {
    return value !== null;
  }

  static requireNonNull<T>(value: T | null, message?: string | Supplier<string> | null): T {
    if (value !== null) return value;
    throw exception('NullPointerException', message && typeof message === 'object' ? message.get() : message);
  }

  static requireNonNullElse(value: unknown, fallback: unknown): unknown {
    return value ?? Objects.requireNonNull(fallback, 'defaultObj');
  }

  static requireNonNullElseGet(value: unknown, fallback: Supplier): unknown {
    return value ?? Objects.requireNonNull(fallback.get(), 'supplier.get()');
  }

  static checkIndex(index: number, length: number): number {
    if (index < 0 || index >= length) throw outOfBounds(indexText(index, length));
    return index;
  }
}

define('java.util', { Objects });
