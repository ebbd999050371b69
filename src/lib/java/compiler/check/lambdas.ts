import { checkText } from '../../../messages/en/java/compiler';
import { resolveValueType } from '../declare/resolve-type';
import { Closure, type Scope } from '../declare/scope';
import { isStatementExpression } from '../syntax/statements';
import type { ExpressionOf, FunctionTarget, Statement } from '../syntax/tree';
import { erasure, upperBounds } from '../types/hierarchy';
import { solve, type Inference } from '../types/inference';
import { langType } from '../types/library';
import { functionalMethod, parametersIn, typeIn, withoutWildcards } from '../types/members';
import { isSameType, isSubtype } from '../types/subtyping';
import {
  ERROR,
  follow,
  settled,
  typeText,
  unsolvedIn,
  VOID,
  type ClassType,
  type InferenceVariable,
  type Type,
} from '../types/types';
import { mismatch, type Argument } from './argument';
import { prepare, typeOf } from './expressions';
import { declareVariable } from './names';
import { checkStatement, childStatements, leaves } from './statements';

type FunctionNode = ExpressionOf<'lambda'> | ExpressionOf<'reference'>;

export interface FunctionType extends FunctionTarget {
  type: ClassType;
}

export function functionTypeOf(target: Type): FunctionType | null {
  const parts = follow(target).kind === 'intersection' ? upperBounds(target) : [follow(target)];
  const main = parts.find((part): part is ClassType => part.kind === 'class' && functionalMethod(part.symbol) !== null);
  if (!main) return null;
  const [type, method] = [withoutWildcards(main), functionalMethod(main.symbol)!];
  // What a lambda throws is not inferred, so a `throws` that is generic allows anything.
  const thrown = method.thrown.map((each) => (each.kind === 'variable' ? langType('Throwable') : each));
  return {
    type,
    method,
    parameters: parametersIn(type, method),
    returns: typeIn(type, method, method.returns),
    thrown,
    markers: parts.filter((part) => part !== main),
  };
}

export function openClosure(node: FunctionNode, scope: Scope): Closure {
  scope.compilation.closures.push((node.closure = new Closure(scope.closure, true)));
  return node.closure;
}

interface FunctionRules {
  hasShape(type: FunctionType): boolean;
  /** Adds what the written code already tells about the parameters. False if that cannot hold. */
  constrain(type: FunctionType, target: Type): boolean;
  /** Whether its parameter types come from the target. */
  isImplicit: boolean;
  results(): Type[] | null;
  /** `type` is null if the target is unknown or wrong. */
  check(type: FunctionType | null, inference: Inference): void;
}

/** What lambdas and method references have in common: they wait until their target's parameter types are known. */
export function functionArgument(node: FunctionNode, scope: Scope, rules: FunctionRules): Argument {
  node.type = ERROR;
  function needs(target: Type): InferenceVariable[] {
    const type = follow(target);
    if (type.kind === 'inference') return [type];
    return rules.isImplicit ? (functionTypeOf(type)?.parameters.flatMap(unsolvedIn) ?? []) : [];
  }
  function check(target: Type, inference: Inference): void {
    const type = functionTypeOf(target);
    if (!type && follow(target).kind !== 'unknown') scope.error(node, checkText.notFunctional(typeText(target)));
    rules.check(type, inference);
    if (!type) return;
    inference.afterwards.push(() => {
      for (const variable of [type.type, type.returns].flatMap(unsolvedIn)) solve(variable);
      node.type = settled(type.type);
      node.target = { ...type, parameters: type.parameters.map(settled), returns: settled(type.returns) };
    });
  }
  return {
    node,
    type: null,
    fits(target) {
      if (/^(inference|unknown)$/.test(follow(target).kind)) return true;
      const type = functionTypeOf(target);
      return type !== null && rules.hasShape(type) && rules.constrain(type, target);
    },
    bind(target, inference) {
      const type = functionTypeOf(target);
      if (type && rules.hasShape(type)) rules.constrain(type, target);
      inference.waiting.push({ needs: () => needs(target), check: (outer) => check(target, outer) });
    },
    alone: () => scope.error(node, checkText.cannotInfer),
    results: rules.results,
    describe: () => checkText.aLambda,
  };
}

