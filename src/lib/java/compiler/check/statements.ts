import { checkText, declareText } from '../../../messages/en/java/compiler';
import { Modifier } from '../../core/generic-types';
import { resolveType, resolveValueType } from '../declare/resolve-type';
import type { Scope } from '../declare/scope';
import { SourceClass } from '../declare/source-class';
import type { Expression, Statement, StatementOf, VariableNode } from '../syntax/tree';
import { isConvertible } from '../types/conversions';
import { asSuper, capture, upperBounds } from '../types/hierarchy';
import { leastUpperBound } from '../types/inference';
import { langType, OBJECT } from '../types/library';
import { isSubtype, unknownIn } from '../types/subtyping';
import { BOOLEAN, ERROR, typeText, VOID } from '../types/types';
import { mismatch } from './argument';

import { checkClass } from './classes';
import { convertConstant } from './constants';
import { checkAs, typeOf } from './expressions';
import { declareVariable, introduce } from './names';
import { bindingsWhen, scopeWhen } from './operators';
import { checkSwitch } from './switches';

const THROWABLE = langType('Throwable');

export function childStatements(node: Statement): Statement[] {
  if (node.kind === 'block') return node.body;
  if (node.kind === 'if') return node.otherwise ? [node.then, node.otherwise] : [node.then];
  if (node.kind === 'switch') return node.cases.flatMap(({ body }) => body);
  if (node.kind === 'try')
    return [node.body, ...node.catches.map(({ body }) => body), ...(node.cleanup ? [node.cleanup] : [])];
  return 'body' in node ? [node.body] : [];
}

const breaks = (node: Statement): boolean => node.kind === 'break' || childStatements(node).some(breaks);

/** Enough of "cannot complete normally" to tell where a pattern variable is in scope, and what a lambda can be. */
export function leaves(node: Statement | null | undefined): boolean {
  if (node?.kind === 'block') return leaves(node.body.at(-1));
  if (node?.kind === 'if') return leaves(node.then) && leaves(node.otherwise);
  if (node?.kind === 'try')
    return [node.body, ...node.catches.map(({ body }) => body)].every(leaves) || leaves(node.cleanup);
  const isEndless =
    node?.kind === 'for' && (!node.condition || (node.condition.kind === 'literal' && node.condition.value));
  if (isEndless) return !breaks(node.body);
  return /^(return|throw|break|continue|yield)$/.test(node?.kind ?? '');
}

/** `if (!(value instanceof String text)) return;` declares `text` for what follows. */
function bindAfter(condition: Expression | null, outcome: boolean, scope: Scope): void {
  for (const variable of bindingsWhen(outcome, condition)) introduce(variable, scope);
}

function checkVariable(node: VariableNode, scope: Scope): void {
  const variable = declareVariable(node, node.node ? resolveValueType(node.node, scope) : ERROR, scope);
  if (node.node && node.value) checkAs(node.value, variable.type, scope);
  else if (!node.node) {
    const type = node.value && typeOf(node.value, scope);
    variable.type = type && type !== VOID && type.kind !== 'null' ? type : scope.error(node, checkText.cannotInfer);
  }
  if (variable.isFinal) variable.constant = convertConstant(node.value?.constant, variable.type);
}

function checkEach(node: StatementOf<'each'>, scope: Scope): void {
  const source = typeOf(node.source, scope);
  const [bound] = upperBounds(source);
  const iterable = asSuper(capture(bound), langType('Iterable').symbol) ?? asSuper(source, langType('Iterable').symbol);
  const element =
    bound.kind === 'array' ? bound.element : iterable ? capture(iterable.args[0] ?? OBJECT) : unknownIn(source);
  node.element = element ?? scope.error(node.source, checkText.notIterable(typeText(source)));
  const type = node.variable.node ? resolveValueType(node.variable.node, scope) : node.element;
  if (!isConvertible(node.element, type, true)) mismatch(node.source, node.element, type, scope);
  const inner = scope.child({ statement: node });
  declareVariable(node.variable, type, inner);
  checkStatement(node.body, inner);
}

