import { checkText } from '../../../messages/en/java/compiler';
import type { Scope } from '../declare/scope';
import type { Invocation, Span } from '../syntax/tree';
import { isConvertible } from '../types/conversions';
import { erasure } from '../types/hierarchy';
import { freshVariables, Inference } from '../types/inference';
import { functionalMethod, substitutionIn, typeIn, VERSIONED, withoutWildcards } from '../types/members';
import { isSubtype, mayBeAnything, needsUnchecked, trial } from '../types/subtyping';
import { has, methodText, type MethodSymbol } from '../types/symbols';
import {
  ERROR,
  follow,
  pairUp,
  partsOf,
  settled,
  substitute,
  typeText,
  VOID,
  type ClassType,
  type InferenceVariable,
  type Type,
  type TypeVariable,
} from '../types/types';
import { bindNow, type Argument } from './argument';

export interface Candidate {
  method: MethodSymbol;
  site: Type;
  /** For `new Box<>()`: the class's own type parameters, which are inferred too. */
  diamond?: TypeVariable[];
}

/** A candidate with its type parameters replaced, by given types or by inference variables. */
interface Instance {
  variables: InferenceVariable[];
  see(declared: Type): Type;
}

function instantiate({ method, site, diamond = [] }: Candidate, typeArgs: Type[]): Instance {
  const outer = substitutionIn(site, method);
  if (!outer) return { variables: [], see: erasure };
  const isGiven = typeArgs.length > 0 && typeArgs.length === method.typeParameters.length;
  const known = isGiven ? new Map([...outer, ...pairUp(method.typeParameters, typeArgs)]) : outer;
  const { variables, map } = freshVariables([...diamond, ...(isGiven ? [] : method.typeParameters)], known);
  return { variables, see: (declared) => substitute(declared, map) };
}

function parameterFor({ parameters }: MethodSymbol, index: number, spreads: boolean): Type {
  return spreads && index >= parameters.length - 1
    ? (parameters.at(-1) as Type & { kind: 'array' }).element
    : parameters[index];
}

function takesCount(method: MethodSymbol, count: number, spreads: boolean): boolean {
  return spreads ? has(method, 'varargs') && count >= method.parameters.length - 1 : count === method.parameters.length;
}

function resultTypeOf(target: Type): Type | null {
  const method = target.kind === 'class' ? functionalMethod(target.symbol) : null;
  return method && typeIn(withoutWildcards(target as ClassType), method, method.returns);
}

/** Between two interfaces that a lambda fits, Java prefers the one whose result is used, and with the least conversion. */
function suitsLambdaBetter(a: Type, b: Type, lambda: Argument): boolean {
  const [left, right] = [a, b].map(resultTypeOf);
  if (!left || !right || left === VOID) return false;
  const isPrimitive = ({ kind }: Type): boolean => kind === 'primitive';
  if (right === VOID || isPrimitive(left) === isPrimitive(right)) return right === VOID || isSubtype(left, right);
  return lambda.results?.()?.every((type) => isPrimitive(type) === isPrimitive(left)) ?? false;
}

/** Looking into a lambda is costly, so this is asked only where several overloads fit its shape. */
function resultsFit(candidate: Candidate, args: Argument[], spreads: boolean): boolean {
  const { see } = instantiate(candidate, []);
  return args.every((arg, index) => {
    const wanted = arg.results && resultTypeOf(see(parameterFor(candidate.method, index, spreads)));
    return (
      !wanted ||
      wanted === VOID ||
      (arg.results!() ?? []).every((type) => trial(() => isConvertible(type, wanted, true)))
    );
  });
}

function isMoreSpecific(a: Candidate, b: Candidate, args: Argument[], spreads: boolean): boolean {
  const own = substitutionIn(a.site, a.method);
  const other = instantiate(b, []);
  const count = spreads ? Math.max(args.length, a.method.parameters.length, b.method.parameters.length) : args.length;
  return trial(() =>
    Array.from({ length: count }).every((_, index) => {
      const declared = parameterFor(a.method, index, spreads);
      const [left, right] = [
        own ? substitute(declared, own) : erasure(declared),
        other.see(parameterFor(b.method, index, spreads)),
      ];
      return (
        isSubtype(left, right) || (args[index]?.results !== undefined && suitsLambdaBetter(left, right, args[index]))
      );
    }),
  );
}

export interface Choice extends Candidate {
  spreads: boolean;
  /** Another that fits as well, if javac would call that ambiguous. */
  rival?: MethodSymbol;
}

const PHASES = [
  { loose: false, spreads: false },
  { loose: true, spreads: false },
  { loose: true, spreads: true },
];

