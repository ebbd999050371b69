import { Modifier } from '../../core/generic-types';
import type { ClassNode } from '../syntax/tree';
import { has } from '../types/symbols';
import { assignments, declares, parameterList, parseMembers, sourceOf } from './generated';
import { addLombokMembers } from './lombok';
import type { Scope } from './scope';

function addRecordMembers(node: ClassNode, scope: Scope): void {
  const { name, components } = node;
  const modifiers = Modifier.private | Modifier.final;
  node.initializers.unshift(...components.map((field) => ({ kind: 'field' as const, field: { ...field, modifiers } })));
  const unless = (method: string, count: number, source: string): string =>
    declares(node, method, count) ? '' : source;
  const text = components.map((field) => `"${field.name}=" + this.${field.name}`).join(' + ", " + ') || '""';
  const same = components
    .map((field) => ` && java.util.Objects.equals(this.${field.name}, that.${field.name})`)
    .join('');
  const hash = components.map((field) => `hash = hash * 31 + java.util.Objects.hashCode(this.${field.name});`).join('');
  const source = [
    `public ${name}(${parameterList(components)}) { ${assignments(components)} }`,
    ...components.map((field) =>
      unless(field.name, 0, `public ${sourceOf(field.node!)} ${field.name}() { return this.${field.name}; }`),
    ),
    unless('toString', 0, `public java.lang.String toString() { return "${name}[" + ${text} + "]"; }`),
    unless(
      'equals',
      1,
      `public boolean equals(java.lang.Object other) { return other instanceof ${name} that${same}; }`,
    ),
    unless('hashCode', 0, `public int hashCode() { int hash = 0; ${hash} return hash; }`),
  ];
  const [canonical, ...methods] = parseMembers(node, source.join(''), node, scope).methods;
  if (!canonical) return;
  canonical.parameters.forEach((parameter, index) => {
    parameter.modifiers = components[index].modifiers;
    parameter.annotations = components[index].annotations;
  });
  const typesOf = ({ parameters }: typeof canonical): string =>
    parameters.map((each) => each.node && sourceOf(each.node)).join();
  const written = node.methods.find(
    (method) => !method.returns && (method.isCompact || typesOf(method) === typesOf(canonical)),
  );
  if (written?.isCompact) {
    const end = { start: written.end, end: written.end, at: written.end };
    const { body } = parseMembers(node, `${name}() { ${assignments(components)} }`, end, scope).methods[0];
    written.parameters = canonical.parameters;
    written.body!.body.push(...body!.body);
  }
  node.methods.push(...(written ? [] : [canonical]), ...methods);
}

/** Writes out what the language and Lombok add to a class, so that the rest of the translator sees plain Java. */
export function addImplicitMembers(node: ClassNode, scope: Scope): void {
  if (has(node, 'record')) addRecordMembers(node, scope);
  addLombokMembers(node, scope);
  if (has(node, 'interface') || has(node, 'anonymous')) return;
  if (node.methods.every(({ returns }) => returns)) {
    const place = { start: node.at, end: node.at, at: node.at };
    const modifiers = node.modifiers & (Modifier.public | Modifier.protected | Modifier.private);
    const body = { ...place, kind: 'block' as const, body: [] };
    node.methods.push({
      ...place,
      name: node.name,
      modifiers,
      annotations: [],
      typeParameters: [],
      returns: null,
      parameters: [],
      throws: [],
      body,
    });
  }
  for (const { returns, body } of node.methods) {
    const [first] = body?.body ?? [];
    if (returns || !body || (first?.kind === 'expression' && first.expression.kind === 'construct')) continue;
    const place = { start: body.at, end: body.at, at: body.at };
    body.body.unshift({
      ...place,
      kind: 'expression',
      expression: { ...place, kind: 'construct', isSuper: true, outer: null, args: [] },
    });
  }
}
