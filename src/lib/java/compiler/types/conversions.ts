import type { Constant } from '../syntax/tree';
import { asSuper, erasure, upperBounds } from './hierarchy';
import { langType } from './library';
import { isSubtype, isUncheckedSubtype, mayBeAnything } from './subtyping';
import { has } from './symbols';
import {
  BOOLEAN,
  ERROR,
  follow,
  INT,
  PRIMITIVES,
  VOID,
  type PrimitiveName,
  type PrimitiveType,
  type Type,
} from './types';

const BOXES: Record<PrimitiveName, string> = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  void: 'Void',
};
const UNBOXED = new Map<string, PrimitiveType>(
  Object.values(PRIMITIVES).flatMap((type) =>
    type === VOID ? [] : [[`java.lang.${BOXES[type.name]}`, type] as const],
  ),
);
const RANGES: Partial<Record<PrimitiveName, [number, number]>> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
};

export function boxed(type: Type): Type {
  return type.kind === 'primitive' ? langType(BOXES[type.name]) : type;
}

/** The primitive type that it is or unboxes to; null if there is none. */
export function unboxed(type: Type): PrimitiveType | null {
  for (const bound of upperBounds(type)) {
    const found = bound.kind === 'primitive' ? bound : bound.kind === 'class' && UNBOXED.get(bound.symbol.name);
    if (found) return found;
  }
  return null;
}

export function isNumeric(type: Type): boolean {
  const primitive = unboxed(type);
  return primitive !== null && primitive !== BOOLEAN && primitive !== VOID;
}

export function isIntegral(type: Type): boolean {
  return isNumeric(type) && !['float', 'double'].includes(unboxed(type)!.name);
}

/** The type in which arithmetic on these numbers is done. */
export function promoted(...types: Type[]): PrimitiveType {
  const { double, float, long } = PRIMITIVES;
  return [double, float, long].find((wide) => types.some((type) => unboxed(type) === wide)) ?? INT;
}

/** Whether a value can be passed for a parameter. `loose` allows boxing and unboxing. */
export function isConvertible(first: Type, second: Type, loose: boolean): boolean {
  const [from, to] = [follow(first), follow(second)];
  if (from === VOID) return to === ERROR;
  if (from.kind === 'unknown' || (from.kind === 'primitive') === (to.kind === 'primitive'))
    return isUncheckedSubtype(from, to);
  if (!loose) return false;
  if (from.kind === 'primitive') return isSubtype(boxed(from), to);
  const primitive = unboxed(from);
  return primitive ? isSubtype(primitive, to) : upperBounds(from).some(({ kind }) => kind === 'unknown');
}

/** `byte b = 1`: an int constant may be assigned to a smaller type that can hold it. */
export function narrowsTo(constant: Constant | undefined, from: Type, to: Type): boolean {
  const target = unboxed(to);
  const range = target && RANGES[target.name];
  return (
    Boolean(range) &&
    typeof constant === 'number' &&
    from.kind === 'primitive' &&
    isSubtype(from, INT) &&
    constant >= range![0] &&
    constant <= range![1]
  );
}

function mayOverlap(a: Type, b: Type): boolean {
  if (a.kind === 'array' && b.kind === 'array')
    return a.element.kind === 'primitive' || b.element.kind === 'primitive'
      ? a.element === b.element
      : isCastable(a.element, b.element);
  if (isSubtype(erasure(a), erasure(b)) || isSubtype(erasure(b), erasure(a)))
    return a.kind !== 'class' || b.kind !== 'class' || argumentsMayAgree(a, b);
  if (a.kind !== 'class' || b.kind !== 'class') return false;
  const isOpen = (one: typeof a, other: typeof a): boolean =>
    has(one.symbol, 'interface') && !has(other.symbol, 'final');
  return isOpen(a, b) || isOpen(b, a);
}

/** `List<String>` is never a `List<Long>`. */
function argumentsMayAgree(a: Type & { kind: 'class' }, b: Type & { kind: 'class' }): boolean {
  const [left, right] = a.symbol.ancestors.has(b.symbol) ? [asSuper(a, b.symbol), b] : [a, asSuper(b, a.symbol)];
  return (left?.args ?? []).every((arg, index) => {
    const other = right?.args[index];
    return arg.kind !== 'class' || other?.kind !== 'class' || arg.symbol === other.symbol;
  });
}

export function isCastable(from: Type, to: Type): boolean {
  if (from === VOID) return false;
  if (mayBeAnything(from) || mayBeAnything(to)) return true;
  if (from.kind === 'primitive')
    return to.kind === 'primitive' ? (from === BOOLEAN) === (to === BOOLEAN) : isSubtype(boxed(from), erasure(to));
  if (to.kind === 'primitive')
    return unboxed(from) ? isSubtype(unboxed(from)!, to) : isSubtype(boxed(to), erasure(from));
  return (
    from.kind === 'null' ||
    to.kind === 'null' ||
    upperBounds(from).every((a) => upperBounds(to).every((b) => mayOverlap(a, b)))
  );
}
