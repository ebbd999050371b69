import { checkText, declareText } from '../../../messages/en/java/compiler';
import { findType } from '../declare/resolve-type';
import type { Scope } from '../declare/scope';
import type { SourceClass } from '../declare/source-class';
import type { Constant, Declaration, Expression } from '../syntax/tree';
import { has, type FieldSymbol, type MethodSymbol } from '../types/symbols';
import { ERROR, isString, typeText, VOID } from '../types/types';
import { convertConstant } from './constants';
import { checkAs, typeOf } from './expressions';
import { declareVariable } from './names';
import { checkImplemented, checkOverrides } from './overrides';
import { checkStatement } from './statements';

/** A constant may be needed before its class is checked, and is checked only once. */
const checkedFields = new WeakSet<FieldSymbol>();

function checkField(field: FieldSymbol): void {
  const { value, at } = field.declaration!;
  if (!value || checkedFields.has(field)) return;
  checkedFields.add(field);
  checkAs(
    value,
    field.type,
    (field.owner as SourceClass).scope.child({ isStatic: has(field, 'static'), fieldAt: at, initializes: true }),
  );
}

export function constantOfField(field: FieldSymbol): Constant | undefined {
  if (!has(field, 'final') || (field.type.kind !== 'primitive' && !isString(field.type))) return undefined;
  checkField(field);
  return convertConstant(field.declaration!.value?.constant, field.type);
}

/** JSON libraries read their annotations when the job runs. The values of others are of no use. */
export function isReadAtRunTime(name: string): boolean {
  return /^(Json|JSON|Serialized|Expose|TypeInfo|Since|Until)/.test(name);
}

/** Those that need no import, and those whose import a tutorial may leave out. */
const USUAL_ANNOTATIONS =
  /^(Override|Deprecated|SuppressWarnings|SafeVarargs|FunctionalInterface|Serial|Nullable|Non[nN]ull|Data|Value|[GS]etter|ToString|EqualsAndHashCode|Builder|Accessors|(No|All|Required)ArgsConstructor|Slf4j|Log4j2?|SneakyThrows|Json\w+|JSONField|SerializedName)$/;

function checkAnnotations({ annotations }: Declaration, scope: Scope): void {
  const check = (value: Expression): void =>
    value.kind === 'array' ? value.items!.forEach(check) : void typeOf(value, scope.child({ isStatic: true }));
  for (const annotation of annotations) {
    const [name] = annotation.name.split('.');
    const isKnown =
      annotation.isQualified ||
      USUAL_ANNOTATIONS.test(name) ||
      findType(name, scope, annotation) ||
      scope.file.guessClass(name);
    if (!isKnown) scope.error(annotation, declareText.unknownClass(name));
    if (isReadAtRunTime(name)) annotation.values.forEach(check);
  }
}

function checkMethod(method: MethodSymbol, around: Scope, owner: SourceClass): void {
  const node = method.declaration!;
  const { returns } = method;
  checkOverrides(method, owner);
  for (const each of [node, ...node.parameters]) checkAnnotations(each, around);
  if (!node.body) return has(node, 'abstract') ? undefined : void around.error(node, declareText.needsBody);
  if (has(node, 'abstract')) around.error(node, declareText.abstractWithBody);
  const scope = around.child({
    initializes: method.name === 'new',
    onReturn({ value, ...place }, where) {
      if (value && returns === VOID) where.error(value, checkText.returnsValue);
      if (value) checkAs(value, returns === VOID ? ERROR : returns, where);
      else if (returns !== VOID) where.error(place, checkText.returnsNothing(typeText(returns)));
    },
  });
  node.parameters.forEach((parameter, index) => declareVariable(parameter, method.parameters[index], scope));
  checkStatement(node.body, scope);
}

export function checkClass(owner: SourceClass): void {
  const { node, scope, members } = owner;
  for (const variable of owner.typeParameters) void variable.bounds;
  checkImplemented(owner);
  checkAnnotations(node, scope);
  for (const initializer of node.initializers) {
    if (initializer.kind === 'block')
      checkStatement(initializer.block, scope.child({ isStatic: initializer.isStatic, initializes: true }));
    else {
      checkAnnotations(initializer.field, scope);
      checkField(members.fields.get(initializer.field.name)!);
    }
  }
  for (const { symbol, scope: around } of owner.methods) checkMethod(symbol, around, owner);
  for (const member of owner.memberClasses.values()) checkClass(member);
}
