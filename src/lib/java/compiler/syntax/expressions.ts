import { syntaxText } from '../../../messages/en/java/compiler';
import { Refusal } from '../report';
import { modifiersOf, nameOf, spanOf, typeOf, withDimensions } from './common';
import { anonymousClassOf, bareVariable, parametersOf } from './declarations';
import { literalOf } from './literals';
import type { Node } from './parser';
import { blockOf, casesOf } from './statements';
import type { Expression, ExpressionOf, NamedType, TypeNode } from './tree';

export const argumentsOf = (node: Node): Expression[] => node.optional('arguments')?.parts.map(expressionOf) ?? [];
const optionalExpression = (node: Node | null): Expression | null => node && expressionOf(node);
const lastDot = (node: Node): Node | null => node.children.findLast(({ type }) => type === '.') ?? null;

/** What is in front of the last dot. The grammar keeps the `super` of `A.super.f()` apart from the `A`. */
function targetOf(node: Node): Expression | null {
  const object = optionalExpression(node.optional('object'));
  const qualified = node.children.find(({ type, role }) => type === 'super' && role === null);
  return qualified ? { ...spanOf(qualified), kind: 'super', qualifier: object } : object;
}

function typeAsName(type: NamedType): Expression {
  const { start, end, at, name, outer } = type;
  return outer
    ? { start, end, at, kind: 'select', target: typeAsName(outer), name }
    : { start, end, at, kind: 'name', name };
}

/** In front of `::`, the grammar cannot tell a type from a variable. */
function referenceSource(node: Node): Expression {
  if (!/_type$|type_identifier$/.test(node.type)) return expressionOf(node);
  const type = typeOf(node);
  return type.kind === 'named' && !type.args ? typeAsName(type) : { ...spanOf(node), kind: 'type', node: type };
}

function newArray(node: Node): Expression {
  const dimensions = node.fields('dimensions');
  const sizes = dimensions
    .filter(({ type }) => type === 'dimensions_expr')
    .map((size) => expressionOf(size.parts.at(-1)!));
  const type = dimensions.reduce<TypeNode>(withDimensions, typeOf(node.field('type')));
  return {
    ...spanOf(node),
    kind: 'array',
    node: type,
    sizes,
    items: node.optional('value')?.parts.map(expressionOf) ?? null,
  };
}

function lambda(node: Node): Expression {
  const list = node.field('parameters');
  const names = list.type === 'inferred_parameters' ? list.parts : [list];
  const parameters = list.type === 'formal_parameters' ? parametersOf(list) : names.map((name) => bareVariable(name));
  const body = node.field('body');
  const { start, end, at } = spanOf(node, node.child('->'));
  return {
    start,
    end,
    at,
    kind: 'lambda',
    parameters,
    body: body.type === 'block' ? blockOf(body) : expressionOf(body),
  };
}

/** The grammar reads `-x++` as `(-x)++`. */
function update(node: Node): Expression {
  const prefix = !node.children[0].named;
  const sign = node.children.find(({ named }) => !named)!;
  const operator = sign.type === '++' ? '+' : '-';
  const apply = (operand: Expression): Expression =>
    !prefix && operand.kind === 'unary' && node.parts[0].type === 'unary_expression'
      ? { ...operand, operand: apply(operand.operand) }
      : { ...spanOf(node, sign), kind: 'update', operator, prefix, operand };
  return apply(expressionOf(node.parts[0]));
}

function instanceOf(node: Node): Expression {
  if (node.optional('pattern')) throw new Refusal(syntaxText.newerJava(syntaxText.recordPatterns), node.start);
  const type = typeOf(node.field('right'));
  const name = node.optional('name');
  const binding = name && { ...bareVariable(name), node: type, modifiers: modifiersOf(node) };
  const { start, end, at } = spanOf(node, node.child('instanceof'));
  return { start, end, at, kind: 'instanceof', operand: expressionOf(node.field('left')), node: type, binding };
}

