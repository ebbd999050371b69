import { checkText, libraryText } from '../../../messages/en/java/compiler';
import type { Scope, Variable } from '../declare/scope';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { isCastable, isIntegral, isNumeric, promoted, unboxed } from '../types/conversions';
import { OBJECT, STRING } from '../types/library';
import { typeIn } from '../types/members';
import { isSubtype } from '../types/subtyping';
import { has } from '../types/symbols';
import { BOOLEAN, isString, typeText, VOID, type Type } from '../types/types';
import { constantText, fold } from './constants';
import { checkAs, typeOf } from './expressions';
import { introduce, resolveName } from './names';

const COMPARES = /^([=!]=|[<>]=?)$/;

/** The type in which an operator works: a primitive, String to join, Object to compare references. Null if it cannot. */
export function operandType(operator: string, left: Type, right: Type): Type | null {
  if (left === VOID || right === VOID) return null;
  if (
    operator === '+' &&
    ((isSubtype(left, STRING) && left.kind !== 'null' && left.kind !== 'unknown') || isString(right))
  )
    return STRING;
  if (left.kind === 'unknown' || right.kind === 'unknown')
    return /^[=!]=$/.test(operator) && left.kind !== 'primitive' && right.kind !== 'primitive'
      ? OBJECT
      : left.kind === 'unknown'
        ? left
        : right;
  const areBoolean = unboxed(left) === BOOLEAN && unboxed(right) === BOOLEAN;
  const areNumeric = isNumeric(left) && isNumeric(right);
  if (operator === '==' || operator === '!=') {
    const hasPrimitive = left.kind === 'primitive' || right.kind === 'primitive';
    if (hasPrimitive && (areBoolean || areNumeric)) return areBoolean ? BOOLEAN : promoted(left, right);
    return isCastable(left, right) && !(hasPrimitive && (left.kind === 'null' || right.kind === 'null'))
      ? OBJECT
      : null;
  }
  if (/^(&&?|\|\|?|\^)$/.test(operator) && (areBoolean || operator.length === 2)) return areBoolean ? BOOLEAN : null;
  if (!/^([&|^]|<<|>>>?)$/.test(operator)) return areNumeric ? promoted(left, right) : null;
  return isIntegral(left) && isIntegral(right)
    ? operator.length === 1
      ? promoted(left, right)
      : promoted(left)
    : null;
}

/** The pattern variables that are bound when a condition comes out this way. */
export function bindingsWhen(outcome: boolean, node: Expression | null): Variable[] {
  if (node?.kind === 'instanceof') return outcome && node.binding?.variable ? [node.binding.variable] : [];
  if (node?.kind === 'unary' && node.operator === '!') return bindingsWhen(!outcome, node.operand);
  return node?.kind === 'binary' && node.operator === (outcome ? '&&' : '||')
    ? [...bindingsWhen(outcome, node.left), ...bindingsWhen(outcome, node.right)]
    : [];
}

export function scopeWhen(outcome: boolean, condition: Expression | null, scope: Scope): Scope {
  const bindings = bindingsWhen(outcome, condition);
  const inner = bindings.length > 0 ? scope.child() : scope;
  for (const variable of bindings) introduce(variable, inner);
  return inner;
}

export function checkBinary(node: ExpressionOf<'binary'>, scope: Scope): Type {
  const { operator, left, right } = node;
  const a = typeOf(left, scope);
  const b = typeOf(right, operator === '&&' || operator === '||' ? scopeWhen(operator === '&&', left, scope) : scope);
  const type = operandType(operator, a, b);
  for (const operand of [left, right]) scope.compilation.strings.confine(operand);
  if (!type) return scope.error(node, checkText.badOperands(operator, [typeText(a), typeText(b)]));
  const areConstant = left.constant !== undefined && right.constant !== undefined;
  if (areConstant)
    node.constant =
      type === STRING
        ? constantText(left.constant!, a) + constantText(right.constant!, b)
        : fold(operator, left.constant, right.constant, type === OBJECT ? STRING : type);
  else if (type === OBJECT && isString(a) && isString(b))
    scope.compilation.report.add('warning', node, libraryText.stringIdentity);
  return COMPARES.test(operator) ? BOOLEAN : type;
}

export function checkUnary(node: ExpressionOf<'unary'>, scope: Scope): Type {
  const { operator, operand } = node;
  const type = typeOf(operand, scope);
  if (type.kind === 'unknown') return operator === '!' ? BOOLEAN : type;
  const works = operator === '!' ? unboxed(type) === BOOLEAN : operator === '~' ? isIntegral(type) : isNumeric(type);
  if (!works) return scope.error(node, checkText.badOperands(operator, [typeText(type)]));
  const result = operator === '!' ? BOOLEAN : promoted(type);
  const [asBinary, other] =
    operator === '!' ? ['^', true] : operator === '~' ? ['^', -1] : ['*', operator === '-' ? -1 : 1];
  node.constant = fold(asBinary, operand.constant, other, result);
  return result;
}

/** The declared type of what is assigned. */
function checkAssignable(node: Expression, scope: Scope, isPlain: boolean): Type {
  if (node.kind === 'index') return typeOf(node, scope);
  if (node.kind !== 'name' && node.kind !== 'select')
    return typeOf(node, scope).kind === 'unknown' ? node.type! : scope.error(node, checkText.notAVariable);
  const meaning = resolveName(node, scope, false, isPlain);
  if (meaning.kind === 'length') return scope.error(node, checkText.assignsFinal('length'));
  if (meaning.kind === 'variable') return meaning.variable.type;
  if (meaning.kind !== 'field') return node.type!;
  const { field } = meaning;
  const initializer = scope.findInBody((roles) => roles.initializes);
  const isOwn = field.owner === scope.owner && (node.kind === 'name' || node.target.kind === 'this');
  const mayAssign = isOwn && !field.declaration!.value && initializer?.isStatic === has(field, 'static');
  if (has(field, 'final') && !mayAssign) return scope.error(node, checkText.assignsFinal(field.name));
  return typeIn(node.kind === 'select' ? node.target.type! : (meaning.owner ?? field.owner).type, field, field.type);
}

export function checkAssignment(node: ExpressionOf<'assign'>, scope: Scope): Type {
  const { operator, left, right } = node;
  const target = checkAssignable(left, scope, operator === '');
  if (operator === '') checkAs(right, target, scope);
  else {
    const value = typeOf(right, scope);
    const type = operandType(operator, target, value);
    if (!type) return scope.error(node, checkText.badOperands(operator, [typeText(target), typeText(value)]));
    if (!isCastable(type, target)) return scope.error(right, checkText.incompatible(typeText(type), typeText(target)));
  }
  return left.type!;
}

export function checkUpdate(node: ExpressionOf<'update'>, scope: Scope): Type {
  const type = checkAssignable(node.operand, scope, false);
  return isNumeric(type) || type.kind === 'unknown'
    ? type
    : scope.error(node, checkText.badOperands(node.operator.repeat(2), [typeText(type)]));
}
