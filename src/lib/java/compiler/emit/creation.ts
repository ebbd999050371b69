import { libraryText } from '../../../messages/en/java/compiler';
import { fullText } from '../check/calls';
import type { SourceClass } from '../declare/source-class';
import type { ExpressionOf } from '../syntax/tree';
import { OBJECT } from '../types/library';
import { has } from '../types/symbols';
import { emitArguments } from './calls';
import { emit, refuse, refuseUnknown } from './expressions';
import { initialized } from './places';
import { quote, variableName, type Frame } from './script';

// A Java constructor is a static function. Its first parameter, T, makes the bare object: the class of the whole object,
// or a wrapper that also fills in what that class captures. The topmost constructor calls `new T`.

type Creation = ExpressionOf<'new'> | ExpressionOf<'construct'>;

function withSurroundings(maker: string, symbol: SourceClass, outer: string | null, carriesVariables: boolean): string {
  const fields = carriesVariables ? [...symbol.closure.captures].map(variableName) : [];
  if (outer && symbol.closure.usesOuter) fields.push(`outer${symbol.id}: ${outer}`);
  return fields.length > 0 ? `$.capturing(${maker}, {${fields.join()}})` : maker;
}

/** Runs the chosen constructor. `maker` is null if the object is of that constructor's own class. */
function runConstructor(node: Creation, maker: string | null, frame: Frame): string {
  const { script } = frame;
  const { method } = node.invocation!;
  const { owner } = method;
  const mark = script.mark(node);
  const args = emitArguments(node.args, node.invocation!, frame);
  if (owner.isOwn) {
    const type = script.implementation(owner);
    const outer = node.outer ? `$.nonNull(${emit(node.outer, frame)})` : node.owner ? frame.thisOf(node.owner) : null;
    const made = withSurroundings(maker ?? initialized(owner, frame), owner as SourceClass, outer, !maker);
    return `${type}${mark}.${script.names.method(method)}(${[made, ...args].join()})`;
  }
  const name = owner === OBJECT.symbol ? 'new' : script.compilation.bindings.ofConstructor(method);
  if (!name)
    return refuse(
      node,
      libraryText.notSimulated(
        script.compilation.bindings.isSimulated(owner) ? fullText(method) : owner.name.replaceAll('$', '.'),
      ),
      node.args,
      frame,
    );
  const type = script.implementation(owner);
  if (name === 'new') return `(${mark}new (${maker ?? type})(${args.join()}))`;
  return `${type}${mark}.${name}${maker ? `.call(${[maker, ...args].join()})` : `(${args.join()})`}`;
}

export const fieldsMethod = ({ id }: SourceClass): string => `fields$${id}`;

export function hasInstanceCode({ node }: SourceClass): boolean {
  return node.initializers.some((each) =>
    each.kind === 'block' ? !each.isStatic : !has(each.field, 'static') && each.field.value,
  );
}

const withFields = (code: string, symbol: SourceClass): string =>
  hasInstanceCode(symbol) ? `${code}.${fieldsMethod(symbol)}()` : code;

/** `constant` is the name and position of the enum constant that it makes. */
export function emitNew(node: ExpressionOf<'new'>, frame: Frame, constant?: [string, number]): string {
  const { anonymous, invocation } = node;
  if (!invocation && !anonymous) return refuseUnknown(node, node.type!, [], frame);
  const named = (maker: string): string =>
    constant ? `$.enumConstant(${maker}, ${quote(constant[0])}, ${constant[1]})` : maker;
  if (!anonymous) return runConstructor(node, constant ? named(frame.script.implementation(frame.owner)) : null, frame);
  if (!invocation) return refuseUnknown(node, anonymous.superclass!, [], frame);
  const maker = withSurroundings(
    named(initialized(anonymous, frame)),
    anonymous,
    anonymous.hasOuter ? 'self' : null,
    true,
  );
  return withFields(runConstructor(node, maker, frame), anonymous);
}

export function emitConstructorCall(node: ExpressionOf<'construct'>, frame: Frame): string {
  const { owner } = frame;
  if (!node.invocation && owner.superclass!.kind === 'unknown')
    return refuseUnknown(node, owner.superclass!, [], frame);
  const made = node.invocation ? runConstructor(node, 'T', frame) : 'new T()';
  return `self = ${node.isSuper ? withFields(made, owner) : made}`;
}
