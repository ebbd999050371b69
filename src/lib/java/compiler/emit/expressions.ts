import { libraryText } from '../../../messages/en/java/compiler';
import { unknownClassMessage } from '../declare/file-scope';
import type { Expression, ExpressionOf, Span } from '../syntax/tree';
import { erasure, upperBounds } from '../types/hierarchy';
import { OBJECT } from '../types/library';
import { isSubtype, mayBeAnything } from '../types/subtyping';
import { BOOLEAN, INT, type Type } from '../types/types';
import { emitCall } from './calls';
import { emitAs, literal } from './conversions';
import { emitConstructorCall, emitNew } from './creation';
import { emitFunction } from './lambdas';
import { emitAssignment, emitBinary, emitUnary, emitUpdate } from './operators';
import { placeFor } from './places';
import { quote, type Frame } from './script';
import { emitSwitch } from './statements';

/** False for the name of a class in front of a dot. */
export function hasValue(node: Expression): boolean {
  return node.kind !== 'type' && !('meaning' in node && node.meaning?.kind === 'type');
}

/** Evaluates `before`, which may hold an earlier refusal, and then stops the run with a message. */
export function refuse(place: Span, message: string, before: Expression[], frame: Frame): string {
  const values = before.filter(hasValue);
  return `(${values.map((node) => `${emit(node, frame)}, `).join('')}${frame.script.mark(place)}$.refuse(${quote(message)}))`;
}

export function refuseUnknown(place: Span, type: Type, before: Expression[], frame: Frame): string {
  const name = type.kind === 'unknown' ? type.name : null;
  return refuse(place, name ? unknownClassMessage(name) : libraryText.unknownType, before, frame);
}

function emitCast(node: ExpressionOf<'cast'>, frame: Frame): string {
  const [from, to] = [node.operand.type!, node.type!];
  if (from.kind === 'primitive' || to.kind === 'primitive') return emitAs(node.operand, to, frame);
  const checked = (to.kind === 'intersection' ? upperBounds(to) : [to])
    .map(erasure)
    .filter((part) => part.kind !== 'unknown' && (mayBeAnything(from) || !isSubtype(erasure(from), part)));
  return checked.reduce(
    (code, part) => `${frame.script.mark(node)}$.cast(${code}, ${frame.script.classObject(part)})`,
    emitAs(node.operand, checked.length > 0 ? OBJECT : to, frame),
  );
}

function emitArray(node: ExpressionOf<'array'>, frame: Frame): string {
  const { element } = node.type as Type & { kind: 'array' };
  const component = frame.script.classObject(element);
  if (node.items) return `$.arrayOf(${component}, [${node.items.map((item) => emitAs(item, element, frame)).join()}])`;
  return `${frame.script.mark(node)}$.newArray(${component}, ${node.sizes.map((size) => emitAs(size, INT, frame)).join()})`;
}

/** A switch expression holds statements, so it runs in a function of its own. */
function emitSwitchExpression(node: ExpressionOf<'switch'>, frame: Frame): string {
  const body = `{${emitSwitch(node, frame)}}`;
  return frame.blocking ? `(yield* (function* () ${body})())` : `(() => ${body})()`;
}

/** JavaScript for an expression, in the form of its own type. It is safe to use as an operand. */
export function emit(node: Expression, frame: Frame): string {
  if (node.constant !== undefined) return literal(node.constant);
  switch (node.kind) {
    case 'literal':
    case 'type':
      return 'null';
    case 'name':
    case 'select':
    case 'index': {
      const { setup, read } = placeFor(node, false, frame);
      return setup ? `(${setup}${read})` : read;
    }
    case 'this':
    case 'super':
      return frame.thisOf(node.owner!);
    case 'class':
      return frame.script.classObject(node.of!);
    case 'call':
      return emitCall(node, frame);
    case 'construct':
      return emitConstructorCall(node, frame);
    case 'new':
      return emitNew(node, frame);
    case 'array':
      return emitArray(node, frame);
    case 'unary':
      return emitUnary(node, frame);
    case 'update':
      return emitUpdate(node, frame);
    case 'binary':
      return emitBinary(node, frame);
    case 'assign':
      return emitAssignment(node, frame);
    case 'conditional':
      return `(${emitAs(node.condition, BOOLEAN, frame)} ? ${emitAs(node.then, node.type!, frame)} : ${emitAs(node.otherwise, node.type!, frame)})`;
    case 'cast':
      return emitCast(node, frame);
    case 'instanceof': {
      const value = emit(node.operand, frame);
      return `$.isInstance(${node.binding ? `${frame.declare(node.binding.variable!)} = ${value}` : value}, ${frame.script.classObject(node.of!)})`;
    }
    case 'lambda':
    case 'reference':
      return emitFunction(node, frame);
    case 'switch':
      return emitSwitchExpression(node, frame);
  }
}
