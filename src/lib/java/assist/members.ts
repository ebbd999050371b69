import { isAccessible } from '../compiler/check/calls';
import type { Scope } from '../compiler/declare/scope';
import { upperBounds } from '../compiler/types/hierarchy';
import { OBJECT } from '../compiler/types/library';
import { classesOf, findField, findMethods, parametersIn, typeIn } from '../compiler/types/members';
import { has, type ClassSymbol, type MethodSymbol } from '../compiler/types/symbols';
import { typeText, type Type } from '../compiler/types/types';
import { documentationOf, isOld, parametersText, type Member } from './describe';
import type { Completion } from './types';

/** Every object has these, though the library lists them for no class. */
const BUILT_IN = ['equals', 'hashCode', 'toString', 'getClass', 'compareTo'];

function membersOf(symbol: ClassSymbol): Member[] {
  const all = [...symbol.ancestors, OBJECT.symbol].map(({ members }) => members);
  const fields = new Set(all.flatMap((each) => [...each.fields.keys()]));
  const methods = new Set(all.flatMap((each) => [...each.methods.keys()]));
  methods.delete('new');
  return [
    ...[...fields].map((name) => findField(symbol, name)!),
    ...[...methods].flatMap((name) => findMethods(symbol, name)),
  ];
}

function isOffered(member: Member, holder: ClassSymbol, scope: Scope): boolean {
  const { bindings } = scope.compilation;
  if (!isAccessible(member, scope) || has(member, 'ancient')) return false;
  if (member.owner.isOwn || BUILT_IN.includes(member.name)) return true;
  return member.kind === 'field'
    ? bindings.hasField(member)
    : member.owner !== OBJECT.symbol && bindings.mayRun(member, holder);
}

function completionFor(member: Member, site: Type, scope: Scope): Completion {
  const common = {
    name: member.name,
    rank: isOld(member) ? 4 : member.owner === OBJECT.symbol ? 3 : 1,
    isOld: isOld(member),
    documentation: documentationOf(member, scope.compilation.code, site),
  };
  if (member.kind === 'field')
    return { ...common, kind: 'field', text: member.name, detail: typeText(typeIn(site, member, member.type)) };
  return {
    ...common,
    kind: 'method',
    parameters: parametersText(member, site),
    detail: typeText(typeIn(site, member, member.returns)),
    ...(member.parameters.length > 0 ? { text: `${member.name}(`, after: ')' } : { text: `${member.name}()` }),
  };
}

/** The fields and methods of a type that `keep` wants, less those that cannot be reached or are not simulated. */
export function memberCompletions(site: Type, scope: Scope, keep: (member: Member) => boolean): Completion[] {
  const found = classesOf(site).flatMap((holder) =>
    membersOf(holder).filter((member) => keep(member) && isOffered(member, holder, scope)),
  );
  const items = [...new Set(found)].map((member) => completionFor(member, site, scope));
  const isArray = upperBounds(site)[0].kind === 'array';
  return isArray ? [{ kind: 'field', name: 'length', text: 'length', detail: 'int', rank: 0 }, ...items] : items;
}

/** Signatures hold no names, so a parameter is named after its type. */
function parameterNames(types: Type[]): string[] {
  const words = types.map((type) => {
    const isValue =
      type.kind !== 'class' || /^java\.lang\.(?!Iterable)/.test(type.symbol.name) || !type.symbol.simpleName;
    return isValue ? 'value' : type.symbol.simpleName.replace(/^./, (letter) => letter.toLowerCase());
  });
  return words.map((word, i) => (words.indexOf(word) === words.lastIndexOf(word) ? word : `${word}${i + 1}`));
}

function overrideFor(method: MethodSymbol, scope: Scope): Completion {
  const site = scope.owner.type;
  const types = parametersIn(site, method);
  const parameters = parameterNames(types).map((name, i) => `${typeText(types[i])} ${name}`);
  const thrown = method.thrown.length > 0 ? ` throws ${method.thrown.map(typeText).join(', ')}` : '';
  const head = `public ${typeText(typeIn(site, method, method.returns))} ${method.name}(${parameters.join(', ')})${thrown}`;
  const rank = isOld(method) ? 4 : has(method, 'abstract') ? 0 : 1;
  return {
    ...completionFor(method, site, scope),
    kind: 'override',
    rank,
    text: `@Override\n${head} {\n\t`,
    after: '\n}',
  };
}

/** The inherited methods that the class of this scope could still write for itself. */
export function overrideCompletions(scope: Scope): Completion[] {
  const isOpen = (member: Member): member is MethodSymbol =>
    member.kind === 'method' &&
    member.owner !== scope.owner &&
    member.typeParameters.length === 0 &&
    !(['static', 'final', 'private', 'ancient'] as const).some((word) => has(member, word)) &&
    (member.owner !== OBJECT.symbol || BUILT_IN.includes(member.name));
  return membersOf(scope.owner)
    .filter(isOpen)
    .map((method) => overrideFor(method, scope));
}
