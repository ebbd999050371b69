import { addMembers, emptyClass } from '../syntax/declarations';
import type { ClassNode, Span, TypeNode, VariableNode } from '../syntax/tree';
import type { Scope } from './scope';

/** A type as source text. */
export function sourceOf(node: TypeNode): string {
  if (node.kind === 'primitive') return node.name;
  if (node.kind === 'array') return `${sourceOf(node.element)}[]`;
  if (node.kind === 'wildcard')
    return node.upper ? `? extends ${sourceOf(node.upper)}` : node.lower ? `? super ${sourceOf(node.lower)}` : '?';
  return (
    (node.outer ? `${sourceOf(node.outer)}.` : '') +
    node.name +
    (node.args ? `<${node.args.map(sourceOf).join()}>` : '')
  );
}

export const parameterList = (fields: VariableNode[]): string =>
  fields.map(({ node, name }) => `${sourceOf(node!)} ${name}`).join();
export const assignments = (fields: VariableNode[]): string =>
  fields.map(({ name }) => `this.${name} = ${name};`).join('');

export function declares({ methods }: ClassNode, name: string, parameterCount: number): boolean {
  return methods.some((method) => method.name === name && method.parameters.length === parameterCount);
}

/** Parses members that are written for a class. They all have the place of `cause`. */
export function parseMembers(owner: ClassNode, source: string, cause: Span, scope: Scope): ClassNode {
  const root = scope.compilation.parser.parse(`class ${owner.name} { ${source} }`, { pinnedAt: cause.at });
  const [refusal] = root.source.refusals;
  if (refusal) scope.error(cause, refusal.message);
  return refusal ? emptyClass(owner) : addMembers(emptyClass(owner), root.parts[0].field('body'));
}
