import { Modifier } from '../../core/generic-types';
import { isReadAtRunTime } from '../check/classes';
import type { Variable } from '../declare/scope';
import type { SourceClass } from '../declare/source-class';
import type { Declaration, Expression } from '../syntax/tree';
import { erasure } from '../types/hierarchy';
import { OBJECT } from '../types/library';
import { has, type MethodSymbol } from '../types/symbols';
import { follow, type Type } from '../types/types';
import { emitAs } from './conversions';
import { Frame, quote, variableName, type Script } from './script';

// What a class tells about itself at run time. core/support.ts reads these lists.

function signatureText(original: Type): string {
  const type = follow(original);
  switch (type.kind) {
    case 'class':
      return type.symbol.name + (type.args.length > 0 ? `<${type.args.map(signatureText).join()}>` : '');
    case 'array':
      return `${signatureText(type.element)}[]`;
    case 'wildcard':
      return type.upper ? `+${signatureText(type.upper)}` : type.lower ? `-${signatureText(type.lower)}` : '?';
    case 'variable':
      return type.wildcard ? signatureText(erasure(type)) : `'${type.name}`;
    case 'primitive':
      return type.name;
    case 'unknown':
      return type.name ?? 'java.lang.Object';
    default:
      return signatureText(erasure(type));
  }
}

export const signatureOf = (type: Type): string => quote(signatureText(type));

export function capturedFields(variables: Variable[], outer: [property: string, type: Type] | null): string[] {
  const field = (name: string, property: string, type: Type): string =>
    `[${quote(name)}, ${quote(property)}, ${Modifier.synthetic | Modifier.final}, ${signatureOf(erasure(type))}, []]`;
  return [
    ...(outer ? [field('this$0', ...outer)] : []),
    ...variables.map((each) => field(`val$${each.name}`, variableName(each), each.type)),
  ];
}

interface ClassFacts {
  name: string;
  simpleName: string;
  header: string;
  line: number;
  /** The first name is the one that the class body has. */
  methods: { names: string[]; line: number; isStatic: boolean }[];
  members: string;
}

export function declaration(
  implementation: string,
  { name, simpleName, header, line, methods, members }: ClassFacts,
): string {
  const table = methods.map(({ names, line, isStatic }) => `[${line}, ${isStatic}, ${names.map(quote).join()}]`);
  return `\x000\0$.declare(${implementation}, ${quote(name)}, ${quote(simpleName)}, ${header}, ${line}, [${table.join()}], () => ${members});`;
}

function annotationsOf({ annotations }: Declaration, frame: Frame): string {
  const value = (node: Expression): string =>
    node.kind === 'array' ? `[${node.items!.map(value).join()}]` : emitAs(node, OBJECT, frame);
  const described = annotations.map(({ name, values }) => {
    const pairs = isReadAtRunTime(name) ? [...values].map(([key, node]) => `[${quote(key)}, ${value(node)}]`) : [];
    return `[${quote(name)}, [${pairs.join()}]]`;
  });
  return `[${described.join()}]`;
}

export function describeClass(symbol: SourceClass, script: Script): string {
  const { names, compilation } = script;
  const frame = new Frame(script, symbol);
  const lineOf = (node: Declaration): number => compilation.report.lineAt(node.at);
  const fields = [...symbol.members.fields.values()].map(
    (field) =>
      `[${quote(field.name)}, ${quote(names.field(field))}, ${field.modifiers}, ${signatureOf(field.type)}, ${annotationsOf(field.declaration!, frame)}]`,
  );
  const outer: [string, Type] | null =
    symbol.hasOuter && symbol.closure.usesOuter ? [`outer${symbol.id}`, symbol.outer!.type] : null;
  const describe = (method: MethodSymbol): string => {
    const node = method.declaration!;
    const parameters = node.parameters.map(
      (each, index) => `[${quote(each.name)}, ${signatureOf(method.parameters[index])}, ${annotationsOf(each, frame)}]`,
    );
    return `[${quote(method.name)}, ${quote(names.method(method))}, ${method.modifiers}, ${signatureOf(method.returns)}, ${annotationsOf(node, frame)}, [${parameters.join()}]]`;
  };
  const all = symbol.methods.map((each) => each.symbol);
  const lists = [
    [...fields, ...capturedFields([...symbol.closure.captures], outer)],
    all.filter(({ name }) => name !== 'new').map(describe),
    symbol.constructors.map(describe),
  ];
  const superclass = symbol.superclass ? signatureOf(symbol.superclass) : 'null';
  return declaration(script.implementation(symbol), {
    name: symbol.name,
    simpleName: symbol.simpleName,
    header: `[${symbol.modifiers}, [${symbol.typeParameters.map(({ name }) => quote(name)).join()}], ${superclass}, [${symbol.interfaces.map(signatureOf).join()}]]`,
    line: lineOf(symbol.node),
    methods: all
      .filter((method) => method.declaration!.body)
      .map((method) => ({
        names: names.all(method),
        line: lineOf(method.declaration!),
        isStatic: has(method, 'static') || method.name === 'new',
      })),
    members: `[${lists.map((list) => `[${list.join()}]`).join()}, ${annotationsOf(symbol.node, frame)}]`,
  });
}
