import { defaultValue } from './boxes';
import { classFor, type JavaClass } from './classes';
import { exception } from './throwable';

/** A Java array is a JavaScript array that knows its element class. Primitive elements are not boxed. */
export type JavaArray<T = unknown> = T[] & { component: JavaClass };

const LONGEST_ARRAY = 2 ** 25;

/** Makes `items` itself a Java array: `arrayOf('java.lang.String', parts)`, `arrayOf('byte', bytes)`. */
export function arrayOf<T>(component: JavaClass | string, items: T[]): JavaArray<T> {
  (items as JavaArray<T>).component = typeof component === 'string' ? classFor(component) : component;
  return items as JavaArray<T>;
}

export function newArray(component: JavaClass, length: number, ...inner: number[]): JavaArray {
  for (const size of [length, ...inner]) if (size < 0) throw exception('NegativeArraySizeException', String(size));
  if (length > LONGEST_ARRAY) throw exception('OutOfMemoryError', 'Java heap space');
  const items = new Array<unknown>(length).fill(defaultValue(component.name));
  const [next, ...rest] = inner;
  return arrayOf(component, inner.length > 0 ? items.map(() => newArray(component.component!, next, ...rest)) : items);
}

function outOfBounds(index: number, { length }: unknown[]): Error {
  return exception('ArrayIndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
}

export function element<T>(array: T[], index: number): T {
  if (index >= array.length || index < 0) throw outOfBounds(index, array);
  return array[index];
}

export function setElement<T>(array: T[], index: number, value: T): T {
  if (index >= array.length || index < 0) throw outOfBounds(index, array);
  return (array[index] = value);
}
