import { syntaxText } from '../../../messages/en/java/compiler';
import { Modifier } from '../../core/generic-types';
import { Refusal } from '../report';
import {
  convertAll,
  dottedName,
  modifiersOf,
  nameOf,
  spanOf,
  typeOf,
  typeParametersOf,
  withDimensions,
} from './common';
import { argumentsOf, expressionOf, isValue } from './expressions';
import type { Node } from './parser';
import { blockOf } from './statements';
import type {
  AnnotationNode,
  ClassNode,
  Declaration,
  MethodNode,
  NamedType,
  Span,
  TypeNode,
  VariableNode,
} from './tree';

const CLASS_KINDS = new Map([
  ['class_declaration', 0],
  ['interface_declaration', Modifier.interface | Modifier.abstract | Modifier.static],
  ['annotation_type_declaration', Modifier.interface | Modifier.abstract | Modifier.static | Modifier.annotation],
  ['enum_declaration', Modifier.enum | Modifier.static],
  ['record_declaration', Modifier.record | Modifier.static | Modifier.final],
]);
const CONSTANT = Modifier.public | Modifier.static | Modifier.final;

export const isClass = ({ type }: Node): boolean => CLASS_KINDS.has(type);

function annotationOf(node: Node): AnnotationNode {
  const pairs = (node.optional('arguments')?.parts ?? []).map((part): [string, Node] =>
    part.type === 'element_value_pair' ? [part.field('key').text, part.field('value')] : ['value', part],
  );
  const values = new Map(pairs.filter(([, value]) => isValue(value)).map(([key, value]) => [key, expressionOf(value)]));
  const written = dottedName(node.field('name'));
  const name = written.replace(/^([a-z]\w*\.)+/, '');
  return { ...spanOf(node), name, isQualified: name !== written, values };
}

function declarationOf(node: Node, name: Node): Declaration {
  const annotations = node.child('modifiers')?.parts.map(annotationOf) ?? [];
  return { ...spanOf(node, name), name: nameOf(name), modifiers: modifiersOf(node), annotations };
}

export function bareVariable(name: Node): VariableNode {
  return { ...declarationOf(name, name), node: null, value: null };
}

/** `owner` has the modifiers and the type, and `declarator` the name and the value. */
export function variableOf(owner: Node, declarator: Node, type = typeOf(owner.field('type'))): VariableNode {
  const value = declarator.optional('value');
  const isInferred = type.kind === 'named' && !type.outer && (type.name === 'var' || type.name === 'val');
  return {
    ...declarationOf(owner, declarator.field('name')),
    node: isInferred ? null : withDimensions(type, declarator.optional('dimensions')),
    value: value && expressionOf(value),
  };
}

export function variablesOf(node: Node): VariableNode[] {
  return node.fields('declarator').map((declarator) => variableOf(node, declarator));
}

export function parametersOf(list: Node | null): VariableNode[] {
  return (list?.parts ?? []).flatMap((node) => {
    if (node.type === 'formal_parameter') return variableOf(node, node);
    if (node.type !== 'spread_parameter') return [];
    const element = typeOf(node.parts.find(({ type }) => type !== 'modifiers')!);
    const variable = variableOf(node, node.child('variable_declarator')!, { ...element, kind: 'array', element });
    return { ...variable, modifiers: variable.modifiers | Modifier.varargs };
  });
}

export function methodOf(node: Node): MethodNode {
  const [returns, body] = [node.optional('type'), node.optional('body')];
  return {
    ...declarationOf(node, node.field('name')),
    typeParameters: typeParametersOf(node),
    returns: returns && withDimensions(typeOf(returns), node.optional('dimensions')),
    parameters: parametersOf(node.optional('parameters')),
    throws: node.child('throws')?.parts.map(typeOf) ?? [],
    body: body && blockOf(body),
    isCompact: node.type === 'compact_constructor_declaration',
  };
}

export function emptyClass(declaration: Declaration): ClassNode {
  return {
    ...declaration,
    typeParameters: [],
    superclass: null,
    interfaces: [],
    components: [],
    initializers: [],
    methods: [],
    classes: [],
  };
}

export function namedType(span: Span, ...names: string[]): NamedType {
  const { start, end, at } = span;
  const outer = names.length > 1 ? namedType(span, ...names.slice(0, -1)) : null;
  return { start, end, at, kind: 'named', outer, name: names.at(-1)!, args: null };
}

function enumConstant(node: Node, owner: ClassNode): VariableNode {
  const declaration = declarationOf(node, node.field('name'));
  const [type, body] = [namedType(declaration, owner.name), node.optional('body')];
  const value = {
    ...spanOf(node),
    kind: 'new' as const,
    outer: null,
    node: type,
    args: argumentsOf(node),
    body: body && anonymousClassOf(body),
  };
  return { ...declaration, modifiers: CONSTANT | Modifier.enum, node: type, value };
}

function addMember(owner: ClassNode, node: Node): void {
  const inInterface = (owner.modifiers & Modifier.interface) !== 0;
  if (isClass(node)) {
    const member = classOf(node);
    if (inInterface) member.modifiers |= Modifier.public | Modifier.static;
    owner.classes.push(member);
  } else if (node.type === 'enum_body_declarations') addMembers(owner, node);
  else if (node.type === 'enum_constant') owner.initializers.push({ kind: 'field', field: enumConstant(node, owner) });
  else if (node.type === 'block') owner.initializers.push({ kind: 'block', isStatic: false, block: blockOf(node) });
  else if (node.type === 'static_initializer')
    owner.initializers.push({ kind: 'block', isStatic: true, block: blockOf(node.parts[0]) });
  else if (node.type === 'field_declaration' || node.type === 'constant_declaration') {
    for (const field of variablesOf(node)) {
      if (!field.node) throw node.field('type').unexpected();
      owner.initializers.push({
        kind: 'field',
        field: { ...field, modifiers: field.modifiers | (inInterface ? CONSTANT : 0) },
      });
    }
  } else {
    const method = methodOf(node);
    if (!method.returns && method.name !== owner.name) throw new Refusal(syntaxText.noReturnType, method.at);
    if (inInterface && !(method.modifiers & Modifier.private)) method.modifiers |= Modifier.public;
    if (inInterface && !method.body) method.modifiers |= Modifier.abstract;
    owner.methods.push(method);
  }
}

export function addMembers(owner: ClassNode, body: Node): ClassNode {
  convertAll(body.parts, (member) => addMember(owner, member));
  return owner;
}

export function anonymousClassOf(body: Node): ClassNode {
  return addMembers(emptyClass({ ...spanOf(body), name: '', modifiers: Modifier.anonymous, annotations: [] }), body);
}

export function classOf(node: Node): ClassNode {
  const typesIn = (clause: string): TypeNode[] => node.child(clause)?.child('type_list')?.parts.map(typeOf) ?? [];
  const superclass = node.child('superclass');
  const declaration = declarationOf(node, node.field('name'));
  const keyword = node.children.find(({ type }) => type !== 'modifiers')!;
  const firstWord = node.child('modifiers')?.children.find(({ named }) => !named) ?? keyword;
  const owner: ClassNode = {
    ...emptyClass(declaration),
    at: firstWord.start,
    modifiers: declaration.modifiers | CLASS_KINDS.get(node.type)!,
    typeParameters: typeParametersOf(node),
    superclass: superclass && typeOf(superclass.parts[0]),
    interfaces: [...typesIn('super_interfaces'), ...typesIn('extends_interfaces')],
    components: parametersOf(node.optional('parameters')),
  };
  return addMembers(owner, node.field('body'));
}
