import { asSuper, capture, upperBounds } from './hierarchy';
import { OBJECT } from './library';
import {
  follow,
  isObject,
  isRaw,
  unsolvedIn,
  type ClassType,
  type InferenceVariable,
  type PrimitiveName,
  type Type,
} from './types';

// Where these relations meet an inference variable, they make it so by giving the variable a bound.

const WIDER: Partial<Record<PrimitiveName, PrimitiveName>> = {
  byte: 'short',
  short: 'int',
  char: 'int',
  int: 'long',
  long: 'float',
  float: 'double',
};
/** Recursive generic types can ask ever larger questions. Past this depth the answer is yes. */
const DEEPEST = 40;

/** The lists that have grown during the trials under way, so that they can be cut back. */
const trail: Type[][] = [];
let trials = 0;
let depth = 0;

/** Answers a question without keeping the bounds that it adds. */
export function trial(question: () => boolean): boolean {
  const mark = trail.length;
  trials++;
  try {
    return question();
  } finally {
    trials--;
    while (trail.length > mark) trail.pop()!.pop();
  }
}

function nested(question: () => boolean): boolean {
  if (depth > DEEPEST) return true;
  depth++;
  try {
    return question();
  } finally {
    depth--;
  }
}

/** Written the same. It adds no bounds. */
export function identical(first: Type | null, second: Type | null): boolean {
  if (!first || !second) return first === second;
  const [a, b] = [follow(first), follow(second)];
  if (a === b) return true;
  const all = (left: Type[], right: Type[]): boolean =>
    left.length === right.length && left.every((each, i) => identical(each, right[i]));
  if (a.kind === 'class') return b.kind === 'class' && a.symbol === b.symbol && all(a.args, b.args);
  if (a.kind === 'array') return b.kind === 'array' && identical(a.element, b.element);
  if (a.kind === 'wildcard') return b.kind === 'wildcard' && identical(a.upper, b.upper) && identical(a.lower, b.lower);
  if (a.kind === 'unknown') return b.kind === 'unknown' && a.name === b.name;
  return a.kind === 'intersection' && b.kind === 'intersection' && all(a.parts, b.parts);
}

/** Two upper bounds of one generic class must agree on its arguments. */
function agree(first: Type, second: Type): boolean {
  const [a, b] = [follow(first), follow(second)];
  if (a.kind !== 'class' || b.kind !== 'class') return true;
  const [left, right] = a.symbol.ancestors.has(b.symbol) ? [asSuper(a, b.symbol), b] : [a, asSuper(b, a.symbol)];
  if (!left || !right || isRaw(left) || isRaw(right)) return true;
  return left.args.every(
    (arg, i) => arg.kind === 'wildcard' || right.args[i].kind === 'wildcard' || isSameType(arg, right.args[i]),
  );
}

const MIRROR = { equal: 'equal', lower: 'upper', upper: 'lower' } as const;

export function addBound(variable: InferenceVariable, side: keyof typeof MIRROR, type: Type): boolean {
  if (type.kind === 'primitive') return false;
  if (variable[side].some((bound) => identical(bound, type))) return true;
  const [equal, lower, upper] = [[...variable.equal], [...variable.lower], [...variable.upper]];
  variable[side].push(type);
  if (trials > 0) trail.push(variable[side]);
  return nested(() => {
    if (type.kind === 'inference' && !addBound(type, MIRROR[side], variable)) return false;
    if (side === 'lower') return [...equal, ...upper].every((above) => isUncheckedSubtype(type, above));
    if (!lower.every((below) => isUncheckedSubtype(below, type))) return false;
    if (side === 'upper')
      return equal.every((same) => isUncheckedSubtype(same, type)) && upper.every((other) => agree(other, type));
    return equal.every((same) => isSameType(same, type)) && upper.every((above) => isUncheckedSubtype(type, above));
  });
}

