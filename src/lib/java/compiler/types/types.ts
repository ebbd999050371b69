import type { ClassSymbol } from './symbols';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface PrimitiveType {
  kind: 'primitive';
  name: PrimitiveName;
}

/** A generic class with no `args` is raw. The arguments of an inner class come after those of its outer class. */
export interface ClassType {
  kind: 'class';
  symbol: ClassSymbol;
  args: Type[];
}

/** A type parameter, or a captured wildcard. */
export interface TypeVariable {
  kind: 'variable';
  name: string;
  readonly bounds: Type[];
  lower: Type | null;
  /** The wildcard that it captures. */
  wildcard?: Wildcard;
}

export interface Wildcard {
  kind: 'wildcard';
  upper: Type | null;
  lower: Type | null;
}

/** A type argument that is still being worked out. */
export interface InferenceVariable {
  kind: 'inference';
  name: string;
  equal: Type[];
  lower: Type[];
  upper: Type[];
  /** Whether it stands in a `throws` clause, where it defaults to RuntimeException. */
  thrown: boolean;
  solution: Type | null;
}

/** A class that has no signatures here, and so fits everything. With no name, it is what an error leaves. */
export interface UnknownType {
  kind: 'unknown';
  name: string | null;
  /** A signature names this very class, so only a type that may extend it can be passed for it. */
  isExact?: boolean;
}

export type Type =
  | PrimitiveType
  | ClassType
  | TypeVariable
  | Wildcard
  | InferenceVariable
  | UnknownType
  | { kind: 'array'; element: Type }
  | { kind: 'intersection'; parts: Type[] }
  | { kind: 'null' };

export type Substitution = Map<TypeVariable, Type>;

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: 'primitive', name });

export const PRIMITIVES: Record<PrimitiveName, PrimitiveType> = {
  boolean: primitive('boolean'),
  byte: primitive('byte'),
  short: primitive('short'),
  char: primitive('char'),
  int: primitive('int'),
  long: primitive('long'),
  float: primitive('float'),
  double: primitive('double'),
  void: primitive('void'),
};
export const { boolean: BOOLEAN, int: INT, long: LONG, void: VOID } = PRIMITIVES;
export const NULL: Type = { kind: 'null' };
export const ERROR: UnknownType = { kind: 'unknown', name: null };

export const classType = (symbol: ClassSymbol, args: Type[] = []): ClassType => ({ kind: 'class', symbol, args });
export const arrayType = (element: Type): Type => ({ kind: 'array', element });
export const isRaw = ({ symbol, args }: ClassType): boolean => args.length === 0 && symbol.typeParameters.length > 0;
export const isClassNamed = (type: Type, name: string): boolean => type.kind === 'class' && type.symbol.name === name;
export const isString = (type: Type): boolean => isClassNamed(type, 'java.lang.String');
export const isObject = (type: Type): boolean => isClassNamed(type, 'java.lang.Object');

/** Bounds may mention the variable itself, so they are read on first use. */
export function typeVariable(name: string, readBounds: () => Type[]): TypeVariable {
  let bounds: Type[] | undefined;
  return {
    kind: 'variable',
    name,
    lower: null,
    get bounds() {
      if (!bounds) {
        // Stands in while a bound that refers to itself is read.
        bounds = [ERROR];
        bounds = readBounds();
      }
      return bounds;
    },
  };
}

/** What a solved inference variable stands for. */
export function follow(type: Type): Type {
  while (type.kind === 'inference' && type.solution) type = type.solution;
  return type;
}

/** Replaces the type variables of `map`, and the inference variables that are solved. */
export function substitute(original: Type, map: Substitution | null): Type {
  const type = follow(original);
  const inner = (part: Type): Type => substitute(part, map);
  switch (type.kind) {
    case 'variable':
      return map?.get(type) ?? type;
    case 'class':
      return type.args.length > 0 ? classType(type.symbol, type.args.map(inner)) : type;
    case 'array':
      return arrayType(inner(type.element));
    case 'intersection':
      return { kind: 'intersection', parts: type.parts.map(inner) };
    case 'wildcard': {
      const [upper, lower] = [type.upper && inner(type.upper), type.lower && inner(type.lower)];
      return {
        kind: 'wildcard',
        upper: upper?.kind === 'wildcard' ? upper.upper : upper,
        lower: lower?.kind === 'wildcard' ? lower.lower : lower,
      };
    }
    default:
      return type;
  }
}

export const settled = (type: Type): Type => substitute(type, null);

export function pairUp(variables: TypeVariable[], types: Type[]): Substitution {
  return new Map(variables.map((variable, index) => [variable, types[index] ?? ERROR]));
}

/** The type and all that is written inside it. */
export function partsOf(original: Type, found: Type[] = []): Type[] {
  const type = follow(original);
  found.push(type);
  if (type.kind === 'class') for (const arg of type.args) partsOf(arg, found);
  else if (type.kind === 'array') partsOf(type.element, found);
  else if (type.kind === 'intersection') for (const part of type.parts) partsOf(part, found);
  else if (type.kind === 'wildcard' && (type.upper ?? type.lower)) partsOf((type.upper ?? type.lower)!, found);
  return found;
}

export function unsolvedIn(type: Type): InferenceVariable[] {
  return partsOf(type).filter((part) => part.kind === 'inference');
}

/** As a Java programmer writes it, without packages. */
export function typeText(original: Type): string {
  const type = follow(original);
  switch (type.kind) {
    case 'class': {
      const { symbol, args } = type;
      if (!symbol.simpleName) return typeText(symbol.interfaces[0] ?? symbol.superclass!);
      const own = args.slice(symbol.outerParameterCount);
      return symbol.simpleName + (own.length > 0 ? `<${own.map(typeText).join(', ')}>` : '');
    }
    case 'array':
      return `${typeText(type.element)}[]`;
    case 'intersection':
      return type.parts.map(typeText).join(' & ');
    case 'wildcard':
      return type.upper ? `? extends ${typeText(type.upper)}` : type.lower ? `? super ${typeText(type.lower)}` : '?';
    case 'variable':
      return type.wildcard ? typeText(type.wildcard) : type.name;
    case 'inference': {
      const known = [...type.equal, ...type.lower].find((bound) => unsolvedIn(bound).length === 0);
      return known ? typeText(known) : type.name;
    }
    case 'null':
      return 'null';
    default:
      return type.name?.replace(/^.*[.$]/, '') ?? '?';
  }
}
