import { arrayOf, box, compare, compareDoubles, define, equals, hashCode, newArray, nonNull, toText } from '../../core';
import type { JavaArray, JavaClass } from '../../core';
import { orderOf, type Order } from './comparator';
import type { Callable } from './functions';
import { hashInOrder, type List } from './list';
import { ArrayView } from './read-only';
import { binarySearch, sortItems } from './sort';
import { illegalArgument, outOfArray } from './support';

const boxed = (array: JavaArray): unknown[] => array.map((item) => box(array.component.name, item));

function naturalOrder({ component }: JavaArray, order?: Order | null): (a: unknown, b: unknown) => number {
  return component.primitive ? (compareDoubles as typeof compare) : orderOf(order);
}

function checkRange({ length }: JavaArray, from: number, to: number): void {
  if (from > to) throw illegalArgument(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length) throw outOfArray(`Array index out of range: ${from < 0 ? from : to}`);
}

/** Arguments that may begin with a range: the range, and then the others. */
function withRange(array: JavaArray, values: unknown[], hasRange: boolean): [number, number, ...unknown[]] {
  const all = (hasRange ? values : [0, array.length, ...values]) as [number, number];
  checkRange(array, all[0], all[1]);
  return all;
}

export function deepEquals(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return equals(a, b);
  const [first, second] = [a as JavaArray, b as JavaArray];
  if (first.component.primitive || second.component.primitive)
    return first.component === second.component && Arrays.equals(first, second);
  return a.length === b.length && a.every((item, index) => deepEquals(item, b[index]));
}

function deepText(value: unknown, outer: unknown[]): string {
  if (!Array.isArray(value)) return toText(value);
  if (outer.includes(value)) return '[...]';
  const texts = boxed(value as JavaArray).map((item) => deepText(item, [...outer, value]));
  return `[${texts.join(', ')}]`;
}

function deepHash(value: unknown): number {
  if (!Array.isArray(value)) return hashCode(value);
  return boxed(value as JavaArray).reduce<number>((hash, item) => (Math.imul(hash, 31) + deepHash(item)) | 0, 1);
}

const SETTERS: Record<string, string> = { int: 'applyAsInt', long: 'applyAsLong', double: 'applyAsDouble' };

/** Each method serves every type of element, which it learns from the array. */
export class Arrays {
  static asList<T>(items: T[]): List<T> {
    return new ArrayView(nonNull(items));
  }

  static toString(array: JavaArray | null): string {
    return array ? `[${boxed(array).map(toText).join(', ')}]` : 'null';
  }

  static deepToString(array: JavaArray | null): string {
    return deepText(array, []);
  }

  static equals(a: JavaArray | null, b: JavaArray | null): boolean {
    if (!a || !b) return a === b;
    const same = a.component.primitive ? Object.is : equals;
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  }

  static deepEquals(a: JavaArray | null, b: JavaArray | null): boolean {
    return deepEquals(a, b);
  }

  static hashCode(array: JavaArray | null): number {
    return array ? hashInOrder(boxed(array)) : 0;
  }

  static deepHashCode(array: JavaArray | null): number {
    return deepHash(array);
  }

  static compare(a: JavaArray | null, b: JavaArray | null, order?: Order): number {
    if (!a || !b) return a === b ? 0 : a ? 1 : -1;
    const [first, second] = [boxed(a), boxed(b)];
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const [x, y] = [first[i], second[i]];
      const side = x === y ? 0 : order || (x !== null && y !== null) ? orderOf(order)(x, y) : x === null ? -1 : 1;
      if (side !== 0) return side;
    }
    return a.length - b.length;
  }

  static sort(array: JavaArray, a?: unknown, b?: unknown, c?: unknown): void {
    const [from, to, order] = withRange(array, [a, b, c], b !== undefined);
    const sorted = sortItems(array.slice(from, to), naturalOrder(array, order as Order));
    sorted.forEach((item, index) => (array[from + index] = item));
  }

  static parallelSort(array: JavaArray, a?: unknown, b?: unknown, c?: unknown): void {
    Arrays.sort(array, a, b, c);
  }

  static binarySearch(array: JavaArray, a: unknown, b?: unknown, c?: unknown, d?: unknown): number {
    const [from, to, key, order] = withRange(array, [a, b, c, d], c !== undefined);
    const compareItems = naturalOrder(array, order as Order);
    return binarySearch(from, to, (index) => compareItems(array[index], key));
  }

  static fill(array: JavaArray, a: unknown, b?: unknown, c?: unknown): void {
    const [from, to, value] = withRange(array, [a, b, c], c !== undefined);
    array.fill(value, from, to);
  }

  static setAll(array: JavaArray, create: Callable): void {
    const method = array.component.primitive ? SETTERS[array.component.name] : 'apply';
    for (let index = 0; index < array.length; index++) array[index] = create[method](index);
  }

  static copyOf(array: JavaArray, length: number, type?: JavaClass): JavaArray {
    const copy = newArray(type?.component ?? array.component, length);
    for (let index = 0; index < Math.min(length, array.length); index++) copy[index] = array[index];
    return copy;
  }

  static copyOfRange(array: JavaArray, from: number, to: number, type?: JavaClass): JavaArray {
    if (from > to) throw illegalArgument(`${from} > ${to}`);
    const name = array.component.primitive ? array.component.name : 'object array';
    if (from < 0) throw outOfArray(`arraycopy: source index ${from} out of bounds for ${name}[${array.length}]`);
    if (from > array.length) throw outOfArray(`arraycopy: length ${array.length - from} is negative`);
    return Arrays.copyOf(arrayOf(array.component, array.slice(from, to)), to - from, type);
  }
}

export function sliceOf(array: JavaArray, from = 0, to = array.length): unknown[] {
  if (from > to) throw outOfArray(`origin(${from}) > fence(${to})`);
  checkRange(array, from, to);
  return array.slice(from, to);
}

define('java.util', { Arrays });
