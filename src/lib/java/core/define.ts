import { CLASS, libraryClass, type Implementation, type JavaClass } from './classes';

const defined = new Map<string, JavaClass>();
/** The interface that each inherited default method came from. */
const origins = new WeakMap<object, JavaClass>();

export function attach(type: JavaClass, implementation: Implementation): void {
  type.implementation = implementation;
  if (!Object.hasOwn(implementation.prototype, CLASS))
    Object.defineProperty(implementation.prototype, CLASS, { value: type });
}

/**
 * Offers classes to jobs: `define('java.util', { ArrayList, Map$Entry: MapEntry })`. What each extends and implements
 * comes from the real signatures. One implementation may have several names; `getClass()` gives the first.
 */
export function define(packageName: string, classes: Record<string, Implementation>): void {
  for (const [simpleName, implementation] of Object.entries(classes)) {
    const type = libraryClass(`${packageName}.${simpleName}`);
    if (defined.has(type.name)) throw new Error(`${type.name} is defined twice`);
    attach(type, implementation);
    defined.set(type.name, type);
  }
}

/** Offers interfaces that have no default or static method, and so need no code. */
export function defineInterfaces(packageName: string, ...simpleNames: string[]): void {
  define(packageName, Object.fromEntries(simpleNames.map((name) => [name, class {}])));
}

/** Adds the instance and static methods of `more` to a class that is written elsewhere. */
export function extend(target: Implementation, more: Implementation): void {
  const copy = (from: object, to: object, skipped: string[]): void => {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(from)))
      if (!skipped.includes(name)) Object.defineProperty(to, name, descriptor);
  };
  copy(more.prototype, target.prototype, ['constructor']);
  copy(more, target, ['length', 'name', 'prototype']);
}

export function definedClasses(): JavaClass[] {
  return [...defined.values()];
}

/** Gives a class the default methods of its interfaces. A class's own method wins, and then the most specific default. */
export function inheritDefaults(type: JavaClass): void {
  const target = type.implementation!.prototype as Record<string, unknown>;
  for (const parent of type.supertypes) {
    if (parent === type || !parent.has('interface') || !parent.implementation) continue;
    const source = parent.implementation.prototype as Record<string, unknown>;
    for (const name of Object.getOwnPropertyNames(source)) {
      const { value: method } = Object.getOwnPropertyDescriptor(source, name)!;
      if (name === 'constructor' || typeof method !== 'function') continue;
      if (!origins.has(method)) origins.set(method, parent);
      const present = name in target && target[name] !== (Object.prototype as Record<string, unknown>)[name];
      const rival = present ? origins.get(target[name] as object) : undefined;
      const origin = origins.get(method)!;
      if (present && !(rival && rival !== origin && origin.supertypes.has(rival))) continue;
      Object.defineProperty(target, name, { value: method, writable: true, configurable: true });
    }
  }
}

let linked = 0;

/** Completes the classes that were defined since the last call. Interfaces go first, so each default knows its origin. */
export function linkLibrary(): void {
  const fresh = definedClasses().slice(linked);
  linked = defined.size;
  fresh.sort((a, b) => a.supertypes.size - b.supertypes.size).forEach(inheritDefaults);
}
