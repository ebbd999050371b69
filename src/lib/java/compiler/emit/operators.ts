import { operandType } from '../check/operators';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { OBJECT, STRING } from '../types/library';
import { BOOLEAN, INT, isString, LONG, type PrimitiveType, type Type } from '../types/types';
import { asText, convert, emitAs } from './conversions';
import { emit, refuseUnknown } from './expressions';
import { placeFor } from './places';
import type { Frame } from './script';

const isShift = (operator: string): boolean => /^(<<|>>>?)$/.test(operator);

function onLongs(operator: string, a: string, b: string): string {
  if ('&|^'.includes(operator)) return `(${a} ${operator} ${b})`;
  if (operator === '>>>') return `BigInt.asIntN(64, BigInt.asUintN(64, ${a}) >> BigInt(${b} & 63))`;
  return `BigInt.asIntN(64, ${a} ${operator} ${isShift(operator) ? `BigInt(${b} & 63)` : b})`;
}

/** Both operands are of `type` already, but a shift's distance is an int. */
function arithmetic(operator: string, a: string, right: string, { name }: PrimitiveType, mark = ''): string {
  const b = '/%'.includes(operator) && (name === 'int' || name === 'long') ? `${mark}$.divisor(${right})` : right;
  if (/^([=!]=|[<>]=?|&&|\|\|)$/.test(operator)) return `(${a} ${operator}${/^[=!]=/.test(operator) ? '=' : ''} ${b})`;
  if (name === 'boolean') return `((${a} ${operator} ${b}) === 1)`;
  if (name === 'long') return onLongs(operator, a, b);
  if (name !== 'int') return `${name === 'float' ? 'Math.fround' : ''}(${a} ${operator} ${b})`;
  if (operator === '*') return `Math.imul(${a}, ${b})`;
  return `((${a} ${operator} ${b}) | 0)`;
}

function textOf(node: Expression, frame: Frame): string {
  return asText(
    emitAs(node, isString(node.type!) ? STRING : node.type!.kind === 'primitive' ? node.type! : OBJECT, frame),
    node.type!,
  );
}

function compareReferences({ operator, left, right }: ExpressionOf<'binary'>, mark: string, frame: Frame): string {
  const [a, b] = [emitAs(left, OBJECT, frame), emitAs(right, OBJECT, frame)];
  const constant = left.constant ?? right.constant;
  if (typeof constant === 'string' && !frame.script.compilation.strings.mayBeInVariable(constant))
    return `(${a}, ${b}, ${operator === '!='})`;
  if (isString(left.type!) && isString(right.type!))
    return `(${operator === '!=' ? '!' : ''}${mark}$.sameString(${a}, ${b}))`;
  return `(${a} ${operator}= ${b})`;
}

export function emitBinary(node: ExpressionOf<'binary'>, frame: Frame): string {
  const { operator, left, right } = node;
  const type = operandType(operator, left.type!, right.type!)!;
  const mark = frame.script.mark(node);
  if (type === OBJECT) return compareReferences(node, mark, frame);
  if (type === STRING)
    return `(${left.kind === 'binary' && left.type === STRING ? '' : '"" + '}${textOf(left, frame)} + ${textOf(right, frame)})`;
  if (type.kind !== 'primitive') return refuseUnknown(node, type, [left, right], frame);
  const second = emitAs(right, isShift(operator) ? INT : type, frame);
  return arithmetic(operator, emitAs(left, type, frame), second, type, mark);
}

export function emitUnary(node: ExpressionOf<'unary'>, frame: Frame): string {
  const { operator, operand } = node;
  const type = node.type!;
  if (type.kind !== 'primitive') return refuseUnknown(node, type, [operand], frame);
  const value = emitAs(operand, type, frame);
  if (operator === '+') return value;
  if (operator !== '-' || type === BOOLEAN) return `(${operator}${value})`;
  return type === LONG ? `BigInt.asIntN(64, -${value})` : type === INT ? `(-${value} | 0)` : `(-${value})`;
}

/** `old operator right`, cast back to the variable's type. */
function combine(operator: string, old: string, target: Type, right: Expression, frame: Frame): string {
  const type = operandType(operator, target, right.type!)!;
  if (type === STRING) return `("" + ${asText(old, target)} + ${textOf(right, frame)})`;
  if (type.kind !== 'primitive') return refuseUnknown(right, type, [right], frame);
  return convert(
    arithmetic(operator, convert(old, target, type), emitAs(right, isShift(operator) ? INT : type, frame), type),
    type,
    target,
  );
}

export function emitAssignment({ operator, left, right }: ExpressionOf<'assign'>, frame: Frame): string {
  const place = placeFor(left, operator !== '', frame);
  const value =
    operator === '' ? emitAs(right, left.type!, frame) : combine(operator, place.read, left.type!, right, frame);
  return `(${place.setup}${place.write(value)})`;
}

export function emitUpdate(node: ExpressionOf<'update'>, frame: Frame, isValueUsed = true): string {
  const { operand, operator, prefix, start, end, at } = node;
  const one: Expression = { start, end, at, kind: 'literal', of: 'int', value: 1, constant: 1, type: INT };
  const { setup, read, write } = placeFor(operand, true, frame);
  if (prefix || !isValueUsed) return `(${setup}${write(combine(operator, read, operand.type!, one, frame))})`;
  const old = frame.temporary();
  return `(${setup}${old} = ${read}, ${write(combine(operator, old, operand.type!, one, frame))}, ${old})`;
}

export function emitEffect(node: Expression, frame: Frame): string {
  return node.kind === 'update' ? emitUpdate(node, frame, false) : emit(node, frame);
}
