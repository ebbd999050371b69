import { attach, exception, JavaClass, Modifier, type Implementation, type Throwable } from '../../core';

/** Gives a class of the JDK that is not public, and so has no signature, its name and supertypes. */
export function defineHidden(name: string, implementation: Implementation, parent: string, ...more: string[]): void {
  const full = (simple: string): string => (simple.includes('.') ? simple : `java.util.${simple}`);
  attach(new JavaClass(`java.util.${name}`, [Modifier.static, [], full(parent), more.map(full)]), implementation);
}

export const SERIALIZABLE = 'java.io.Serializable';

/** Lets methods with a rest parameter serve overloads of up to `count` parameters. */
export function takesUpTo(count: number, ...methods: object[]): void {
  for (const method of methods) Object.defineProperty(method, 'length', { value: count });
}

export const unsupported = (message?: string): Throwable => exception('UnsupportedOperationException', message);
export const noSuchElement = (message?: string): Throwable => exception('NoSuchElementException', message);
export const illegalArgument = (message?: string): Throwable => exception('IllegalArgumentException', message);
export const illegalState = (message?: string): Throwable => exception('IllegalStateException', message);
export const outOfBounds = (message: string): Throwable => exception('IndexOutOfBoundsException', message);
export const outOfArray = (message: string): Throwable => exception('ArrayIndexOutOfBoundsException', message);
export const indexText = (index: number, length: number): string => `Index ${index} out of bounds for length ${length}`;

/** Fails fast when a collection's count of changes is not the one that an iterator or view saw last. */
export function checkUnchanged(count: number, expected: number): void {
  if (count !== expected) throw exception('ConcurrentModificationException');
}
