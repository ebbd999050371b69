import type { Manifest } from './compiler/bindings';
import { definedClasses, linkLibrary } from './core';
import './library';

const BUILT_IN = new Set<unknown>([null, Object.prototype, Function.prototype, Error, Error.prototype]);

/** Each name that an object has or inherits. A function's name is followed by its count of parameters. */
function namesOf(start: object): string {
  const found = new Map<string, string>();
  for (let holder = start; !BUILT_IN.has(holder); holder = Object.getPrototypeOf(holder)) {
    for (const [name, { value, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      const isOfFunction =
        typeof holder === 'function' &&
        !enumerable &&
        /^(length|name|prototype)$/.test(name) &&
        typeof value !== 'function';
      if (name === 'constructor' || isOfFunction || found.has(name)) continue;
      found.set(name, typeof value === 'function' ? `${name}:${value.length}` : name);
    }
  }
  return [...found.values()].join(' ');
}

/** A class with no constructor of its own passes every argument up. */
function constructorLength(type: object): number {
  return BUILT_IN.has(type) ? 0 : (type as () => void).length || constructorLength(Object.getPrototypeOf(type));
}

/** What the library simulates, as plain data for the translator. */
export function describeLibrary(): Manifest {
  linkLibrary();
  return Object.fromEntries(
    definedClasses().map(({ name, implementation }) => [
      name,
      [constructorLength(implementation!), namesOf(implementation!), namesOf(implementation!.prototype)],
    ]),
  );
}
