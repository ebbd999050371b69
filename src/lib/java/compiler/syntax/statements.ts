import { syntaxText } from '../../../messages/en/java/compiler';
import { Refusal } from '../report';
import { convertAll, spanOf, typeOf } from './common';
import { bareVariable, classOf, isClass, variableOf, variablesOf } from './declarations';
import { argumentsOf, expressionOf } from './expressions';
import type { Node } from './parser';
import type { Block, CatchClause, Expression, Statement, SwitchCase, VariableNode } from './tree';

export function isStatementExpression({ kind }: Expression): boolean {
  return kind === 'call' || kind === 'new' || kind === 'assign' || kind === 'update';
}

function effectOf(node: Node): Expression {
  const expression = expressionOf(node);
  if (isStatementExpression(expression) && node.type !== 'parenthesized_expression') return expression;
  throw new Refusal(syntaxText.notAStatement, expression.at);
}

export function statementsOf(nodes: Node[]): Statement[] {
  return convertAll(nodes, statementOf);
}

export function blockOf(node: Node): Block {
  return { ...spanOf(node), kind: 'block', body: statementsOf(node.parts) };
}

function bodyOf(node: Node, role: string): Statement {
  const body = statementOf(node.field(role));
  if (body.kind === 'variables' || body.kind === 'class') throw new Refusal(syntaxText.declarationHere, body.at);
  return body;
}

export function casesOf(node: Node, hasValue: boolean): SwitchCase[] {
  return node.field('body').parts.map((group) => {
    const labels = group.parts.filter(({ type }) => type === 'switch_label');
    const values = labels.flatMap(({ parts }) => parts);
    const pattern = values.find(({ type }) => type === 'pattern' || type === 'guard');
    if (pattern) throw new Refusal(syntaxText.newerJava(syntaxText.switchPatterns), pattern.start);
    const rest = group.parts.slice(labels.length);
    const isRule = group.type === 'switch_rule';
    const yields = hasValue && isRule && rest[0].type === 'expression_statement';
    const body: Statement[] = yields
      ? [{ ...spanOf(rest[0]), kind: 'yield', value: expressionOf(rest[0].parts[0]) }]
      : statementsOf(rest);
    return {
      ...spanOf(group),
      labels: values.map(expressionOf),
      isDefault: labels.some((label) => label.child('default')),
      isRule,
      body,
    };
  });
}

function catchOf(node: Node): CatchClause {
  const parameter = node.child('catch_formal_parameter')!;
  const nodes = parameter.child('catch_type')!.parts.map(typeOf);
  return {
    ...spanOf(node),
    parameter: bareVariable(parameter.field('name')),
    nodes,
    body: blockOf(node.field('body')),
  };
}

function resourceOf(node: Node): VariableNode {
  if (node.optional('type')) return variableOf(node, node);
  return {
    ...spanOf(node),
    name: `resource ${node.start}`,
    modifiers: 0,
    annotations: [],
    node: null,
    value: expressionOf(node.parts[0]),
  };
}

function statementOf(node: Node): Statement {
  const span = spanOf(node);
  const { parts } = node;
  const part = (role: string): Expression => expressionOf(node.field(role));
  const word = node
    .child('modifiers')
    ?.children.find(({ type, named }) => !named && !/^(final|abstract|strictfp)$/.test(type));
  if (word) throw word.unexpected();
  if (isClass(node)) return { ...spanOf(node, node.field('name')), kind: 'class', declaration: classOf(node) };
  switch (node.type) {
    case ';':
    case 'block':
      return blockOf(node);
    case 'local_variable_declaration': {
      const variables = variablesOf(node);
      return { ...span, at: variables[0].at, kind: 'variables', variables };
    }
    case 'expression_statement':
      if (parts[0].type === 'switch_expression') return statementOf(parts[0]);
      // An unfinished line is still worth completing.
      if (node.source.lenient) return { ...span, kind: 'expression', expression: expressionOf(parts[0]) };
      return { ...span, kind: 'expression', expression: effectOf(parts[0]) };
    case 'explicit_constructor_invocation': {
      const outer = node.optional('object') && part('object');
      const isSuper = node.field('constructor').type === 'super';
      return {
        ...span,
        kind: 'expression',
        expression: { ...span, kind: 'construct', isSuper, outer, args: argumentsOf(node) },
      };
    }
    case 'if_statement': {
      const otherwise = node.optional('alternative') && bodyOf(node, 'alternative');
      return { ...span, kind: 'if', condition: part('condition'), then: bodyOf(node, 'consequence'), otherwise };
    }
    case 'while_statement':
    case 'for_statement': {
      const init = node
        .fields('init')
        .map((each): Statement =>
          each.type === 'local_variable_declaration'
            ? statementOf(each)
            : { ...spanOf(each), kind: 'expression', expression: effectOf(each) },
        );
      const condition = node.optional('condition') && part('condition');
      return {
        ...span,
        kind: 'for',
        init,
        condition,
        update: node.fields('update').map(effectOf),
        body: bodyOf(node, 'body'),
      };
    }
    case 'do_statement':
      return { ...span, kind: 'do', body: bodyOf(node, 'body'), condition: part('condition') };
    case 'enhanced_for_statement':
      return {
        ...span,
        kind: 'each',
        variable: { ...variableOf(node, node), value: null },
        source: part('value'),
        body: bodyOf(node, 'body'),
      };
    case 'switch_expression':
      return { ...span, kind: 'switch', subject: part('condition'), cases: casesOf(node, false) };
    case 'labeled_statement':
      return { ...span, kind: 'labeled', label: parts[0].text, body: statementOf(node.children.at(-1)!) };
    case 'break_statement':
      return { ...span, kind: 'break', label: parts[0]?.text ?? null };
    case 'continue_statement':
      return { ...span, kind: 'continue', label: parts[0]?.text ?? null };
    case 'return_statement':
      return { ...span, kind: 'return', value: parts[0] ? expressionOf(parts[0]) : null };
    case 'yield_statement':
      return { ...span, kind: 'yield', value: expressionOf(parts[0]) };
    case 'throw_statement':
      return { ...span, kind: 'throw', value: expressionOf(parts[0]) };
    case 'try_statement':
    case 'try_with_resources_statement': {
      const cleanup = node.child('finally_clause')?.child('block');
      const resources = node.optional('resources')?.parts.map(resourceOf) ?? [];
      const catches = parts.filter(({ type }) => type === 'catch_clause').map(catchOf);
      return {
        ...span,
        kind: 'try',
        resources,
        body: blockOf(node.field('body')),
        catches,
        cleanup: cleanup ? blockOf(cleanup) : null,
      };
    }
    case 'synchronized_statement':
      return { ...span, kind: 'synchronized', lock: expressionOf(parts[0]), body: blockOf(node.field('body')) };
    case 'assert_statement':
      return {
        ...span,
        kind: 'assert',
        condition: expressionOf(parts[0]),
        detail: parts[1] ? expressionOf(parts[1]) : null,
      };
    default:
      throw node.unexpected();
  }
}
