import { libraryText } from '../../../messages/en/java/compiler';
import { fullText } from '../check/calls';
import type { Expression, ExpressionOf, Invocation } from '../syntax/tree';
import { erasure, upperBounds } from '../types/hierarchy';
import { langType, OBJECT, STRING } from '../types/library';
import { classesOf, overriddenBy } from '../types/members';
import { has, type ClassSymbol, type MethodSymbol } from '../types/symbols';
import { emitAs } from './conversions';
import { emit, hasValue, refuse, refuseUnknown } from './expressions';
import { initialized } from './places';
import { quote, type Frame } from './script';

type Call = ExpressionOf<'call'>;

/** Their objects are JavaScript's own strings and booleans, which have none of Java's methods. */
const VALUE_CLASSES = [STRING.symbol, langType('Boolean').symbol];
const OBJECT_METHODS = new Map(
  Object.entries({ equals: 'callEquals', hashCode: 'hashCode', toString: 'toText', getClass: 'classOf' }),
);

/** Stands for every method of the library that can wait, among the names that a method calls. */
export const LIBRARY_WAITS = 'the library';

export function emitArguments(args: Expression[], { method, spread }: Invocation, frame: Frame): string[] {
  const fixed = spread ? method.parameters.length - 1 : args.length;
  const values = args.map((arg, index) =>
    emitAs(arg, index < fixed ? erasure(method.parameters[index]) : erasure(spread!), frame),
  );
  return spread
    ? [...values.slice(0, fixed), `$.arrayOf(${frame.script.classObject(spread)}, [${values.slice(fixed).join()}])`]
    : values;
}

/** Notes the call, and says whether this is a twin that must call the method's twin. */
function waits(names: string[], method: MethodSymbol, frame: Frame): boolean {
  const inLibrary =
    !method.owner.isOwn && names.some((name) => frame.script.compilation.bindings.mayWait(method, name));
  const called = inLibrary ? [LIBRARY_WAITS] : names;
  for (const name of called) frame.calls.add(name);
  return called.some((name) => frame.blocking?.has(name));
}

function direct(node: Call, holder: string, name: string, args: string[], frame: Frame): string {
  const mark = frame.script.mark(node);
  if (waits([name], node.invocation!.method, frame))
    return `(yield* ${mark}$.callBlocking(${holder}, ${quote(name)}, [${args.join()}]))`;
  return `${holder}${mark}.${name}(${args.join()})`;
}

function emitStatic(node: Call, method: MethodSymbol, args: string[], frame: Frame): string {
  const { names, compilation } = frame.script;
  const name = method.owner.isOwn ? names.method(method) : compilation.bindings.ofStatic(method);
  if (!name) return refuse(node, libraryText.notSimulated(fullText(method)), node.target ? [node.target] : [], frame);
  const holder = method.declaration ? frame.script.implementation(method.owner) : initialized(method.owner, frame);
  const call = direct(node, holder, name, args, frame);
  const { target } = node;
  return target && hasValue(target) ? `(${emit(target, frame)}, ${call})` : call;
}

/** The first of `names` that the object has. `holder` is where to look, and `self` becomes `this`. */
function dynamic(
  node: Call,
  holder: string,
  self: string,
  { names, isSure }: { names: string[]; isSure: boolean },
  args: string[],
  frame: Frame,
): string {
  const { method } = node.invocation!;
  const mark = frame.script.mark(node);
  const missing = `$.refuse(${quote(libraryText.notSimulated(fullText(method)))})`;
  const isSimple = /^[\w.]+$/.test(holder);
  const found = isSimple ? holder : frame.temporary();
  const setup = isSimple ? '' : `${found} = ${holder}, `;
  if (waits(names, method, frame)) {
    const name = names.reduceRight((rest, each) => `${found}.${each} ? ${quote(each)} : ${rest}`, missing);
    return `(${setup}yield* ${mark}$.callBlocking(${found}, ${name}, [${args.join()}], ${self || found}))`;
  }
  const choices = [...names.map((name) => `${found}.${name}`), ...(isSure ? [] : [missing])].join(' ?? ');
  return `(${setup}${mark}(${choices}).call(${[self || found, ...args].join()}))`;
}

function bindingOf(method: MethodSymbol, site: ClassSymbol, { script }: Frame): { names: string[]; isSure: boolean } {
  return method.owner.isOwn
    ? { names: [script.names.method(method)], isSure: true }
    : script.compilation.bindings.ofInstance(method, site, script.names.overridden);
}

function emitSuperCall(
  node: Call,
  method: MethodSymbol,
  site: ClassSymbol,
  self: string,
  args: string[],
  frame: Frame,
): string {
  const { script } = frame;
  const holder = [...site.ancestors].find((symbol) => script.compilation.bindings.isSimulated(symbol)) ?? OBJECT.symbol;
  const prototype = `${script.implementation(holder)}.prototype`;
  if (method.owner === OBJECT.symbol)
    return `${script.mark(node)}$.objectMethods.${method.name}(${[self, ...args].join()})`;
  return dynamic(node, prototype, self, bindingOf(method, site, frame), args, frame);
}

function emitInstanceCall(node: Call, { method, site }: Invocation, args: string[], frame: Frame): string {
  const { script } = frame;
  const { target } = node;
  const mark = script.mark(node);
  const symbol = classesOf(site).find(({ ancestors }) => ancestors.has(method.owner)) ?? method.owner;
  const receiver = target
    ? emitAs(target, method.owner === OBJECT.symbol ? OBJECT : target.type!, frame)
    : frame.thisOf(node.owner!);
  const ofObject = [method, ...overriddenBy(method)].some(({ owner }) => owner === OBJECT.symbol);
  if (target?.kind === 'super') return emitSuperCall(node, method, symbol, receiver, args, frame);
  if (ofObject && !method.owner.isOwn) {
    if (OBJECT_METHODS.has(method.name))
      return `${mark}$.${OBJECT_METHODS.get(method.name)}(${[`$.nonNull(${receiver})`, ...args].join()})`;
    if (upperBounds(site)[0].kind === 'array') return `${mark}$.cloneArray(${receiver})`;
    if (method.owner === OBJECT.symbol && method.name === 'clone') return `${mark}$.callClone(${receiver})`;
  }
  if (method.name === 'compareTo' && [...VALUE_CLASSES, langType('Comparable').symbol].includes(method.owner))
    return `${mark}$.compare(${receiver}, ${args[0]})`;
  const binding = bindingOf(method, symbol, frame);
  if (VALUE_CLASSES.includes(symbol))
    return dynamic(
      node,
      `${script.implementation(symbol)}.prototype`,
      `${mark}$.nonNull(${receiver})`,
      binding,
      args,
      frame,
    );
  if (VALUE_CLASSES.some(({ ancestors }) => ancestors.has(symbol))) {
    const value = frame.temporary();
    return dynamic(node, `$.methodsOf(${value} = ${receiver})`, value, binding, args, frame);
  }
  if (binding.isSure && binding.names.length === 1) return direct(node, receiver, binding.names[0], args, frame);
  // The receiver is held apart, since an argument may assign the variable that it came from.
  return dynamic(node, `(${receiver})`, '', binding, args, frame);
}

export function emitCall(node: Call, frame: Frame): string {
  const { invocation, target } = node;
  if (!invocation) return refuseUnknown(node, node.type!, target ? [target] : [], frame);
  const args = emitArguments(node.args, invocation, frame);
  return has(invocation.method, 'static')
    ? emitStatic(node, invocation.method, args, frame)
    : emitInstanceCall(node, invocation, args, frame);
}