function call(node: Node): ExpressionOf<'call'> {
  return {
    ...spanOf(node, lastDot(node)),
    kind: 'call',
    target: targetOf(node),
    name: nameOf(node.field('name')),
    typeArgs: node.optional('type_arguments')?.parts.map(typeOf) ?? [],
    args: argumentsOf(node),
    open: node.field('arguments').start,
  };
}

export function expressionOf(node: Node): Expression {
  const { start, end, at } = spanOf(node, node.optional('operator'));
  const part = (role: string): Expression => expressionOf(node.field(role));
  switch (node.type) {
    case 'identifier':
      return { start, end, at, kind: 'name', name: nameOf(node) };
    case 'this':
    case 'super':
      return { start, end, at, kind: node.type, qualifier: null };
    case 'parenthesized_expression':
      return expressionOf(node.parts[0]);
    case 'field_access': {
      const [field, dotted] = [node.field('field'), spanOf(node, lastDot(node))];
      if (field.type === 'this') return { ...dotted, kind: 'this', qualifier: part('object') };
      return { ...dotted, kind: 'select', target: targetOf(node)!, name: nameOf(field) };
    }
    case 'method_invocation':
      return call(node);
    case 'object_creation_expression': {
      const [type, body] = [typeOf(node.field('type')), node.child('class_body')];
      if (type.kind !== 'named') throw node.field('arguments').unexpected();
      const outer = node.child('.') && expressionOf(node.parts[0]);
      const place = spanOf(node, node.child('new'));
      return {
        ...place,
        kind: 'new',
        outer,
        node: type,
        args: argumentsOf(node),
        body: body && anonymousClassOf(body),
      };
    }
    case 'array_creation_expression':
      return newArray(node);
    case 'array_initializer':
    case 'element_value_array_initializer':
      return {
        start,
        end,
        at,
        kind: 'array',
        node: null,
        sizes: [],
        items: node.parts.filter(isValue).map(expressionOf),
      };
    case 'array_access':
      return { ...spanOf(node, node.child('[')), kind: 'index', array: part('array'), index: part('index') };
    case 'class_literal':
      return { start, end, at, kind: 'class', node: typeOf(node.parts[0]) };
    case 'unary_expression': {
      const [operator, operand] = [node.field('operator').type, node.field('operand')];
      const literal = literalOf(operand, operator === '-');
      return {
        start,
        end,
        at,
        kind: 'unary',
        operator,
        operand: literal ? { ...spanOf(operand), kind: 'literal', ...literal } : expressionOf(operand),
      };
    }
    case 'update_expression':
      return update(node);
    case 'binary_expression':
      return {
        start,
        end,
        at,
        kind: 'binary',
        operator: node.field('operator').type,
        left: part('left'),
        right: part('right'),
      };
    case 'assignment_expression':
      return {
        start,
        end,
        at,
        kind: 'assign',
        operator: node.field('operator').type.slice(0, -1),
        left: part('left'),
        right: part('right'),
      };
    case 'ternary_expression':
      return {
        ...spanOf(node, node.child('?')),
        kind: 'conditional',
        condition: part('condition'),
        then: part('consequence'),
        otherwise: part('alternative'),
      };
    case 'cast_expression':
      return { start, end, at, kind: 'cast', nodes: node.fields('type').map(typeOf), operand: part('value') };
    case 'instanceof_expression':
      return instanceOf(node);
    case 'lambda_expression':
      return lambda(node);
    case 'method_reference':
      return {
        start,
        end,
        at,
        kind: 'reference',
        source: referenceSource(node.parts[0]),
        name: node.children.at(-1)!.text,
      };
    case 'switch_expression':
      return { start, end, at, kind: 'switch', subject: part('condition'), cases: casesOf(node, true) };
    default: {
      const literal = literalOf(node);
      if (!literal) throw node.unexpected();
      return { start, end, at, kind: 'literal', ...literal };
    }
  }
}

/** An annotation inside an annotation has no meaning here. */
export const isValue = ({ type }: Node): boolean => !type.endsWith('annotation');
