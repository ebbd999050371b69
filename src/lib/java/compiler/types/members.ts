import { Modifier } from '../../core/generic-types';
import { asSuper, capture, erasedName, erasure, upperBounds } from './hierarchy';
import { OBJECT } from './library';
import { has, type ClassSymbol, type FieldSymbol, type MethodSymbol } from './symbols';
import { classType, isRaw, pairUp, substitute, type ClassType, type Substitution, type Type } from './types';

/** Marks a member that only some versions of Flink have. */
export const VERSIONED = Modifier.dropped | Modifier.ancient | Modifier.recent;

/** The classes whose members a value of this type has. */
export function classesOf(type: Type): ClassSymbol[] {
  return upperBounds(type).flatMap((bound) =>
    bound.kind === 'class' ? [bound.symbol] : bound.kind === 'array' ? [OBJECT.symbol] : [],
  );
}

/** What the type parameters of a member's class stand for in `site`; null if `site` is raw. */
export function substitutionIn(site: Type, member: FieldSymbol | MethodSymbol): Substitution | null {
  const { owner } = member;
  if (has(member, 'static') || owner.typeParameters.length === 0) return new Map();
  const found = asSuper(site, owner) ?? owner.type;
  return isRaw(found) ? null : pairUp(owner.typeParameters, (capture(found) as ClassType).args);
}

export function typeIn(site: Type, member: FieldSymbol | MethodSymbol, declared: Type): Type {
  const map = substitutionIn(site, member);
  return map ? substitute(declared, map) : erasure(declared);
}

export function parametersIn(site: Type, method: MethodSymbol): Type[] {
  const map = substitutionIn(site, method);
  return method.parameters.map((parameter) => (map ? substitute(parameter, map) : erasure(parameter)));
}

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | null {
  for (const { members } of symbol.ancestors) if (members.fields.has(name)) return members.fields.get(name)!;
  return null;
}

export function findMemberClass(symbol: ClassSymbol, name: string): ClassSymbol | null {
  const declared = symbol.declaredClass(name);
  if (declared) return declared;
  for (const ancestor of symbol.ancestors) {
    const found = ancestor.declaredClass(name);
    if (found && !has(found, 'private')) return found;
  }
  return null;
}

/** Whether, in `symbol`, the two take the same parameters once type arguments are left out. */
export function sameSignature(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): boolean {
  if (a.parameters.length !== b.parameters.length) return false;
  const same = (left: Type[], right: Type[]): boolean =>
    left.every((type, index) => erasedName(type) === erasedName(right[index]));
  return same(a.parameters, b.parameters) || same(parametersIn(symbol.type, a), parametersIn(symbol.type, b));
}

/** A class's members never change, and the library's classes outlive a translation. */
function remembered<Key, Value>(find: (symbol: ClassSymbol, key: Key) => Value): typeof find {
  const known = new WeakMap<ClassSymbol, Map<Key, Value>>();
  return (symbol, key) => {
    const values = known.get(symbol) ?? known.set(symbol, new Map()).get(symbol)!;
    if (!values.has(key)) values.set(key, find(symbol, key));
    return values.get(key)!;
  };
}

/** The methods of this name in every supertype, overridden or not, the nearest class first. */
export const declaredInAncestors = remembered((symbol, name: string): MethodSymbol[] => {
  const found: MethodSymbol[] = [];
  for (const owner of symbol.ancestors.has(OBJECT.symbol) ? symbol.ancestors : [...symbol.ancestors, OBJECT.symbol]) {
    for (const method of owner.members.methods.get(name) ?? [])
      if (owner === symbol || has(method, 'nameOnly') || !(has(method, 'static') && has(owner, 'interface')))
        found.push(method);
  }
  return found;
});

function hides(a: MethodSymbol, b: MethodSymbol): boolean {
  if (b.owner === OBJECT.symbol && !has(a.owner, 'interface')) return true;
  if (a.owner.ancestors.has(b.owner) || b.owner.ancestors.has(a.owner)) return a.owner.ancestors.has(b.owner);
  if (has(b, 'protected') !== has(a, 'protected')) return has(b, 'protected');
  return has(b, 'abstract') || !has(a.owner, 'interface');
}

/** The methods of this name that a class has, without those that are overridden. */
export const findMethods = remembered((symbol, name: string): MethodSymbol[] => {
  const kept: MethodSymbol[] = [];
  for (const method of declaredInAncestors(symbol, name)) {
    // A class that has only the name of a method has implemented what it inherits of that name.
    if (has(method, 'abstract') && kept.some((other) => has(other, 'nameOnly') && !has(other.owner, 'interface')))
      continue;
    const rival = kept.findIndex((other) => other.owner !== method.owner && sameSignature(symbol, other, method));
    if (rival < 0) kept.push(method);
    else if (!hides(kept[rival], method) && hides(method, kept[rival])) kept[rival] = method;
  }
  return kept;
});

const overriddenIn = remembered((symbol, method: MethodSymbol): MethodSymbol[] =>
  declaredInAncestors(symbol, method.name).filter(
    (other) => other.owner !== method.owner && !has(other, 'private') && sameSignature(symbol, method, other),
  ),
);

/** The methods of its supertypes that a method overrides in `symbol`. */
export function overriddenBy(method: MethodSymbol, symbol = method.owner): MethodSymbol[] {
  return method.name === 'new' ? [] : overriddenIn(symbol, method);
}

const abstracts = new WeakMap<ClassSymbol, MethodSymbol[]>();

/** What a class leaves for its subclasses to implement. */
export function abstractMethods(symbol: ClassSymbol): MethodSymbol[] {
  if (!abstracts.has(symbol)) {
    const declared = [...symbol.ancestors].flatMap(({ members }) => [...members.methods.values()].flat());
    const names = new Set(declared.filter((method) => has(method, 'abstract')).map(({ name }) => name));
    const isOfObject = (method: MethodSymbol): boolean =>
      has(method.owner, 'interface') &&
      overriddenBy(method).some((other) => other.owner === OBJECT.symbol && has(other, 'public'));
    abstracts.set(
      symbol,
      [...names]
        .flatMap((name) => findMethods(symbol, name))
        .filter((method) => has(method, 'abstract') && !isOfObject(method)),
    );
  }
  return abstracts.get(symbol)!;
}

/** The one method that a lambda of this interface stands for; null if it is no functional interface. */
export function functionalMethod(symbol: ClassSymbol): MethodSymbol | null {
  if (!has(symbol, 'interface')) return null;
  const all = abstractMethods(symbol);
  const needed = all.length > 1 ? all.filter(({ modifiers }) => !(modifiers & VERSIONED)) : all;
  return needed.length === 1 ? needed[0] : null;
}

/** `Comparator<? super T>` as the `Comparator<T>` that a lambda implements. */
export function withoutWildcards({ symbol, args }: ClassType): ClassType {
  return classType(
    symbol,
    args.map((arg, index) =>
      arg.kind === 'wildcard' ? (arg.upper ?? arg.lower ?? erasure(symbol.typeParameters[index])) : arg,
    ),
  );
}
