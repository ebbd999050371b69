import type { Manifest } from '../../src/lib/java/compiler/bindings';
import { Modifier } from '../../src/lib/java/core/generic-types';
import { rawName } from './merge';
import { isMethod, type Classes, type Member } from './sources';

/** Jobs extend the abstract classes and interfaces of these, and the library calls what they override. */
const EXTENDED = /^(java\.(lang|util|io|time\.temporal)\.|org\.apache\.(flink\.(?!shaded)|kafka))/;
const OF_EVERY_CLASS = /^(new|equals|hashCode|toString|compareTo|clone|close|iterator)$/;

/**
 * Says which members of a class need their whole signature. For the rest, which are most, the name is enough to say that
 * they exist and are not simulated.
 */
export function detailRule(all: Classes, manifest: Manifest): (className: string, member: Member) => boolean {
  const ancestors = (name: string): string[] => {
    const [, , superclass, interfaces] = all.get(name)?.header ?? [0, [], null, []];
    return [name, ...[superclass ?? [], interfaces].flat().map(rawName).flatMap(ancestors)];
  };
  const simulated = new Map<string, Set<string>>();
  for (const [name, [, statics, methods]] of Object.entries(manifest)) {
    const names = `${statics} ${methods}`.split(' ').map((entry) => entry.split(/[:$]/)[0]);
    // A class has the methods of its subclasses too, since a call through it may reach them.
    for (const each of ancestors(name)) simulated.set(each, new Set([...(simulated.get(each) ?? []), ...names]));
  }
  return (className, member) => {
    const [name, modifiers] = member;
    const isExtended =
      EXTENDED.test(className) && (className in manifest || (all.get(className)!.header[0] & Modifier.interface) !== 0);
    if (simulated.get(className)?.has(name) || className === 'java.lang.Object') return true;
    if (isMethod(member) && !(modifiers & Modifier.static) && OF_EVERY_CLASS.test(name)) return true;
    if (modifiers & Modifier.protected) return isExtended && (all.get(className)!.header[0] & Modifier.abstract) !== 0;
    if (!isMethod(member))
      return (
        !(modifiers & Modifier.static) ||
        (modifiers & Modifier.enum) !== 0 ||
        (member[3] !== undefined && !className.endsWith('ConfigConstants'))
      );
    if (modifiers & Modifier.static) return false;
    return (
      (isExtended && (all.get(className)!.header[0] & Modifier.abstract) !== 0) ||
      ((modifiers & Modifier.abstract) !== 0 && className in manifest)
    );
  };
}