export function isSameType(first: Type, second: Type): boolean {
  const [a, b] = [follow(first), follow(second)];
  if (a === b) return true;
  if (a.kind === 'inference') return b.kind !== 'wildcard' && addBound(a, 'equal', b);
  if (b.kind === 'inference') return a.kind !== 'wildcard' && addBound(b, 'equal', a);
  if (a.kind === 'unknown' || b.kind === 'unknown') return true;
  if (a.kind === 'class')
    return (
      b.kind === 'class' &&
      a.symbol === b.symbol &&
      a.args.length === b.args.length &&
      a.args.every((arg, i) => isSameType(arg, b.args[i]))
    );
  if (a.kind === 'array') return b.kind === 'array' && isSameType(a.element, b.element);
  if (a.kind !== 'wildcard' || b.kind !== 'wildcard') return identical(a, b);
  return a.lower && b.lower
    ? isSameType(a.lower, b.lower)
    : !a.lower && !b.lower && isSameType(a.upper ?? OBJECT, b.upper ?? OBJECT);
}

function contains(outer: Type, inner: Type): boolean {
  if (outer.kind !== 'wildcard') return isSameType(inner, outer);
  if (inner.kind !== 'wildcard')
    return outer.lower ? isSubtype(outer.lower, inner) : !outer.upper || isSubtype(inner, outer.upper);
  if (outer.lower) return inner.lower !== null && isSubtype(outer.lower, inner.lower);
  return !outer.upper || isSubtype(inner.upper ?? OBJECT, outer.upper);
}

/** The type without signatures that this one is or extends. It may then have any supertype and any member. */
export function unknownIn(type: Type): Type | null {
  const found = upperBounds(type)
    .map((bound) => (bound.kind === 'class' ? bound.symbol.unknownAncestor : bound))
    .find((bound) => bound?.kind === 'unknown');
  return found ? capture(found) : null;
}

export const mayBeAnything = (type: Type): boolean => unknownIn(type) !== null;

function isSubtypeOfClass(sub: Type, target: ClassType): boolean {
  const found = asSuper(target.args.some(({ kind }) => kind === 'wildcard') ? capture(sub) : sub, target.symbol);
  if (!found) return mayBeAnything(sub) && isSubtype(unknownIn(sub)!, target);
  if (target.args.length === 0) return true;
  if (isRaw(found)) return target.args.every((arg) => arg.kind === 'wildcard' && !arg.upper && !arg.lower);
  return nested(() => target.args.every((arg, i) => contains(arg, found.args[i])));
}

export function isSubtype(first: Type, second: Type): boolean {
  const [sub, target] = [follow(first), follow(second)];
  if (sub === target) return true;
  if (sub.kind === 'null') return target.kind !== 'primitive';
  if (target.kind === 'inference') return addBound(target, 'lower', sub);
  if (sub.kind === 'inference') return addBound(sub, 'upper', target);
  // Nothing is known about the type arguments of an unknown type either.
  if (sub.kind === 'unknown') return unsolvedIn(target).every((variable) => addBound(variable, 'lower', sub));
  if (target.kind === 'unknown')
    return target.isExact ? mayBeAnything(sub) : sub.kind !== 'primitive' || target.name === null;
  if (sub.kind === 'primitive') {
    for (let name = WIDER[sub.name]; name && target.kind === 'primitive'; name = WIDER[name])
      if (name === target.name) return true;
    return false;
  }
  if (target.kind === 'class') return isObject(target) || isSubtypeOfClass(sub, target);
  if (target.kind === 'intersection') return target.parts.every((part) => isSubtype(sub, part));
  if (target.kind === 'array' && sub.kind === 'array')
    return sub.element.kind === 'primitive' || target.element.kind === 'primitive'
      ? sub.element === target.element
      : isSubtype(sub.element, target.element);
  const bounds = sub.kind === 'variable' ? sub.bounds : sub.kind === 'intersection' ? sub.parts : [];
  if (bounds.some((bound) => nested(() => isSubtype(bound, target)))) return true;
  return (
    (target.kind === 'variable' || target.kind === 'wildcard') && target.lower !== null && isSubtype(sub, target.lower)
  );
}

/** Whether only an unchecked conversion, from a raw type, makes it one. */
export function needsUnchecked(first: Type, second: Type): boolean {
  const [sub, target] = [follow(first), follow(second)];
  if (sub.kind === 'array' && target.kind === 'array') return needsUnchecked(sub.element, target.element);
  if (target.kind !== 'class' || target.args.every((arg) => arg.kind === 'wildcard' && !arg.upper && !arg.lower))
    return false;
  const found = asSuper(sub, target.symbol);
  return found !== null && isRaw(found);
}

export function isUncheckedSubtype(sub: Type, target: Type): boolean {
  return needsUnchecked(sub, target) || isSubtype(sub, target);
}
