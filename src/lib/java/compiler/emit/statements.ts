import { enumOf } from '../check/switches';
import type { ExpressionOf, Statement, StatementOf, VariableNode } from '../syntax/tree';
import { unboxed } from '../types/conversions';
import { upperBounds } from '../types/hierarchy';
import { OBJECT, STRING } from '../types/library';
import { BOOLEAN, isString, VOID } from '../types/types';
import { checkErased, convert, emitAs, literal } from './conversions';
import { emit, refuseUnknown } from './expressions';
import { emitEffect } from './operators';
import type { Frame } from './script';

const emitAll = (nodes: Statement[], frame: Frame): string => nodes.map((node) => emitStatement(node, frame)).join('');

function emitVariable(node: VariableNode, frame: Frame): string {
  const name = frame.declare(node.variable!);
  return node.value ? `${frame.script.mark(node)}${name} = ${emitAs(node.value, node.variable!.type, frame)};` : '';
}

export function emitSwitch(node: StatementOf<'switch'> | ExpressionOf<'switch'>, frame: Frame): string {
  const { subject } = node;
  const type = subject.type!;
  if (type.kind === 'unknown') return `${refuseUnknown(node, type, [subject], frame)};`;
  const value = enumOf(type)
    ? `${emit(subject, frame)}.constantName`
    : isString(type)
      ? `$.nonNull(${emitAs(subject, STRING, frame)})`
      : emitAs(subject, unboxed(type)!, frame);
  const cases = node.cases.map(
    ({ labels, isDefault, isRule, body }) =>
      `${labels.map(({ constant }) => `case ${literal(constant!)}:`).join('')}${isDefault ? 'default:' : ''}${emitAll(body, frame)}${isRule ? 'break;' : ''}`,
  );
  return `${frame.label(node)}: switch (${value}) {${cases.join('')}}`;
}

function emitEach(node: StatementOf<'each'>, frame: Frame): string {
  const variable = node.variable.variable!;
  const [source, index] = [frame.temporary(), frame.temporary()];
  const [bound] = upperBounds(node.source.type!);
  if (bound.kind === 'unknown') return `${refuseUnknown(node, bound, [node.source], frame)};`;
  const mark = frame.script.mark(node);
  const value = emit(node.source, frame);
  const head =
    bound.kind === 'array'
      ? `${source} = ${value}, ${index} = 0; ${index} < ${source}${mark}.length; ${index}++`
      : `${source} = ${value}${mark}.iterator(); ${source}.hasNext();`;
  const element =
    bound.kind === 'array' ? `${source}[${index}]` : checkErased(`${source}.next()`, variable.type, frame);
  return `${frame.label(node)}: for (${head}) {${frame.declare(variable)} = ${convert(element, node.element!, variable.type)};${emitStatement(node.body, frame)}}`;
}

/** Runs `cleanup` as Java's `finally` would, but not while a crash or a refusal unwinds the job. */
function withCleanup(body: string, cleanup: (thrown: string) => string, frame: Frame): string {
  const thrown = frame.temporary();
  return `${thrown} = null; try {${body}} catch (error) { throw ${thrown} = $.inJavaTerms(error); } finally { if (${thrown} === null || ${thrown} instanceof $.Throwable) {${cleanup(thrown)}} }`;
}

function emitTry(node: StatementOf<'try'>, frame: Frame): string {
  let code = node.resources.reduceRight(
    (inner, resource, index) => {
      const close = (thrown: string): string =>
        `if (${frame.declare(resource.variable!)} !== null) try { ${emit(node.closes![index], frame)}; } catch (error) { if (!${thrown}) throw error; ${thrown}.addSuppressed($.caught(error)); }`;
      return emitVariable(resource, frame) + withCleanup(inner, close, frame);
    },
    emitStatement(node.body, frame),
  );
  if (node.catches.length > 0) {
    const caught = frame.temporary();
    const clauses = node.catches.map(({ types, parameter, body }) => {
      const test = types!.map((type) => `$.isInstance(${caught}, ${frame.script.classObject(type)})`).join(' || ');
      return `if (${test}) {${frame.declare(parameter.variable!)} = ${caught};${emitStatement(body, frame)}} else `;
    });
    code = `try {${code}} catch (error) { ${caught} = $.caught(error); ${clauses.join('')}throw ${caught}; }`;
  }
  return `{${node.cleanup ? withCleanup(code, () => emitStatement(node.cleanup!, frame), frame) : code}}`;
}

function emitSynchronized({ lock, body }: StatementOf<'synchronized'>, frame: Frame): string {
  const monitor = `$.nonNull(${emitAs(lock, OBJECT, frame)})`;
  if (!frame.blocking) return `{${monitor};${emitStatement(body, frame)}}`;
  const held = frame.temporary();
  return `{(${held} = $.monitors().held).push(${monitor}); try ${emitStatement(body, frame)} finally { ${held}.pop(); } yield { kind: 'released' };}`;
}

function emitUnmarked(node: Statement, frame: Frame): string {
  const block = (body: Statement): string => `{${emitStatement(body, frame)}}`;
  switch (node.kind) {
    case 'block':
      return `{${emitAll(node.body, frame)}}`;
    case 'variables':
      return node.variables.map((variable) => emitVariable(variable, frame)).join('');
    case 'expression':
      return `${emitEffect(node.expression, frame)};`;
    case 'if':
      return `if (${emitAs(node.condition, BOOLEAN, frame)}) ${block(node.then)}${node.otherwise ? ` else ${block(node.otherwise)}` : ''}`;
    case 'for': {
      const condition = node.condition ? emitAs(node.condition, BOOLEAN, frame) : '';
      return `${emitAll(node.init, frame)}${frame.label(node)}: for (; ${condition}; ${node.update.map((each) => emitEffect(each, frame)).join()}) ${block(node.body)}`;
    }
    case 'do':
      return `${frame.label(node)}: do ${block(node.body)} while (${emitAs(node.condition, BOOLEAN, frame)});`;
    case 'each':
      return emitEach(node, frame);
    case 'switch':
      return emitSwitch(node, frame);
    case 'labeled':
      return `${frame.label(node)}: ${block(node.body)}`;
    case 'break':
    case 'continue':
      return `${node.kind} ${frame.label(node.target!)};`;
    // A constructor returns its object.
    case 'return':
      return node.value
        ? `return (${emitAs(node.value, frame.returns, frame)});`
        : frame.returns === VOID
          ? 'return;'
          : 'return self;';
    case 'yield':
      return `return (${emitAs(node.value, node.target!.type!, frame)});`;
    case 'throw':
      return `throw ($.nonNull(${emit(node.value, frame)}));`;
    case 'try':
      return emitTry(node, frame);
    case 'synchronized':
      return emitSynchronized(node, frame);
    // Assertions are off, as in a JVM by default. A local class is written out with the other classes.
    case 'assert':
    case 'class':
      return '';
  }
}

export function emitStatement(node: Statement, frame: Frame): string {
  return frame.script.mark(node) + emitUnmarked(node, frame);
}
