import type { ClassNode, VariableNode } from '../syntax/tree';
import { sourceOf } from './generated';

/** A field, and the source text that reads it from `target`. */
export interface Property {
  field: VariableNode;
  read(target: string): string;
}

const isDeep = ({ node }: VariableNode): boolean => node!.kind === 'array' && node!.element.kind !== 'primitive';

function overArray(field: VariableNode, method: string, args: string): string {
  return `java.util.Arrays.${isDeep(field) ? `deep${method[0].toUpperCase()}${method.slice(1)}` : method}(${args})`;
}

export function toStringSource(title: string, properties: Property[], callsSuper: boolean, withNames: boolean): string {
  const parts = properties.map(({ field, read }) => {
    const value = field.node!.kind === 'array' ? overArray(field, 'toString', read('this')) : read('this');
    return `"${withNames ? `${field.name}=` : ''}" + ${value}`;
  });
  const text = [...(callsSuper ? ['"super=" + super.toString()'] : []), ...parts].join(' + ", " + ') || '""';
  return `public java.lang.String toString() { return "${title}(" + ${text} + ")"; }`;
}

/** Lombok takes primitives first, then boxes, then the rest. */
function rank({ field: { node } }: Property): number {
  if (node!.kind === 'primitive') return 0;
  return /^(java\.lang\.)?(Boolean|Byte|Character|Double|Float|Integer|Long|Short)$/.test(sourceOf(node!)) ? 1 : 2;
}

function hashOf({ field, read }: Property): string {
  const value = read('this');
  if (field.node!.kind === 'array') return overArray(field, 'hashCode', value);
  if (field.node!.kind !== 'primitive') return `(${value} == null ? 43 : ${value}.hashCode())`;
  return field.node!.name === 'boolean' ? `(${value} ? 79 : 97)` : `((java.lang.Object) ${value}).hashCode()`;
}

export function equalitySource({ name }: ClassNode, properties: Property[], callsSuper: boolean): string {
  const ordered = properties.toSorted((a, b) => rank(a) - rank(b));
  const same = ordered.map(({ field, read }) => {
    const pair = `${read('this')}, ${read('that')}`;
    return ` && ${field.node!.kind === 'array' ? overArray(field, 'equals', pair) : `java.util.Objects.equals(${pair})`}`;
  });
  return `
    public boolean equals(java.lang.Object other) {
      return other == this || other instanceof ${name} that && that.canEqual(this)${callsSuper ? ' && super.equals(other)' : ''}${same.join('')};
    }
    protected boolean canEqual(java.lang.Object other) { return other instanceof ${name}; }
    public int hashCode() {
      int hash = ${callsSuper ? 'super.hashCode()' : 1};
      ${ordered.map((property) => `hash = hash * 59 + ${hashOf(property)};`).join('')}
      return hash;
    }`;
}
