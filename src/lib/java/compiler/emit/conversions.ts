import { convertConstant } from '../check/constants';
import type { Constant, Expression } from '../syntax/tree';
import { unboxed } from '../types/conversions';
import { erasure } from '../types/hierarchy';
import { has } from '../types/symbols';
import { BOOLEAN, follow, isString, type PrimitiveType, type Type } from '../types/types';
import { emit } from './expressions';
import { quote, type Frame } from './script';

const capitalised = ({ name }: PrimitiveType): string => name[0].toUpperCase() + name.slice(1);

export function literal(value: Constant): string {
  if (typeof value === 'string') return quote(value);
  const text = typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : String(value);
  return text.startsWith('-') ? `(${text})` : text;
}

function castNumber(code: string, { name: from }: PrimitiveType, { name: to }: PrimitiveType): string {
  if (from === to) return code;
  const isFloating = from === 'float' || from === 'double';
  if (to === 'double') return from === 'long' ? `Number(${code})` : code;
  if (to === 'float') return `${from === 'long' ? '$.longToFloat' : 'Math.fround'}(${code})`;
  if (to === 'long') return `${isFloating ? '$.doubleToLong' : 'BigInt'}(${code})`;
  const int = from === 'long' ? `$.longToInt(${code})` : isFloating ? `$.doubleToInt(${code})` : code;
  return to === 'int'
    ? int
    : to === 'char'
      ? `(${int} & 65535)`
      : to === 'short'
        ? `(${int} << 16 >> 16)`
        : `(${int} << 24 >> 24)`;
}

/** Widens, narrows, boxes or unboxes. */
export function convert(code: string, source: Type, target: Type): string {
  const [from, to] = [follow(source), follow(target)];
  if (from.kind === 'primitive') {
    if (to.kind === 'primitive') return castNumber(code, from, to);
    const box = unboxed(to) ?? from;
    return box === BOOLEAN || box.name === 'void' ? code : `$.box${capitalised(box)}(${castNumber(code, from, box)})`;
  }
  if (to.kind !== 'primitive') return code;
  const box = unboxed(from) ?? to;
  return castNumber(`$.unbox${capitalised(box)}(${code})`, box, to);
}

/** Whether the compiled Java would know it only as an Object, and so cast it where it is used. */
function isErased(node: Expression): boolean {
  if (node.kind === 'call') return node.invocation?.method.returns.kind === 'variable';
  return (
    (node.kind === 'select' || node.kind === 'name') &&
    node.meaning?.kind === 'field' &&
    node.meaning.field.type.kind === 'variable'
  );
}

/** The cast that javac puts in for erased generics. It is left out for the library's classes, which may stand in for each other. */
export function checkErased(code: string, target: Type, frame: Frame): string {
  const type = erasure(target);
  if (isString(type)) return `$.castString(${code})`;
  const isCheckable =
    type.kind === 'class' &&
    (type.symbol.isOwn ? !has(type.symbol, 'interface') : unboxed(type) !== null && unboxed(type) !== BOOLEAN);
  return isCheckable ? `$.castTo(${code}, ${frame.script.implementation(type.symbol)})` : code;
}

/** An expression's value as a `target`. */
export function emitAs(node: Expression, target: Type, frame: Frame): string {
  const constant = convertConstant(node.constant, target);
  if (constant !== undefined) return literal(constant);
  const code = emit(node, frame);
  const converted =
    isErased(node) && target.kind !== 'primitive'
      ? checkErased(code, target, frame)
      : convert(code, node.type!, target);
  return converted === code ? code : frame.script.mark(node) + converted;
}

/** A value as `+` joins it to a string. */
export function asText(code: string, type: Type): string {
  if (type.kind !== 'primitive') return isString(type) ? code : `$.toText(${code})`;
  return type.name === 'char'
    ? `String.fromCharCode(${code})`
    : /^(double|float)$/.test(type.name)
      ? `$.${type.name}Text(${code})`
      : code;
}