/** The overload that Java picks; null if none fits. It reports nothing. */
export function choose(candidates: Candidate[], args: Argument[], typeArgs: Type[]): Choice | null {
  // What Flink dropped long ago must not win over what it still has.
  const current = candidates.filter(({ method }) => !has(method, 'ancient'));
  const preferred = current.length < candidates.length && choose(current, args, typeArgs);
  if (preferred) return preferred;
  for (const { loose, spreads } of PHASES) {
    const fitting = candidates.filter((candidate) => {
      if (!takesCount(candidate.method, args.length, spreads)) return false;
      const { see } = instantiate(candidate, typeArgs);
      return trial(() =>
        args.every((arg, index) => arg.fits(see(parameterFor(candidate.method, index, spreads)), loose)),
      );
    });
    // A lambda fits a class without signatures too, but only for want of a known interface.
    const known = fitting.filter(({ method }) =>
      args.every((arg, index) => !arg.results || parameterFor(method, index, spreads).kind !== 'unknown'),
    );
    const likely = known.length > 0 ? known : fitting;
    const rivals = likely.length > 1 ? likely.filter((each) => resultsFit(each, args, spreads)) : likely;
    if (rivals.length === 0) continue;
    const best = rivals.find((a) => rivals.every((b) => a === b || isMoreSpecific(a, b, args, spreads)));
    if (best) return { ...best, spreads };
    const isUnsure =
      args.some(({ type }) => !type || mayBeAnything(type)) ||
      rivals.some(({ method }) => method.modifiers & VERSIONED);
    return { ...rivals[0], spreads, rival: isUnsure ? undefined : rivals[1].method };
  }
  return null;
}

/** Checks the arguments of a call that cannot be made, since they may hold errors and names of their own. */
export function abandon(args: Argument[]): void {
  for (const arg of args) bindNow(arg, ERROR);
}

export function reportNoFit(place: Span, candidates: Candidate[], args: Argument[], scope: Scope): void {
  const sized = candidates.filter(
    ({ method }) => takesCount(method, args.length, false) || takesCount(method, args.length, true),
  );
  const current =
    sized.length > 1 ? sized.filter(({ method }) => !has(method, 'dropped') && !has(method, 'ancient')) : sized;
  const seen = (candidate: Candidate): string[] =>
    candidate.method.parameters.map((type) => typeText(instantiate(candidate, []).see(type)));
  if (current.length === 1 && instantiate(current[0], []).variables.length === 0) {
    // With only one method in question, javac blames the argument.
    const [{ method }] = current;
    const { see } = instantiate(current[0], []);
    const parameter = (index: number): Type => see(parameterFor(method, index, has(method, 'varargs')));
    const wrong = args.findIndex((arg, index) => !trial(() => arg.fits(parameter(index), true)));
    scope.error(
      args[wrong]?.node ?? place,
      checkText.incompatible(args[wrong]?.describe(), typeText(parameter(Math.max(wrong, 0)))),
    );
  } else {
    const { name, owner } = candidates[0].method;
    const shown = (current.length > 0 ? current : candidates).map(seen);
    scope.error(
      place,
      checkText.noOverload(
        name === 'new' ? owner.simpleName : name,
        args.map((arg) => arg.describe()),
        shown,
      ),
    );
  }
  abandon(args);
}

export interface Applied {
  invocation: Invocation;
  /** It may hold variables of `inference`. */
  result: Type;
  inference: Inference;
}

/** Passes the arguments to the chosen method. `declaredResult` is its return type, or the class of a constructor. */
export function apply(
  place: Span,
  choice: Choice,
  args: Argument[],
  typeArgs: Type[],
  declaredResult: Type,
  scope: Scope,
): Applied {
  const { method, site, spreads, rival } = choice;
  if (rival) scope.error(place, checkText.ambiguous(methodText(method), methodText(rival)));
  const { variables, see } = instantiate(choice, typeArgs);
  const inference = new Inference();
  inference.variables.push(...variables);
  let isUnchecked = false;
  args.forEach((arg, index) => {
    const parameter = see(parameterFor(method, index, spreads));
    isUnchecked ||= arg.type !== null && needsUnchecked(arg.type, parameter);
    arg.bind(parameter, inference);
  });
  // With an argument of unknown type, javac may pick another overload, which throws something else.
  const thrown = args.some(({ type }) => type?.kind === 'unknown') ? [ERROR] : method.thrown.map(see);
  for (const type of thrown.map(follow)) if (type.kind === 'inference') type.thrown = true;
  const spread = spreads ? see(parameterFor(method, method.parameters.length, true)) : null;
  const invocation: Invocation = { method, site, spread, thrown };
  inference.afterwards.push(() =>
    Object.assign(invocation, { spread: spread && settled(spread), thrown: thrown.map(settled) }),
  );
  // A raw argument makes the result raw, unless it is a `new` with its type written out.
  const isErased = isUnchecked && (method.name !== 'new' || choice.diamond);
  const isGeneric = partsOf(declaredResult).some((part) => method.typeParameters.includes(part as TypeVariable));
  const result = !isErased ? see(declaredResult) : erasure(isGeneric ? declaredResult : see(declaredResult));
  return { invocation, result, inference };
}
