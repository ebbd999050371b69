import { checkText } from '../../../messages/en/java/compiler';
import { resolveType, resolveValueType } from '../declare/resolve-type';
import type { Scope } from '../declare/scope';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { boxed, isCastable } from '../types/conversions';
import { capture, erasure, upperBounds } from '../types/hierarchy';
import { langType, STRING } from '../types/library';
import { BOOLEAN, INT, NULL, PRIMITIVES, typeText, type Type } from '../types/types';
import { bindNow, standalone, type Argument } from './argument';
import { prepareConditional, prepareSwitch } from './branches';
import { prepareCall } from './calls';
import { convertConstant } from './constants';
import { checkConstructorCall, prepareArray, prepareNew } from './creation';
import { prepareLambda } from './lambdas';
import { checkThis, newVariable, resolveName } from './names';
import { checkAssignment, checkBinary, checkUnary, checkUpdate } from './operators';
import { prepareReference } from './references';

/** Checks an expression that has no target. */
export function typeOf(node: Expression, scope: Scope): Type {
  return prepare(node, scope).alone();
}

/** Checks an expression whose value is assigned to a `target`. */
export function checkAs(node: Expression, target: Type, scope: Scope): void {
  bindNow(prepare(node, scope), target);
}

function checkCast(node: ExpressionOf<'cast'>, scope: Scope): Type {
  const parts = node.nodes.map((each) => resolveValueType(each, scope));
  const type: Type = parts.length === 1 ? parts[0] : { kind: 'intersection', parts };
  const { operand } = node;
  if (operand.kind === 'lambda' || operand.kind === 'reference') checkAs(operand, type, scope);
  else if (!isCastable(typeOf(operand, scope), type))
    scope.error(operand, checkText.incompatible(typeText(operand.type!), typeText(type)));
  node.constant = convertConstant(operand.constant, type);
  return capture(type);
}

function checkInstanceOf(node: ExpressionOf<'instanceof'>, scope: Scope): Type {
  const [from, to] = [typeOf(node.operand, scope), (node.of = resolveType(node.node, scope))];
  if (from.kind === 'primitive' || to.kind === 'primitive' || !isCastable(from, to))
    scope.error(node.operand, checkText.incompatible(typeText(from), typeText(to)));
  if (node.binding) newVariable(node.binding, to, scope);
  return BOOLEAN;
}

function checkIndex(node: ExpressionOf<'index'>, scope: Scope): Type {
  const [array] = upperBounds(typeOf(node.array, scope));
  checkAs(node.index, INT, scope);
  return array.kind === 'array'
    ? capture(array.element)
    : array.kind === 'unknown'
      ? array
      : scope.error(node, checkText.notAnArray(typeText(array)));
}

function checkStandalone(node: Expression, scope: Scope): Type {
  switch (node.kind) {
    case 'literal':
      node.constant = node.value ?? undefined;
      return node.of === 'null' ? NULL : node.of === 'String' ? STRING : PRIMITIVES[node.of];
    case 'name':
    case 'select':
      resolveName(node, scope, false);
      return node.type!;
    case 'this':
    case 'super':
      return checkThis(node, scope);
    case 'class':
      return langType('Class', erasure(boxed((node.of = resolveType(node.node, scope)))));
    case 'construct':
      return checkConstructorCall(node, scope);
    case 'index':
      return checkIndex(node, scope);
    case 'unary':
      return checkUnary(node, scope);
    case 'update':
      return checkUpdate(node, scope);
    case 'binary':
      return checkBinary(node, scope);
    case 'assign':
      return checkAssignment(node, scope);
    case 'cast':
      return checkCast(node, scope);
    default:
      return checkInstanceOf(node as ExpressionOf<'instanceof'>, scope);
  }
}

export function prepare(node: Expression, scope: Scope): Argument {
  // The call that a method reference stands for is made of parts that are checked already.
  if (node.type) return standalone(node, node.type, scope);
  switch (node.kind) {
    case 'call':
      return prepareCall(node, scope);
    case 'new':
      return prepareNew(node, scope);
    case 'array':
      return prepareArray(node, scope);
    case 'lambda':
      return prepareLambda(node, scope);
    case 'reference':
      return prepareReference(node, scope);
    case 'conditional':
      return prepareConditional(node, scope);
    case 'switch':
      return prepareSwitch(node, scope);
    default:
      return standalone(node, checkStandalone(node, scope), scope);
  }
}
