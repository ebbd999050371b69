import type { JavaArray } from './arrays';
import { CLASS, classFor, JavaClass, libraryClass } from './classes';
import { define } from './define';
import { perRun } from './environment';
import { exception } from './throwable';

/** The methods of Object and Comparable. A library class writes only those that it overrides. */
interface ObjectMethods {
  [CLASS]?: JavaClass;
  equals?(other: unknown): boolean;
  hashCode?(): number;
  compareTo?(other: unknown): number;
}

/** `new Object()`, and the base of the job's classes. */
export class JavaObject {}

/** Holds the methods of String. They are called with `this` as a JavaScript string. */
export class JavaString {}

/** Holds the methods of Boolean. A boxed boolean is a JavaScript boolean. */
export class JavaBoolean {}

const STRING = libraryClass('java.lang.String');
const BOOLEAN = libraryClass('java.lang.Boolean');
const OBJECT = libraryClass('java.lang.Object');

export function nonNull<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw exception('NullPointerException');
  return value;
}

export function classOf(value: unknown): JavaClass {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'boolean') return BOOLEAN;
  if (Array.isArray(value)) return ((value as JavaArray).component ?? OBJECT).arrayClass;
  return (value as ObjectMethods)[CLASS] ?? OBJECT;
}

export function isInstance(value: unknown, type: JavaClass | string): boolean {
  return value !== null && value !== undefined && classOf(value).isSubtypeOf(type);
}

function whereFrom({ name, component }: JavaClass): string {
  if (component) return component.primitive ? whereFrom(OBJECT) : whereFrom(component);
  return name.startsWith('java.') ? "module java.base of loader 'bootstrap'" : "unnamed module of loader 'app'";
}

export function cast<T>(value: unknown, type: JavaClass | string): T {
  if (value === null || isInstance(value, type)) return value as T;
  const [from, to] = [classOf(value), typeof type === 'string' ? classFor(type) : type];
  const places =
    whereFrom(from) === whereFrom(to)
      ? `${from.name} and ${to.name} are in ${whereFrom(to)}`
      : `${from.name} is in ${whereFrom(from)}; ${to.name} is in ${whereFrom(to)}`;
  throw exception('ClassCastException', `class ${from.name} cannot be cast to class ${to.name} (${places})`);
}

const identities = perRun(() => ({ hashes: new WeakMap<object, number>(), last: 0x1b6d3586 }));

/** Arbitrary, as in a JVM, but the same in every run. */
export function identityHash(value: object): number {
  const known = identities();
  if (!known.hashes.has(value))
    known.hashes.set(value, (known.last = (Math.imul(known.last, 1664525) + 1013904223) >>> 1));
  return known.hashes.get(value)!;
}

/** `Objects.equals`. */
export function equals(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return typeof a === 'object' && a !== null && ((a as ObjectMethods).equals?.(b) ?? false);
}

/** `Objects.hashCode`. */
export function hashCode(value: unknown): number {
  if (typeof value === 'string') {
    let hash = 0;
    for (let i = 0; i < value.length; i++) hash = (Math.imul(hash, 31) + value.charCodeAt(i)) | 0;
    return hash;
  }
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (value === null) return 0;
  return (value as ObjectMethods).hashCode?.() ?? identityHash(value as object);
}

/** What `Object.toString` gives where it is not overridden. */
export function identityText(value: unknown): string {
  return `${classOf(value).name}@${(hashCode(value) >>> 0).toString(16)}`;
}

/** `String.valueOf(Object)`. */
export function toText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  const isPlain = Array.isArray(value) || value.toString === Object.prototype.toString;
  return isPlain ? identityText(value) : (value.toString() ?? 'null');
}

/** The natural order: `a.compareTo(b)`. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'boolean') return Number(a) - Number(cast(nonNull(b), BOOLEAN));
  if (typeof a !== 'string') {
    const type = classOf(cast(nonNull(a), 'java.lang.Comparable'));
    // A box takes only its own kind.
    if (classOf(b ?? a) !== type && type.name.startsWith('java.lang.')) cast(b, type);
    return (a as ObjectMethods).compareTo!(b);
  }
  const other = cast<string>(nonNull(b), STRING);
  const shared = Math.min(a.length, other.length);
  for (let i = 0; i < shared; i++) if (a[i] !== other[i]) return a.charCodeAt(i) - other.charCodeAt(i);
  return a.length - other.length;
}

export interface JavaIterator<T = unknown> {
  hasNext(): boolean;
  next(): T;
  remove?(): void;
}

export interface JavaIterable<T = unknown> {
  iterator(): JavaIterator<T>;
}

/** Lets `for…of` go through any Iterable, the job's own too. */
export function* each<T>(iterable: JavaIterable<T>): Generator<T> {
  for (const iterator = iterable.iterator(); iterator.hasNext();) yield iterator.next();
}

define('java.lang', { Object: JavaObject, String: JavaString, Boolean: JavaBoolean, Class: JavaClass });
