import { checkText, declareText } from '../../../messages/en/java/compiler';
import { resolveArgument, resolveType } from '../declare/resolve-type';
import type { Scope } from '../declare/scope';
import { SourceClass } from '../declare/source-class';
import type { ExpressionOf } from '../syntax/tree';
import { asSuper } from '../types/hierarchy';
import { OBJECT } from '../types/library';
import { classesOf, findMemberClass } from '../types/members';
import { has, type ClassSymbol } from '../types/symbols';
import {
  arrayType,
  classType,
  ERROR,
  follow,
  INT,
  partsOf,
  settled,
  typeText,
  VOID,
  type ClassType,
  type Type,
} from '../types/types';
import { bindNow, standalone, type Argument } from './argument';
import { isAccessible, noteCall, resultOf } from './calls';
import { checkClass } from './classes';
import { checkAs, prepare, typeOf } from './expressions';
import { abandon, apply, choose, reportNoFit, type Applied } from './overloads';

type Creation = ExpressionOf<'new'> | ExpressionOf<'construct'>;

/** Finds the object that an inner class belongs to, and makes sure that what a local class captures is at hand. */
function supplySurroundings(node: Creation, symbol: ClassSymbol, scope: Scope): void {
  if (!(symbol instanceof SourceClass)) return;
  scope.closure.needs.add(symbol);
  if (!symbol.hasOuter || node.outer || (node.kind === 'construct' && !node.isSuper)) return;
  for (const { scope: level, isStatic } of scope.levels()) {
    const owner = level.roles.classBody;
    // A constructor's own object does not exist yet when it calls super().
    if (!owner?.ancestors.has(symbol.outer!) || (node.kind === 'construct' && owner === scope.owner)) continue;
    if (isStatic) break;
    node.owner = owner;
    return scope.useThis(owner);
  }
  scope.error(node, checkText.needsOuter(symbol.simpleName));
}

function construct(
  node: Creation,
  type: ClassType,
  args: Argument[],
  isDiamond: boolean,
  scope: Scope,
): Applied | null {
  const { symbol } = type;
  const site = isDiamond ? symbol.type : type;
  const diamond = isDiamond ? symbol.typeParameters.slice(symbol.outerParameterCount) : undefined;
  const all = has(symbol, 'interface') ? OBJECT.symbol.constructors : symbol.constructors;
  const candidates = all.filter((method) => isAccessible(method, scope)).map((method) => ({ method, site, diamond }));
  const choice = choose(candidates, args, []);
  if (!choice) {
    if (candidates.length > 0) reportNoFit(node, candidates, args, scope);
    else scope.error(node, checkText.isPrivate(`${symbol.simpleName}()`, symbol.simpleName));
    return null;
  }
  const end = node.kind === 'new' && !node.node.outer ? node.node.start + node.node.name.length : node.at;
  if (node.kind === 'new') noteCall(node, end, choice, scope);
  else if (!symbol.isOwn && !scope.compilation.bindings.mayRun(choice.method, symbol))
    scope.compilation.warnNotSimulated(node, symbol.simpleName);
  supplySurroundings(node, symbol, scope);
  // An interface is made with Object's constructor, which knows nothing of the interface's type parameters.
  const made = choice.method.owner === symbol ? choice : { ...choice, method: { ...choice.method, owner: symbol } };
  const applied = apply(node, made, args, [], site, scope);
  node.invocation = Object.assign(applied.invocation, { method: choice.method });
  return applied;
}

function createdType(node: ExpressionOf<'new'>, scope: Scope): Type {
  if (!node.outer) return resolveType(node.node, scope);
  const outer = typeOf(node.outer, scope);
  const symbol = classesOf(outer)
    .map((each) => findMemberClass(each, node.node.name))
    .find(Boolean);
  if (!symbol?.isInnerMember)
    return outer.kind === 'unknown'
      ? outer
      : scope.error(node, declareText.unknownMemberClass(node.node.name, typeText(outer)));
  const args = [
    ...asSuper(outer, symbol.outer!)!.args,
    ...(node.node.args ?? []).map((arg) => resolveArgument(arg, scope)),
  ];
  return classType(symbol, args.length === symbol.typeParameters.length ? args : []);
}

