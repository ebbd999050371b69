import { classOf, type JavaClass } from '../../../core';
import { HashMap, HashSet, LinkedHashMap } from '../../util';

/** The capacity that a serializer asks for when it reads a HashMap or HashSet of this size. Undefined is the default. */
export type Sizing = (size: number, isSet: boolean) => number | undefined;

const roomFor = (size: number): number => Math.trunc(size / 0.75) + 1;

export const SIZINGS = {
  /** For the fields of a function. An empty set comes back with one bucket. */
  java: (size, isSet) => (isSet ? Math.trunc((size * 4) / 3) : Math.max(roomFor(size), 16)),
  /** Every copy by Kryo, and what Kryo 2 reads in Flink 1. */
  plain: () => undefined,
  kryo5: (size, isSet) => (isSet ? Math.max(roomFor(size), 16) : size < 3 ? size + 1 : roomFor(size)),
} satisfies Record<string, Sizing>;

export const mayBeHashed = (type: JavaClass): boolean =>
  type.isSubtypeOf('java.util.Map') || type.isSubtypeOf('java.util.Set');

/** A serializer puts the keys into a new table, whose size decides their order. This does so for fresh copies. */
export function rehash(copies: object[], sizing: Sizing): void {
  const wrappers = copies.filter((copy) => !classOf(copy).isOwn && mayBeHashed(classOf(copy)));
  const wrapped = new Set(wrappers.flatMap(Object.values));
  for (const copy of copies.toReversed()) {
    const map = copy instanceof HashSet ? copy.map : wrapped.has(copy) ? null : copy;
    if (!(map instanceof HashMap) || map instanceof LinkedHashMap) continue;
    // Kryo makes a subclass with its plain constructor.
    const isSized = sizing === SIZINGS.java || !classOf(copy).isOwn;
    map.refill(isSized ? sizing(map.count, map !== copy) : undefined);
  }
}
