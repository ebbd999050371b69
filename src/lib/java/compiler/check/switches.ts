import { checkText } from '../../../messages/en/java/compiler';
import type { Scope } from '../declare/scope';
import type { Expression, ExpressionOf, StatementOf } from '../syntax/tree';
import { isIntegral, unboxed } from '../types/conversions';
import { classesOf } from '../types/members';
import { has, type ClassSymbol } from '../types/symbols';
import { isString, LONG, typeText, type Type } from '../types/types';
import { checkAs, typeOf } from './expressions';
import { checkStatement } from './statements';

export const enumOf = (type: Type): ClassSymbol | undefined => classesOf(type).find((symbol) => has(symbol, 'enum'));

/** An enum's constant gets its name as its value. */
function checkLabel(label: Expression, subject: Type, scope: Scope): void {
  const symbol = enumOf(subject);
  if (!symbol) return checkAs(label, unboxed(subject) ?? subject, scope);
  const field = label.kind === 'name' ? symbol.members.fields.get(label.name) : undefined;
  if (field && has(field, 'enum')) label.constant = field.name;
  else if (label.kind === 'name') scope.error(label, checkText.unknownField(label.name, symbol.simpleName));
}

export function checkSwitch(
  node: ExpressionOf<'switch'> | StatementOf<'switch'>,
  scope: Scope,
  needsValue: boolean,
): void {
  const subject = typeOf(node.subject, scope);
  const symbol = enumOf(subject);
  const isUsable = symbol || isString(subject) || (isIntegral(subject) && unboxed(subject) !== LONG);
  if (!isUsable && subject.kind !== 'unknown') scope.error(node.subject, checkText.badSwitch(typeText(subject)));
  const seen = new Set<unknown>();
  const inner = scope.child();
  for (const clause of node.cases) {
    for (const label of isUsable ? clause.labels : []) {
      checkLabel(label, subject, scope);
      scope.compilation.strings.confine(label);
      if (label.constant === undefined && label.type?.kind !== 'unknown') scope.error(label, checkText.notConstant);
      else if (label.constant !== undefined && seen.has(label.constant)) scope.error(label, checkText.duplicateCase);
      seen.add(label.constant);
    }
    if (clause.isDefault && seen.has(null)) scope.error(clause, checkText.duplicateCase);
    if (clause.isDefault) seen.add(null);
    for (const statement of clause.body) checkStatement(statement, inner);
  }
  const coversEnum =
    symbol && [...symbol.members.fields.values()].every((field) => !has(field, 'enum') || seen.has(field.name));
  if (needsValue && isUsable && !seen.has(null) && !coversEnum) scope.error(node, checkText.notExhaustive);
}