function returnsIn(statement: Statement): boolean[] {
  return statement.kind === 'return' ? [statement.value !== null] : childStatements(statement).flatMap(returnsIn);
}

/** Checks a copy of a lambda's body, since the real one is checked only once, against its target. */
function previewResults({ parameters, body }: ExpressionOf<'lambda'>, types: Type[], scope: Scope): Type[] | null {
  return scope.compilation.rehearse(scope.owner, () => {
    const copy = structuredClone({ parameters, body });
    const results: Type[] = [];
    const inner = scope.child({
      closure: new Closure(scope.closure, true),
      onReturn: ({ value }, where) => void (value && results.push(typeOf(value, where))),
    });
    copy.parameters.forEach((each, index) => declareVariable(each, types[index], inner));
    if (copy.body.kind === 'block') checkStatement(copy.body, inner);
    else results.push(typeOf(copy.body, inner));
    // Type arguments that were inferred with no target say nothing yet.
    return results.map((type) => (type.kind === 'class' ? erasure(type) : type));
  });
}

export function prepareLambda(node: ExpressionOf<'lambda'>, scope: Scope): Argument {
  const { parameters, body } = node;
  const written = parameters.every((each) => each.node)
    ? parameters.map((each) => resolveValueType(each.node!, scope))
    : null;
  const returns = body.kind === 'block' ? returnsIn(body) : [];
  const mayBeVoid = body.kind === 'block' ? !returns.includes(true) : isStatementExpression(body);
  const mayHaveValue = body.kind !== 'block' || returns.includes(true) || (returns.length === 0 && leaves(body));

  function constrain(type: FunctionType, target: Type): boolean {
    const hasWildcards = (follow(target) as ClassType).args?.some(({ kind }) => kind === 'wildcard');
    return (written ?? []).every((each, index) =>
      (hasWildcards ? isSubtype : isSameType)(type.parameters[index], each),
    );
  }

  function check(found: FunctionType | null, inference: Inference): void {
    const type = found?.parameters.length === parameters.length ? found : null;
    if (found && !type) scope.error(node, checkText.lambdaShape(typeText(found.type), found.parameters.length));
    else if (
      type &&
      !constrain(type, type.type) &&
      written!.some((each, index) => !isSubtype(type.parameters[index], each))
    )
      mismatch(node, written![0], type.parameters[0], scope);
    const result = type?.returns ?? ERROR;
    const inner = scope.child({
      closure: openClosure(node, scope),
      onReturn({ value, ...place }, where) {
        if (value && result === VOID) where.error(value, checkText.returnsValue);
        if (value) prepare(value, where).bind(result === VOID ? ERROR : result, inference);
        else if (result !== VOID && type) where.error(place, checkText.returnsNothing(typeText(result)));
      },
    });
    parameters.forEach((each, index) =>
      declareVariable(each, written?.[index] ?? settled(type?.parameters[index] ?? ERROR), inner),
    );
    if (body.kind === 'block') checkStatement(body, inner);
    else if (result !== VOID) prepare(body, inner).bind(result, inference);
    else if (typeOf(body, inner) && !mayBeVoid) inner.error(body, checkText.returnsValue);
  }

  let results: Type[] | null | undefined;
  return functionArgument(node, scope, {
    results: () => (results === undefined ? (results = written && previewResults(node, written, scope)) : results),
    isImplicit: !written,
    hasShape: (type) =>
      type.parameters.length === parameters.length && (type.returns === VOID ? mayBeVoid : mayHaveValue),
    constrain,
    check,
  });
}
