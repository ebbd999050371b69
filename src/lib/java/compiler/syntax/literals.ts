import { syntaxText } from '../../../messages/en/java/compiler';
import { Refusal } from '../report';
import type { Node } from './parser';
import type { ExpressionFields } from './tree';

type Literal = ExpressionFields['literal'];

const ESCAPES = new Map(
  Object.entries({ b: '\b', s: ' ', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', "'": "'", '\\': '\\', '\n': '' }),
);

function unescape(text: string, node: Node): string {
  return text.replace(/\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs, (whole, hex, octal, letter) => {
    if (hex || octal) return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8));
    const meaning = ESCAPES.get(letter);
    if (meaning === undefined) throw new Refusal(syntaxText.badEscape(whole), node.start + node.text.indexOf(whole));
    return meaning;
  });
}

function textBlock(node: Node): string {
  const [opening, ...lines] = node.text.slice(3, -3).split(/\r\n?|\n/);
  if (opening.trim() !== '' || lines.length === 0) throw new Refusal(syntaxText.textBlockStart, node.start);
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indent = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

function integer(node: Node, negated: boolean): Literal {
  const text = node.text.replaceAll('_', '');
  const bits = /l$/i.test(text) ? 64 : 32;
  const value = BigInt(text.replace(/l$/i, '').replace(/^0(?=\d)/, '0o'));
  const isDecimal = node.type === 'decimal_integer_literal';
  const limit = isDecimal ? (1n << BigInt(bits - 1)) + BigInt(negated) : 1n << BigInt(bits);
  if (value >= limit) throw new Refusal(syntaxText.numberTooLarge(node.text.slice(0, 30), bits === 32), node.start);
  const wrapped = BigInt.asIntN(bits, value);
  return bits === 64 ? { of: 'long', value: wrapped } : { of: 'int', value: Number(wrapped) };
}

function floating(node: Node): Literal {
  const text = node.text.replaceAll('_', '');
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)/i.exec(text);
  const exact = hex ? parseInt(hex[1] + hex[2], 16) * 2 ** (Number(hex[3]) - 4 * hex[2].length) : parseFloat(text);
  const isFloat = /f$/i.test(text);
  const value = isFloat ? Math.fround(exact) : exact;
  if (!Number.isFinite(value)) throw new Refusal(syntaxText.numberTooLarge(text.slice(0, 30), false), node.start);
  return { of: isFloat ? 'float' : 'double', value };
}

/** Null if the node is no literal. The lowest int and long may be written only after a minus. */
export function literalOf(node: Node, negated = false): Literal | null {
  const { type } = node;
  if (type.endsWith('integer_literal')) return integer(node, negated);
  if (type.endsWith('floating_point_literal')) return floating(node);
  if (type === 'true' || type === 'false') return { of: 'boolean', value: type === 'true' };
  if (type === 'null_literal') return { of: 'null', value: null };
  if (type !== 'string_literal' && type !== 'character_literal') return null;
  const value = unescape(node.text.startsWith('"""') ? textBlock(node) : node.text.slice(1, -1), node);
  if (type === 'string_literal') return { of: 'String', value };
  if (value.length !== 1) throw new Refusal(syntaxText.unclosedCharacter, node.start);
  return { of: 'char', value: value.charCodeAt(0) };
}
