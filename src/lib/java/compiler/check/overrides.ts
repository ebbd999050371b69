import { declareText } from '../../../messages/en/java/compiler';
import type { SourceClass } from '../declare/source-class';
import { erasure } from '../types/hierarchy';
import { langType, OBJECT } from '../types/library';
import { abstractMethods, declaredInAncestors, overriddenBy, parametersIn, typeIn, VERSIONED } from '../types/members';
import { isSameType, isSubtype, isUncheckedSubtype } from '../types/subtyping';
import { has, methodText, type MethodSymbol } from '../types/symbols';
import { pairUp, partsOf, substitute, typeText, type Type } from '../types/types';

const openness = (method: MethodSymbol): number =>
  has(method, 'public') ? 3 : has(method, 'protected') ? 2 : has(method, 'private') ? 0 : 1;

export function isChecked(type: Type): boolean {
  return !isSubtype(type, langType('RuntimeException')) && !isSubtype(type, langType('Error'));
}

function compare(method: MethodSymbol, other: MethodSymbol, owner: SourceClass): void {
  const node = method.declaration!;
  const text = methodText(method);
  const renamed = pairUp(other.typeParameters, method.typeParameters);
  const seen = (type: Type): Type => substitute(typeIn(owner.type, other, type), renamed);
  const inherited = other.parameters.map(seen);
  const hasArguments = (type: Type): boolean =>
    partsOf(type).some((part) => part.kind === 'class' && part.args.length > part.symbol.outerParameterCount);
  const clashes = method.parameters.some(
    (type, index) => hasArguments(type) && hasArguments(inherited[index]) && !isSameType(type, inherited[index]),
  );
  const returns = seen(other.returns);
  const returnFits =
    method.returns.kind === 'primitive' || returns.kind === 'primitive'
      ? method.returns === returns || returns.kind === 'unknown'
      : isUncheckedSubtype(method.returns, other.typeParameters.length > 0 ? erasure(returns) : returns);
  const extra = method.thrown.findIndex(
    (type) => isChecked(type) && !other.thrown.some((allowed) => isSubtype(type, erasure(seen(allowed)))),
  );
  const fail = (message: string): void => void owner.scope.error(node, message);
  // javac first says that the class is then left with an abstract method.
  const failToImplement = (message: string): void => {
    if (has(other, 'abstract') && !has(owner, 'abstract')) owner.scope.error(owner.node, message);
    fail(message);
  };
  if (clashes) failToImplement(declareText.nameClash(text, methodText(other, inherited)));
  else if (has(other, 'final') || has(method, 'static') !== has(other, 'static'))
    fail(declareText.overrideForbidden(text));
  else if (openness(method) < openness(other)) fail(declareText.overrideAccess(text));
  else if (!returnFits) failToImplement(declareText.overrideReturns(text, typeText(returns)));
  else if (extra >= 0 && !has(other, 'ancient')) fail(declareText.overrideThrows(text, typeText(method.thrown[extra])));
}

export function checkOverrides(method: MethodSymbol, owner: SourceClass): void {
  const node = method.declaration!;
  const isHidden = (other: MethodSymbol): boolean =>
    other.owner === OBJECT.symbol && has(other, 'protected') && has(owner, 'interface');
  const overridden = overriddenBy(method).filter((other) => !isHidden(other));
  const marked = node.annotations.find(({ name }) => name === 'Override');
  const isUnsure =
    owner.unknownAncestor ||
    declaredInAncestors(owner, method.name).some((other) => has(other, 'nameOnly')) ||
    method.parameters.some((type) => erasure(type).kind === 'unknown') ||
    has(owner, 'record');
  if (marked && overridden.length === 0 && !isUnsure)
    owner.scope.error(marked, declareText.overridesNothing(methodText(method)));
  // Signatures of several versions of Flink need not agree with each other, so only the nearest is compared.
  const [nearest] = overridden;
  for (const other of overridden) if (other === nearest || other.owner.isOwn) compare(method, other, owner);
  if (nearest && !nearest.owner.isOwn)
    owner.scope.compilation.noteVersion(
      { ...node, start: node.at, end: node.at + node.name.length },
      node.name,
      nearest.modifiers,
    );
}

export function checkImplemented(owner: SourceClass): void {
  if (owner.unknownAncestor || has(owner, 'abstract')) return;
  const isUnsure = ({ name }: MethodSymbol): boolean =>
    (owner.members.methods.get(name) ?? []).some(({ parameters }) =>
      parameters.some((type) => erasure(type).kind === 'unknown'),
    );
  const hasBodies =
    has(owner, 'enum') &&
    owner.node.initializers.some(
      (each) => each.kind === 'field' && each.field.value?.kind === 'new' && each.field.value.body,
    );
  const missing = hasBodies
    ? undefined
    : abstractMethods(owner).find((method) => !(method.modifiers & VERSIONED) && !isUnsure(method));
  if (!missing) return;
  const text = methodText(missing, parametersIn(owner.type, missing));
  owner.scope.error(
    owner.node,
    declareText.notImplemented(owner.simpleName || typeText(owner.type), text, missing.owner.simpleName),
  );
}
