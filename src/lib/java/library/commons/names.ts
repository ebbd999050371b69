import { box, define, exception, type Implementation, type JavaArray } from '../../core';

export const LANG_2 = 'org.apache.commons.lang';
export const LANG_3 = 'org.apache.commons.lang3';
export const PRIMITIVES = ['int', 'long', 'short', 'byte', 'char', 'float', 'double'];

export const utility = (methods: object): Implementation => Object.assign(class {}, methods);
export const illegal = (message: string): Error => exception('IllegalArgumentException', message);
export const boxedItems = (array: unknown[]): unknown[] =>
  array.map((item) => box((array as JavaArray).component.name, item));

/** Offers classes of static methods that are the same in commons-lang 2 and 3. */
export function defineInBoth(packageEnd: string, classes: Record<string, object>): void {
  for (const prefix of [LANG_2, LANG_3])
    for (const [name, methods] of Object.entries(classes)) define(prefix + packageEnd, { [name]: utility(methods) });
}
