import { checkText, declareText } from '../../../messages/en/java/compiler';
import { findType, guessType, noteType, resolveType } from '../declare/resolve-type';
import type { Meaning, Scope, Variable } from '../declare/scope';
import type { SourceClass } from '../declare/source-class';
import type { Expression, ExpressionOf, VariableNode } from '../syntax/tree';
import { capture, erasure, upperBounds } from '../types/hierarchy';
import { OBJECT } from '../types/library';
import { classesOf, findField, typeIn } from '../types/members';
import { unknownIn } from '../types/subtyping';
import { has, type FieldSymbol } from '../types/symbols';
import { ERROR, INT, typeText, type Type } from '../types/types';
import { isAccessible } from './calls';
import { typeOf } from './expressions';

type Name = ExpressionOf<'name'> | ExpressionOf<'select'>;

export function newVariable(node: VariableNode, type: Type, scope: Scope): Variable {
  const { compilation, closure } = scope;
  const variable: Variable = {
    kind: 'variable',
    id: compilation.nextId(),
    name: node.name,
    type,
    declaration: node,
    isFinal: has(node, 'final'),
    closure,
    visibleFrom: node.at,
  };
  compilation.noteUse(node, node.at + node.name.length, variable, type);
  return (node.variable = variable);
}

export function introduce(variable: Variable, scope: Scope): Variable {
  const { name, declaration } = variable;
  for (let level: Scope | null = scope; level && !level.roles.classBody; level = level.parent) {
    const other = level.variables.get(name);
    if (other && other !== variable && other.visibleFrom <= declaration.at)
      scope.error(declaration, declareText.duplicate(name));
  }
  scope.variables.set(name, variable);
  return variable;
}

export const declareVariable = (node: VariableNode, type: Type, scope: Scope): Variable =>
  introduce(newVariable(node, type, scope), scope);

function mean(node: Name, meaning: Meaning, type: Type): Meaning {
  node.type = type;
  return (node.meaning = meaning);
}

function useField(
  node: Name,
  field: FieldSymbol,
  site: Type,
  owner: SourceClass | null,
  isStatic: boolean,
  scope: Scope,
): Meaning {
  const { compilation } = scope;
  const type = capture(typeIn(site, field, field.type));
  compilation.noteUse(node, node.end, field, type);
  if (!isAccessible(field, scope)) scope.error(node, checkText.isPrivate(field.name, field.owner.simpleName));
  else if (isStatic && !has(field, 'static')) scope.error(node, checkText.staticContext(field.name));
  else if (!field.owner.isOwn && !compilation.bindings.hasField(field))
    compilation.warnNotSimulated(node, `${field.owner.simpleName}.${field.name}`);
  if (node.kind === 'name' || isStatic) node.constant = field.constant();
  if (owner && !has(field, 'static') && node.constant === undefined) scope.useThis(owner);
  return mean(node, { kind: 'field', field, owner }, type);
}

function findValue(node: ExpressionOf<'name'>, scope: Scope, isAssigned: boolean): Meaning | null {
  const { name } = node;
  for (const { scope: level, isStatic } of scope.levels()) {
    const variable = level.variables.get(name);
    if (variable && variable.visibleFrom <= node.start) {
      node.constant = variable.constant;
      if (variable.constant === undefined) scope.closure.capture(variable);
      scope.compilation.noteUse(node, node.end, variable, variable.type);
      return mean(node, { kind: 'variable', variable }, capture(variable.type));
    }
    const owner = level.roles.classBody;
    const field = owner && findField(owner, name);
    if (!field || (field.owner !== owner && has(field, 'private'))) continue;
    const declaring = scope.findInBody((roles) => roles.fieldAt !== undefined);
    const isEarly =
      declaring &&
      field.owner === scope.owner &&
      field.declaration!.at >= declaring.roles.fieldAt! &&
      has(field, 'static') === declaring.isStatic;
    if (isEarly && !isAssigned) scope.error(node, checkText.forwardReference(name));
    return useField(node, field, owner.type, owner, isStatic, scope);
  }
  for (const source of scope.file.staticSources(name)) {
    const field = source.kind === 'class' ? findField(source.symbol, name) : null;
    if (field && has(field, 'static')) return useField(node, field, source, null, true, scope);
  }
  return null;
}

function unresolved(
  node: Name,
  receiver: { type: Type; isStatic: boolean } | null,
  unknown: Type | null | undefined,
  message: string,
  scope: Scope,
): Meaning {
  scope.compilation.unresolved.push({
    start: node.end - node.name.length,
    end: node.end,
    name: node.name,
    scope,
    receiver,
  });
  const type = unknown ?? scope.error(node, message);
  return mean(node, { kind: 'unknown', name: node.name }, type);
}

function meanType(node: Name, type: Type, scope: Scope): Meaning {
  const raw = type.kind === 'class' ? erasure(type) : type;
  return mean(node, { kind: 'type', type: noteType(raw, node, node.end, scope) }, raw);
}

