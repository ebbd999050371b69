import { declareText } from '../../../messages/en/java/compiler';
import type { NamedType, Span, TypeNode, TypeParameterNode } from '../syntax/tree';
import { boxed } from '../types/conversions';
import { asSuper } from '../types/hierarchy';
import { OBJECT } from '../types/library';
import { findMemberClass } from '../types/members';
import type { ClassSymbol } from '../types/symbols';
import {
  arrayType,
  classType,
  PRIMITIVES,
  typeText,
  typeVariable,
  VOID,
  type Type,
  type TypeVariable,
} from '../types/types';
import type { Scope } from './scope';

/** A class or type variable by its simple name; null if none is in scope. An inner class gets its outer arguments. */
export function findType(name: string, scope: Scope, place: Span): Type | null {
  for (let level: Scope | null = scope; level; level = level.parent) {
    const { typeVariables, classBody } = level.roles;
    const variable = typeVariables?.findLast((each) => each.name === name);
    if (variable) return variable;
    const symbol = level.classes.get(name) ?? (classBody && findMemberClass(classBody, name));
    if (symbol) return classType(symbol, classBody ? outerArguments(symbol, classBody.type) : []);
    const hidden = classBody && scope.file.memberClass(classBody.type, name);
    if (hidden) return hidden;
  }
  return scope.file.findClass(name, place);
}

/** For a name that must be a class. */
export function guessType(name: string, scope: Scope): Type | null {
  const inherited = scope.unknownAncestor;
  const found = inherited && /Context$/.test(name) ? null : scope.file.guessClass(name);
  return found ?? (inherited ? scope.file.memberClass(inherited, name) : null);
}

function outerArguments(symbol: ClassSymbol, site: Type): Type[] {
  return symbol.isInnerMember ? (asSuper(site, symbol.outer!)?.args ?? []) : [];
}

export function noteType(type: Type, place: Span, end: number, scope: Scope): Type {
  if (type.kind === 'class') scope.compilation.noteUse(place, end, type.symbol);
  else if (type.kind === 'unknown' && type.name) scope.file.warnUnknown(place, type.name);
  return type;
}

const dotted = ({ outer, name }: NamedType): string => (outer ? `${dotted(outer)}.${name}` : name);

/** Without its own type arguments. As a qualifier it may be a package, and is then null. */
function namedClass(node: NamedType, scope: Scope, isQualifier: boolean): Type | null {
  const { name } = node;
  const mayBePackage = isQualifier && !/^\p{Lu}/u.test(name);
  const outer = node.outer && withArguments(node.outer, scope, true);
  let type: Type | null;
  if (outer) {
    type = scope.file.memberClass(outer, name);
    if (type?.kind === 'class') type = classType(type.symbol, outerArguments(type.symbol, outer));
  } else if (node.outer) type = scope.file.qualifiedClass(dotted(node));
  else type = findType(name, scope, node) ?? (mayBePackage ? null : guessType(name, scope));
  const end = node.outer ? scope.compilation.code.indexOf(name, node.at) + name.length : node.start + name.length;
  if (type) return noteType(type, node, end, scope);
  if (mayBePackage && !outer) return null;
  scope.compilation.unresolved.push({
    start: end - name.length,
    end,
    name,
    scope,
    receiver: outer && { type: outer, isStatic: true },
  });
  return scope.error(
    node,
    outer ? declareText.unknownMemberClass(name, typeText(outer)) : declareText.unknownClass(dotted(node)),
  );
}

export function resolveArgument(node: TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  return type.kind === 'primitive'
    ? scope.error(node, declareText.primitiveArgument(type.name, typeText(boxed(type))))
    : type;
}

function withArguments(node: NamedType, scope: Scope, isQualifier: boolean): Type | null {
  const type = namedClass(node, scope, isQualifier);
  const args = node.args?.map((arg) => resolveArgument(arg, scope)) ?? [];
  if (type?.kind !== 'class') return type;
  const { symbol } = type;
  const wanted = symbol.typeParameters.length - symbol.outerParameterCount;
  if (args.length === 0) return wanted === 0 ? type : classType(symbol);
  if (args.length !== wanted) return scope.error(node, declareText.typeArgumentCount(symbol.simpleName, wanted));
  const outer = type.args.length > 0 ? type.args : symbol.typeParameters.slice(0, symbol.outerParameterCount);
  return classType(symbol, [...outer, ...args]);
}

export function resolveType(node: TypeNode, scope: Scope): Type {
  switch (node.kind) {
    case 'primitive':
      return PRIMITIVES[node.name];
    case 'array':
      return arrayType(resolveValueType(node.element, scope));
    case 'wildcard':
      return {
        kind: 'wildcard',
        upper: node.upper && resolveArgument(node.upper, scope),
        lower: node.lower && resolveArgument(node.lower, scope),
      };
    default:
      return withArguments(node, scope, false)!;
  }
}

export function resolveValueType(node: TypeNode, scope: Scope): Type {
  const type = resolveType(node, scope);
  return type === VOID ? scope.error(node, declareText.voidHere) : type;
}

/** `scope` gives the scope in which the variables themselves are visible. */
export function declareTypeVariables(nodes: TypeParameterNode[], scope: () => Scope): TypeVariable[] {
  return nodes.map(({ name, bounds }) =>
    typeVariable(name, () => (bounds.length > 0 ? bounds.map((bound) => resolveArgument(bound, scope())) : [OBJECT])),
  );
}
