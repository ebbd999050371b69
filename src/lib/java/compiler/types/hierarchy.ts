import { libraryClass, langType, OBJECT } from './library';
import type { ClassSymbol } from './symbols';
import {
  arrayType,
  classType,
  follow,
  isObject,
  isRaw,
  pairUp,
  substitute,
  typeVariable,
  type ClassType,
  type Type,
} from './types';

const ARRAY_SUPERTYPES = [OBJECT, langType('Cloneable'), classType(libraryClass('java.io.Serializable')!)];

export function erasure(original: Type): Type {
  const type = follow(original);
  switch (type.kind) {
    case 'class':
      return type.args.length > 0 ? classType(type.symbol) : type;
    case 'array':
      return arrayType(erasure(type.element));
    case 'variable':
      return erasure(type.bounds[0]);
    case 'intersection':
      return erasure(type.parts[0]);
    case 'wildcard':
      return erasure(type.upper ?? OBJECT);
    case 'inference':
    case 'null':
      return OBJECT;
    default:
      return type;
  }
}

/** The binary name of its erasure, with `[]` for an array. */
export function erasedName(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === 'array') return `${erasedName(erased.element)}[]`;
  return erased.kind === 'class'
    ? erased.symbol.name
    : ((erased as { name?: string | null }).name ?? 'java.lang.Object');
}

/** The classes, arrays and unknown types that a value of this type is known to be. */
export function upperBounds(original: Type): Type[] {
  const type = follow(original);
  if (type.kind === 'variable') return type.bounds.flatMap(upperBounds);
  if (type.kind === 'intersection') return type.parts.flatMap(upperBounds);
  return type.kind === 'wildcard' ? upperBounds(type.upper ?? OBJECT) : [type];
}

/** The supertype of `type` that is of this class, with its type arguments; null if there is none. */
export function asSuper(original: Type, symbol: ClassSymbol): ClassType | null {
  const type = follow(original);
  if (type.kind !== 'class') {
    for (const bound of type.kind === 'array' ? ARRAY_SUPERTYPES : upperBounds(type)) {
      const found = bound === type ? null : asSuper(bound, symbol);
      if (found) return found;
    }
    return null;
  }
  if (type.symbol === symbol) return type;
  if (symbol === OBJECT.symbol) return OBJECT;
  if (!type.symbol.ancestors.has(symbol)) return null;
  if (symbol.typeParameters.length === 0 || isRaw(type)) return classType(symbol);
  const parent = type.symbol.directSupertypes.find(
    (each) => each.kind === 'class' && each.symbol.ancestors.has(symbol),
  )!;
  return asSuper(substitute(parent, pairUp(type.symbol.typeParameters, type.args)), symbol);
}

/** Gives each wildcard argument a type variable of its own, as Java does for the type of an expression. */
export function capture(original: Type): Type {
  const type = follow(original);
  if (type.kind === 'wildcard') return capture(type.upper ?? OBJECT);
  if (type.kind === 'unknown' && type.isExact) return { kind: 'unknown', name: type.name };
  if (type.kind !== 'class' || !type.args.some(({ kind }) => kind === 'wildcard')) return type;
  const { typeParameters } = type.symbol;
  const args: Type[] = type.args.map((arg, index) => {
    if (arg.kind !== 'wildcard') return arg;
    const variable = typeVariable('?', () => {
      const declared = typeParameters[index].bounds.map((bound) => substitute(bound, pairUp(typeParameters, args)));
      return arg.upper ? [arg.upper, ...declared.filter((bound) => !isObject(bound))] : declared;
    });
    variable.lower = arg.lower;
    variable.wildcard = arg;
    return variable;
  });
  return classType(type.symbol, args);
}