function declareAnonymous(node: ExpressionOf<'new'>, base: Type, scope: Scope): Type {
  const symbol = (node.anonymous = new SourceClass(node.body!, scope, base));
  scope.closure.needs.add(symbol);
  if (base.kind === 'class' && base.symbol instanceof SourceClass) symbol.closure.needs.add(base.symbol);
  if (symbol.hasOuter) scope.useThis(scope.owner);
  checkClass(symbol);
  return symbol.type;
}

export function prepareNew(node: ExpressionOf<'new'>, scope: Scope): Argument {
  const type = createdType(node, scope);
  const args = node.args.map((arg) => prepare(arg, scope));
  const failed = (base: Type): Argument => {
    abandon(args);
    if (node.body) declareAnonymous(node, base, scope);
    return standalone(node, base, scope);
  };
  if (type.kind !== 'class')
    return failed(type.kind === 'unknown' ? type : scope.error(node, checkText.abstractClass(typeText(type))));
  const { symbol } = type;
  const isConstant = has(symbol, 'enum') && scope.owner === symbol && scope.isStatic;
  if (node.body ? has(symbol, 'final') : has(symbol, 'abstract') || (has(symbol, 'enum') && !isConstant))
    return failed(
      scope.error(node, (node.body ? declareText.extendsFinal : checkText.abstractClass)(symbol.simpleName)),
    );
  const isDiamond = node.node.args?.length === 0 && symbol.typeParameters.length > symbol.outerParameterCount;
  const applied = construct(node, type, args, isDiamond, scope);
  if (!applied) {
    if (node.body) declareAnonymous(node, isDiamond ? ERROR : type, scope);
    return standalone(node, isDiamond ? ERROR : type, scope);
  }
  if (!node.body) return resultOf(node, applied, scope);
  if (isDiamond) {
    applied.inference.afterwards.push(() => declareAnonymous(node, settled(applied.result), scope));
    return resultOf(node, applied, scope);
  }
  applied.inference.complete();
  return standalone(node, declareAnonymous(node, type, scope), scope);
}

export function checkConstructorCall(node: ExpressionOf<'construct'>, scope: Scope): Type {
  const { owner } = scope;
  if (node.outer) typeOf(node.outer, scope);
  const args = node.args.map((arg) => prepare(arg, scope));
  const type = node.isSuper ? owner.superclass : owner.type;
  // These two get what they need when the constant or the record is made.
  if (node.isSuper && (has(owner, 'enum') || has(owner, 'record'))) return VOID;
  if (type?.kind === 'class') construct(node, type, args, false, scope)?.inference.complete();
  else abandon(args);
  return VOID;
}

function checkItems(node: ExpressionOf<'array'>, type: Type, scope: Scope): Type {
  if (type.kind !== 'array' && type.kind !== 'unknown') scope.error(node, checkText.notAnArray(typeText(type)));
  for (const item of node.items ?? []) bindNow(prepare(item, scope), type.kind === 'array' ? type.element : ERROR);
  return (node.type = type.kind === 'array' ? type : arrayType(ERROR));
}

export function prepareArray(node: ExpressionOf<'array'>, scope: Scope): Argument {
  if (!node.node) {
    return {
      node,
      type: null,
      fits: () => false,
      bind: (target) => void checkItems(node, follow(target), scope),
      alone: () => checkItems(node, scope.error(node, checkText.cannotInfer), scope),
      describe: () => '{…}',
    };
  }
  const type = resolveType(node.node, scope);
  const isGeneric = partsOf(type).some(
    (part) =>
      part.kind === 'variable' ||
      (part.kind === 'class' &&
        part.args.slice(part.symbol.outerParameterCount).some(({ kind }) => kind !== 'wildcard')),
  );
  if (isGeneric) scope.error(node, checkText.genericArray);
  for (const size of node.sizes) checkAs(size, INT, scope);
  return standalone(node, checkItems(node, type, scope), scope);
}
