import { checkText } from '../../../messages/en/java/compiler';
import { resolveArgument } from '../declare/resolve-type';
import type { Scope } from '../declare/scope';
import type { Expression, ExpressionOf, Span } from '../syntax/tree';
import { boxed, isConvertible, unboxed } from '../types/conversions';
import { capture, erasure } from '../types/hierarchy';
import { langType, OBJECT } from '../types/library';
import { classesOf, findMethods } from '../types/members';
import { isSameType, unknownIn } from '../types/subtyping';
import { has, methodText, type FieldSymbol, type MethodSymbol } from '../types/symbols';
import { ERROR, follow, settled, typeText, unsolvedIn, type Type } from '../types/types';
import { mismatch, placeOf, standalone, type Argument } from './argument';
import { prepare } from './expressions';
import { checkTarget } from './names';
import { abandon, apply, choose, reportNoFit, type Applied, type Candidate } from './overloads';

export function isAccessible(member: FieldSymbol | MethodSymbol, scope: Scope): boolean {
  if (has(member, 'private')) return member.owner.outermost === scope.owner.outermost;
  if (!has(member, 'protected') || member.owner.isOwn) return true;
  return (
    [...scope.levels()].some(({ scope: level }) => level.roles.classBody?.ancestors.has(member.owner)) ||
    member.name === 'new'
  );
}

function resultFits(result: Type, target: Type, loose: boolean): boolean {
  const [from, to] = [follow(result), follow(target)];
  if (from.kind !== 'inference' || to.kind !== 'primitive') return isConvertible(from, to, loose);
  const box = [...from.equal, ...from.lower, ...from.upper].find((bound) => unboxed(bound));
  return loose && (box ? isConvertible(box, to, true) : isSameType(from, boxed(to)));
}

/** A call or `new`. While its result has unsolved type arguments, they wait for its target. */
export function resultOf(node: Expression, { result, inference }: Applied, scope: Scope): Argument {
  if (unsolvedIn(result).length === 0) {
    inference.complete();
    return standalone(node, capture(settled(result)), scope);
  }
  const captured = capture(result);
  inference.afterwards.unshift(() => (node.type = capture(settled(result))));
  return {
    node,
    type: null,
    fits: (target, loose) => resultFits(captured, target, loose),
    bind(target, outer) {
      const text = settled(result);
      if (!resultFits(captured, target, true)) mismatch(placeOf(node), text, follow(target), scope);
      outer.absorb(inference);
    },
    alone() {
      inference.complete();
      return node.type!;
    },
    describe: () => typeText(result),
  };
}

export function candidatesIn(site: Type, name: string): Candidate[] {
  const methods = new Set(classesOf(site).flatMap((symbol) => findMethods(symbol, name)));
  return name === 'new' ? [] : [...methods].map((method) => ({ method, site }));
}

interface Lookup {
  candidates: Candidate[];
  /** Whether there is no object to call them on. */
  isStatic: boolean;
  site: Type;
}

function lookUpUnqualified(node: ExpressionOf<'call'>, scope: Scope): Lookup {
  let site: Type = scope.owner.type;
  for (const { scope: level, isStatic } of scope.levels()) {
    const owner = level.roles.classBody;
    if (!owner) continue;
    const candidates = candidatesIn(owner.type, node.name).filter(
      ({ method }) => method.owner === owner || !has(method, 'private'),
    );
    if (owner.unknownAncestor) site = owner.type;
    if (candidates.length === 0) continue;
    node.owner = owner;
    return { candidates, isStatic, site: owner.type };
  }
  const sources = scope.file.staticSources(node.name);
  const candidates = sources
    .flatMap((source) => candidatesIn(source, node.name))
    .filter(({ method }) => has(method, 'static'));
  return {
    candidates,
    isStatic: true,
    site: (candidates.length === 0 && sources.find(({ kind }) => kind === 'unknown')) || site,
  };
}

export function noteCall(place: Span, end: number, { method, site }: Candidate, scope: Scope): void {
  const { compilation } = scope;
  compilation.noteUse(place, end, method, site);
  const holder = classesOf(site).find(({ ancestors }) => ancestors.has(method.owner)) ?? method.owner;
  const isBuiltIn = /^(equals|hashCode|toString|getClass|compareTo|clone)$/.test(method.name) && !has(method, 'static');
  if (!method.owner.isOwn && !isBuiltIn && !compilation.bindings.mayRun(method, holder))
    compilation.warnNotSimulated(place, fullText(method));
}

/** `String.format(String, Object[])` */
export function fullText(method: MethodSymbol): string {
  if (has(method, 'nameOnly')) return `${method.owner.simpleName}.${method.name}()`;
  return `${method.name === 'new' ? 'new ' : `${method.owner.simpleName}.`}${methodText(method, method.parameters.map(erasure))}`;
}

function declaredResult({ name, owner, returns }: MethodSymbol, site: Type): Type {
  if (owner !== OBJECT.symbol) return returns;
  if (name === 'getClass') return langType('Class', { kind: 'wildcard', upper: erasure(site), lower: null });
  return name === 'clone' && site.kind === 'array' ? site : returns;
}

export function prepareCall(node: ExpressionOf<'call'>, scope: Scope): Argument {
  // As in javac, arguments come first. That decides the numbers of anonymous classes.
  const args = node.args.map((arg) => prepare(arg, scope));
  const typeArgs = node.typeArgs.map((each) => resolveArgument(each, scope));
  const target = node.target && checkTarget(node.target, scope);
  const { candidates, isStatic, site } = target
    ? { ...target, site: target.type, candidates: candidatesIn(target.type, node.name) }
    : lookUpUnqualified(node, scope);
  const nameEnd = scope.compilation.code.lastIndexOf(node.name, node.open) + node.name.length;
  const reachable = candidates.filter(({ method }) => site.kind === 'array' || isAccessible(method, scope));
  const choice = choose(reachable, args, typeArgs);
  if (!choice) {
    const unknown = unknownIn(site);
    if (candidates.length === 0)
      scope.compilation.unresolved.push({
        start: nameEnd - node.name.length,
        end: nameEnd,
        name: node.name,
        scope,
        receiver: target,
      });
    if (!unknown && reachable.length > 0) reportNoFit(node, reachable, args, scope);
    else abandon(args);
    if (unknown || reachable.length > 0) return standalone(node, unknown ?? ERROR, scope);
    const message =
      candidates.length > 0
        ? checkText.isPrivate(node.name, candidates[0].method.owner.simpleName)
        : checkText.unknownMethod(node.name, typeText(site));
    return standalone(
      node,
      scope.error(node, site.kind === 'primitive' ? checkText.onPrimitive(site.name) : message),
      scope,
    );
  }
  const { method } = choice;
  noteCall(node, nameEnd, choice, scope);
  if (!method.owner.isOwn) scope.compilation.strings.noteLibraryCall(node);
  if (!has(method, 'static')) {
    if (isStatic) scope.error(node, checkText.staticContext(methodText(method)));
    else if (!node.target) scope.useThis(node.owner!);
    else if (node.target.kind === 'super' && has(method, 'abstract'))
      scope.error(node, checkText.abstractCall(methodText(method)));
  }
  const applied = apply(node, choice, args, typeArgs, declaredResult(method, site), scope);
  node.invocation = applied.invocation;
  // An array's clone() throws nothing.
  if (site.kind === 'array') applied.inference.afterwards.push(() => (applied.invocation.thrown = []));
  return resultOf(node, applied, scope);
}
