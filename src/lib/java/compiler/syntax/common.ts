import { Modifier } from '../../core/generic-types';
import { Refusal } from '../report';
import type { PrimitiveName } from '../types/types';
import type { Node } from './parser';
import type { NamedType, Span, TypeNode, TypeParameterNode } from './tree';

/** The grammar reads these as names wherever only a name fits. */
const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false final
  finally float for goto if implements import instanceof int interface long native new null package private protected public
  return short static strictfp super switch synchronized this throw throws transient true try void volatile while`.split(
    /\s+/,
  ),
);

export function spanOf(node: Node, point: Node | null = node): Span {
  return { start: node.start, end: node.end, at: (point ?? node).start };
}

export function nameOf(node: Node): string {
  const name = node.text;
  if (KEYWORDS.has(name)) throw node.unexpected();
  return name;
}

export function dottedName(node: Node): string {
  return node.type === 'scoped_identifier'
    ? `${dottedName(node.field('scope'))}.${node.field('name').text}`
    : node.text;
}

/** Converts each node. One that holds a recovered syntax error is left out, so that the rest can still be completed. */
export function convertAll<T>(nodes: Node[], convert: (node: Node) => T | T[]): T[] {
  return nodes.flatMap((node) => {
    try {
      return convert(node);
    } catch (thrown) {
      if (!(thrown instanceof Refusal) && !node.source.hasErrors) throw thrown;
      if (thrown instanceof Refusal) node.source.refusals.push(thrown);
      return [];
    }
  });
}

export function withDimensions(element: TypeNode, dimensions: Node | null | undefined): TypeNode {
  const brackets = dimensions?.children.filter(({ type }) => type === '[') ?? [];
  return brackets.reduce<TypeNode>(
    (inner) => ({ ...element, end: dimensions!.end, kind: 'array', element: inner }),
    element,
  );
}

export function typeOf(node: Node): TypeNode {
  const { parts } = node;
  const span = spanOf(node);
  switch (node.type) {
    case 'type_identifier':
    case 'identifier':
      return { ...span, kind: 'named', outer: null, name: nameOf(node), args: null };
    case 'scoped_type_identifier':
      return {
        ...spanOf(node, node.child('.')),
        kind: 'named',
        outer: typeOf(parts[0]) as NamedType,
        name: nameOf(parts.at(-1)!),
        args: null,
      };
    case 'generic_type':
      return { ...(typeOf(parts[0]) as NamedType), end: span.end, args: parts[1].parts.map(typeOf) };
    case 'array_type':
      return withDimensions(typeOf(node.field('element')), node.field('dimensions'));
    case 'annotated_type':
      return typeOf(parts.at(-1)!);
    case 'wildcard': {
      const bound = (word: string): TypeNode | null => (node.child(word) ? typeOf(parts.at(-1)!) : null);
      return { ...span, kind: 'wildcard', upper: bound('extends'), lower: bound('super') };
    }
    default:
      if (!/^(void|integral|floating_point|boolean)_type$/.test(node.type)) throw node.unexpected();
      return { ...span, kind: 'primitive', name: node.text as PrimitiveName };
  }
}

export function typeParametersOf(node: Node): TypeParameterNode[] {
  return (node.child('type_parameters')?.parts ?? []).map((parameter) => ({
    name: nameOf(parameter.child('type_identifier')!),
    bounds: parameter.child('type_bound')?.parts.map(typeOf) ?? [],
  }));
}

const MODIFIERS = [
  'public',
  'private',
  'protected',
  'static',
  'final',
  'synchronized',
  'transient',
  'abstract',
] as const;

export function modifiersOf(node: Node): number {
  const words = node.child('modifiers')?.children ?? [];
  const repeated = words.find(
    ({ type, named }, index) => !named && words.findIndex((word) => word.type === type) < index,
  );
  if (repeated) throw repeated.unexpected();
  return MODIFIERS.reduce((bits, word) => (words.some(({ type }) => type === word) ? bits | Modifier[word] : bits), 0);
}
