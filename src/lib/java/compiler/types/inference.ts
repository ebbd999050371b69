import { asSuper, erasure, upperBounds } from './hierarchy';
import { langType, OBJECT } from './library';
import { addBound, identical, isSubtype, trial } from './subtyping';
import { has, type ClassSymbol } from './symbols';
import {
  arrayType,
  classType,
  follow,
  isObject,
  isRaw,
  pairUp,
  settled,
  substitute,
  unsolvedIn,
  type ClassType,
  type InferenceVariable,
  type Substitution,
  type Type,
  type TypeVariable,
} from './types';

const ANY: Type = { kind: 'wildcard', upper: null, lower: null };
const intersection = (parts: Type[]): Type => (parts.length === 1 ? parts[0] : { kind: 'intersection', parts });
const isBelow = (a: Type, b: Type): boolean => trial(() => isSubtype(a, b));
const isProper = (type: Type): boolean => unsolvedIn(type).length === 0;

function commonArguments(found: ClassType[], depth: number): Type[] {
  if (found.some(isRaw)) return [];
  return found[0].args.map((first, index) => {
    const args = found.map(({ args }) => args[index]);
    if (args.every((arg) => identical(arg, first))) return first;
    const upper =
      depth > 0
        ? OBJECT
        : leastUpperBound(
            args.map((arg) => (arg.kind === 'wildcard' ? (arg.upper ?? OBJECT) : arg)),
            depth + 1,
          );
    return isObject(upper) ? ANY : { kind: 'wildcard', upper, lower: null };
  });
}

/** The most specific type that all of these reference types are. */
export function leastUpperBound(all: Type[], depth = 0): Type {
  const types = all.filter(({ kind }) => kind !== 'null');
  if (types.length === 0) return all[0];
  const top =
    types.find(({ kind }) => kind === 'unknown') ??
    types.find((candidate) => types.every((type) => isBelow(type, candidate)));
  if (top) return top;
  const elements = types.flatMap((type) =>
    type.kind === 'array' && type.element.kind !== 'primitive' ? [type.element] : [],
  );
  if (elements.length === types.length) return arrayType(leastUpperBound(elements, depth));
  const candidates = upperBounds(types[0]).flatMap((bound): ClassSymbol[] =>
    bound.kind === 'class' ? [...bound.symbol.ancestors] : [],
  );
  const shared = [...new Set(candidates)].filter(
    (symbol) => symbol !== OBJECT.symbol && types.every((type) => asSuper(type, symbol)),
  );
  const least = shared.filter((symbol) => !shared.some((other) => other !== symbol && other.ancestors.has(symbol)));
  if (least.length === 0) return OBJECT;
  return intersection(
    least.map((symbol) =>
      classType(
        symbol,
        commonArguments(
          types.map((type) => asSuper(type, symbol)!),
          depth,
        ),
      ),
    ),
  );
}

function greatestLowerBound(types: Type[]): Type {
  const least = types.filter(
    (type, index) =>
      !types.some((other, i) => i !== index && isBelow(other, type) && (i < index || !isBelow(type, other))),
  );
  const isInterface = (type: Type): number => Number(type.kind === 'class' && has(type.symbol, 'interface'));
  return least.length === 0 ? OBJECT : intersection(least.sort((a, b) => isInterface(a) - isInterface(b)));
}

function choose(variable: InferenceVariable, visiting: Set<InferenceVariable>): Type {
  const proper = (bounds: Type[]): Type[] => bounds.filter(isProper).map(settled);
  // Bounds that are bare variables have already passed their own bounds on.
  const solveInside = (bounds: Type[]): void => {
    for (const bound of [...bounds])
      if (follow(bound).kind !== 'inference') for (const inner of unsolvedIn(bound)) solve(inner, visiting);
  };
  if (proper(variable.equal).length === 0) solveInside([...variable.equal, ...variable.lower]);
  if (proper([...variable.equal, ...variable.lower]).length === 0) solveInside(variable.upper);
  const [same] = proper(variable.equal);
  if (same) return same;
  if (proper(variable.lower).length > 0) return leastUpperBound(proper(variable.lower));
  const upper = variable.upper
    .filter((bound) => follow(bound).kind !== 'inference')
    .map((bound) => (isProper(bound) ? settled(bound) : erasure(bound)));
  const unchecked = langType('RuntimeException');
  return variable.thrown && upper.every((bound) => isBelow(unchecked, bound)) ? unchecked : greatestLowerBound(upper);
}

export function solve(variable: InferenceVariable, visiting = new Set<InferenceVariable>()): void {
  if (variable.solution || visiting.has(variable)) return;
  visiting.add(variable);
  const solution = choose(variable, visiting);
  addBound(variable, 'equal', solution);
  variable.solution = solution;
}

/** An inference variable for each type parameter, added to `outer`. */
export function freshVariables(
  parameters: TypeVariable[],
  outer: Substitution | null,
): { variables: InferenceVariable[]; map: Substitution } {
  const variables = parameters.map(({ name }): InferenceVariable => ({
    kind: 'inference',
    name,
    equal: [],
    lower: [],
    upper: [],
    thrown: false,
    solution: null,
  }));
  const map = new Map([...(outer ?? []), ...pairUp(parameters, variables)]);
  parameters.forEach(({ bounds }, index) => {
    for (const bound of bounds) if (!isObject(bound)) addBound(variables[index], 'upper', substitute(bound, map));
  });
  return { variables, map };
}

/** A lambda or method reference. It is checked once the types of its parameters are known. */
export interface Waiting {
  needs(): InferenceVariable[];
  check(inference: Inference): void;
}

/** The unknowns of one expression, with those of the generic calls nested in it. */
export class Inference {
  readonly variables: InferenceVariable[] = [];
  readonly waiting: Waiting[] = [];
  /** Run when every variable is solved. */
  readonly afterwards: (() => void)[] = [];

  absorb(inner: Inference): void {
    this.variables.push(...inner.variables);
    this.waiting.push(...inner.waiting);
    this.afterwards.push(...inner.afterwards);
  }

  complete(): void {
    while (this.waiting.length > 0) {
      const ready = this.waiting.findIndex((each) => each.needs().length === 0);
      const [next] = this.waiting.splice(Math.max(ready, 0), 1);
      for (let needed = next.needs(); needed.length > 0; needed = next.needs()) solve(needed[0]);
      next.check(this);
    }
    // A variable with only upper bounds goes last: another's solution may still tell more about it.
    for (const variable of this.variables)
      if (variable.equal.some(isProper) || variable.lower.some(isProper)) solve(variable);
    for (const variable of this.variables) solve(variable);
    for (const finish of this.afterwards) finish();
  }
}