function checkTry(node: StatementOf<'try'>, scope: Scope): void {
  const inner = scope.child();
  node.closes = node.resources.map((resource) => {
    checkVariable(resource, inner);
    const variable = Object.assign(resource.variable!, { isFinal: true });
    if (!isSubtype(variable.type, langType('AutoCloseable')))
      variable.type = scope.error(resource, checkText.incompatible(typeText(variable.type), 'AutoCloseable'));
    const place = { start: resource.at, end: resource.at, at: resource.at };
    const target: Expression = {
      ...place,
      kind: 'name',
      name: '',
      meaning: { kind: 'variable', variable },
      type: variable.type,
    };
    const close: Expression = {
      ...place,
      kind: 'call',
      target,
      name: 'close',
      typeArgs: [],
      args: [],
      open: resource.at,
    };
    typeOf(close, inner);
    return close;
  });
  checkStatement(node.body, inner);
  for (const clause of node.catches) {
    clause.types = clause.nodes.map((each) => {
      const type = resolveType(each, scope);
      return isSubtype(type, THROWABLE) ? type : scope.error(each, checkText.incompatible(typeText(type), 'Throwable'));
    });
    const handler = scope.child();
    declareVariable(clause.parameter, leastUpperBound(clause.types), handler);
    checkStatement(clause.body, handler);
  }
  if (node.cleanup) checkStatement(node.cleanup, scope);
}

function checkJump(node: StatementOf<'break'> | StatementOf<'continue'>, scope: Scope): void {
  const isLoop = (statement: Statement): boolean => /^(for|do|each)$/.test(statement.kind);
  const matches = (statement: Statement): boolean =>
    node.label
      ? statement.kind === 'labeled' && statement.label === node.label
      : isLoop(statement) || (node.kind === 'break' && statement.kind === 'switch');
  let target = scope.findInBody(({ statement, onYield }) => onYield ?? (statement && matches(statement)))?.roles
    .statement;
  while (node.kind === 'continue' && target?.kind === 'labeled') target = target.body;
  if (target && (node.kind === 'break' || isLoop(target))) node.target = target;
  else scope.error(node, checkText.strayJump(node.kind));
}

function checkLocalClass(node: StatementOf<'class'>, scope: Scope): void {
  const { declaration } = node;
  declaration.modifiers |= Modifier.local;
  if (scope.classes.has(declaration.name)) scope.error(declaration, declareText.duplicate(declaration.name));
  scope.classes.set(declaration.name, (node.symbol = new SourceClass(declaration, scope)));
  checkClass(node.symbol);
}

export function checkStatement(node: Statement, scope: Scope): void {
  switch (node.kind) {
    case 'block': {
      const inner = scope.child();
      for (const statement of node.body) checkStatement(statement, inner);
      return;
    }
    case 'variables':
      return node.variables.forEach((variable) => checkVariable(variable, scope));
    case 'class':
      return checkLocalClass(node, scope);
    case 'expression':
      return void typeOf(node.expression, scope);
    case 'if':
      checkAs(node.condition, BOOLEAN, scope);
      checkStatement(node.then, scopeWhen(true, node.condition, scope));
      if (node.otherwise) checkStatement(node.otherwise, scopeWhen(false, node.condition, scope));
      if (leaves(node.then) !== leaves(node.otherwise)) bindAfter(node.condition, !leaves(node.then), scope);
      return;
    case 'for': {
      const loop = scope.child({ statement: node });
      for (const statement of node.init) checkStatement(statement, loop);
      if (node.condition) checkAs(node.condition, BOOLEAN, loop);
      const inner = scopeWhen(true, node.condition, loop);
      for (const update of node.update) typeOf(update, inner);
      checkStatement(node.body, inner);
      return bindAfter(node.condition, false, scope);
    }
    case 'do':
      checkStatement(node.body, scope.child({ statement: node }));
      return checkAs(node.condition, BOOLEAN, scope);
    case 'each':
      return checkEach(node, scope);
    case 'switch':
      return checkSwitch(node, scope.child({ statement: node }), false);
    case 'labeled':
      return checkStatement(node.body, scope.child({ statement: node }));
    case 'break':
    case 'continue':
      return checkJump(node, scope);
    case 'return':
    case 'yield': {
      const roles = scope.findInBody(({ onReturn, onYield }) => onReturn ?? onYield)?.roles;
      if (node.kind === 'return' && roles?.onReturn) roles.onReturn(node, scope);
      else if (node.kind === 'yield' && roles?.onYield) roles.onYield(node, scope);
      else scope.error(node, checkText.strayJump(node.kind));
      return;
    }
    case 'throw':
      return checkAs(node.value, THROWABLE, scope);
    case 'try':
      return checkTry(node, scope);
    case 'synchronized':
      checkAs(node.lock, OBJECT, scope);
      return checkStatement(node.body, scope);
    case 'assert':
      checkAs(node.condition, BOOLEAN, scope);
      if (node.detail) typeOf(node.detail, scope);
  }
}
