import { attach, JavaClass, Modifier, type Implementation } from '../../core';

/** Names a class that jobs meet but never write, so that the signatures do not list it. */
export function defineUnlisted<T extends Implementation>(
  name: string,
  implementation: T,
  superclass: string,
  ...interfaces: string[]
): T {
  attach(new JavaClass(name, [Modifier.public, [], superclass, interfaces]), implementation);
  return implementation;
}