function resolveSimple(node: ExpressionOf<'name'>, scope: Scope, mayBeType: boolean, isAssigned: boolean): Meaning {
  const { name } = node;
  const value = findValue(node, scope, isAssigned);
  if (value) return value;
  const isCapital = /^\p{Lu}/u.test(name);
  const inherited = scope.unknownAncestor;
  const unknown = scope.file.staticSources(name).find(({ kind }) => kind === 'unknown') ?? inherited;
  const type = mayBeType ? (findType(name, scope, node) ?? (isCapital ? guessType(name, scope) : null)) : null;
  if (type) return meanType(node, type, scope);
  if (mayBeType && !isCapital && (!unknown || /^(java|javax|org|com)$/.test(name)))
    return mean(node, { kind: 'package', name }, ERROR);
  const isClassName = mayBeType && /\p{Ll}/u.test(name);
  return unresolved(
    node,
    null,
    unknown,
    isClassName ? declareText.unknownClass(name) : checkText.unknownVariable(name),
    scope,
  );
}

/** The dotted name was no package after all. It names a class that does not exist, or begins with such a variable. */
function blameDottedName(node: Name, scope: Scope): Type {
  const words = (part: Name): Name[] => (part.kind === 'select' ? [...words(part.target as Name), part] : [part]);
  const parts = words(node);
  const last = parts.findIndex(({ name }) => /^\p{Lu}/u.test(name));
  if (last > 1)
    return scope.error(
      parts[last],
      declareText.unknownClass(
        parts
          .slice(0, last + 1)
          .map(({ name }) => name)
          .join('.'),
      ),
    );
  unresolved(parts[0], null, null, checkText.unknownVariable(parts[0].name), scope);
  return ERROR;
}

function resolveSelect(node: ExpressionOf<'select'>, scope: Scope, mayBeType: boolean): Meaning {
  const { name, target } = node;
  const outer = target.kind === 'name' || target.kind === 'select' ? resolveName(target, scope, true) : null;
  if (outer?.kind === 'package') {
    const isKnownRoot = outer.name.includes('.') || scope.file.classIn(outer.name, name);
    const type = mayBeType && isKnownRoot ? scope.file.qualifiedClass(`${outer.name}.${name}`) : null;
    if (type) return meanType(node, type, scope);
    if (mayBeType && !isKnownRoot && /^\p{Lu}/u.test(name))
      scope.compilation.missingClasses.add(`${outer.name}.${name}`);
    return mayBeType
      ? mean(node, { kind: 'package', name: `${outer.name}.${name}` }, ERROR)
      : mean(node, { kind: 'unknown', name }, blameDottedName(node, scope));
  }
  const isStatic = outer?.kind === 'type';
  const site = outer ? target.type! : typeOf(target, scope);
  if (name === 'length' && upperBounds(site)[0].kind === 'array') return mean(node, { kind: 'length' }, INT);
  const field = classesOf(site)
    .map((symbol) => findField(symbol, name))
    .find(Boolean);
  if (field) return useField(node, field, site, null, isStatic, scope);
  const type = isStatic && mayBeType && site.kind === 'class' ? scope.file.memberClass(site, name) : null;
  if (type) return meanType(node, type, scope);
  const message =
    site.kind === 'primitive' ? checkText.onPrimitive(site.name) : checkText.unknownField(name, typeText(site));
  return unresolved(node, { type: site, isStatic }, unknownIn(site), message, scope);
}

export function resolveName(node: Name, scope: Scope, mayBeType: boolean, isAssigned = false): Meaning {
  return (
    node.meaning ??
    (node.kind === 'name' ? resolveSimple(node, scope, mayBeType, isAssigned) : resolveSelect(node, scope, mayBeType))
  );
}

/** What is in front of the dot of a call, or of `::`. */
export function checkTarget(node: Expression, scope: Scope): { type: Type; isStatic: boolean } {
  if (node.kind === 'type') return { type: (node.type ??= resolveType(node.node, scope)), isStatic: true };
  if (node.kind !== 'name' && node.kind !== 'select') return { type: typeOf(node, scope), isStatic: false };
  const { kind } = resolveName(node, scope, true);
  return { type: kind === 'package' ? blameDottedName(node, scope) : node.type!, isStatic: kind === 'type' };
}

export function checkThis(node: ExpressionOf<'this'> | ExpressionOf<'super'>, scope: Scope): Type {
  const named = node.qualifier && checkTarget(node.qualifier, scope).type;
  const wanted = named?.kind === 'class' ? named.symbol : scope.owner;
  const viaInterface =
    node.kind === 'super' && named
      ? scope.owner.interfaces.find((each) => each.kind === 'class' && each.symbol === wanted)
      : undefined;
  for (const { scope: level, isStatic } of scope.levels()) {
    const owner = level.roles.classBody;
    if (!owner || (owner !== wanted && !viaInterface)) continue;
    if (isStatic) return scope.error(node, checkText.staticContext(node.kind));
    scope.useThis((node.owner = owner));
    return node.kind === 'this' ? owner.type : (viaInterface ?? owner.superclass ?? OBJECT);
  }
  return scope.error(node, checkText.notEnclosing(wanted.simpleName));
}
