import {
  boxDouble,
  boxInt,
  classOf,
  equals,
  exception,
  hashCode,
  JavaNumber,
  simpleEnum,
  toText,
  type JavaIterator,
} from '../../../core';
import type { BigDecimal } from '../../math';
import { ArrayList, LinkedHashMap, type Collection } from '../../util';
import { entriesOf } from '../binder';
import { list, members, NULL, scalar, type Json } from '../reader';
import { decimal, fits, isDecimal, isWhole, numberAs } from '../scalars';
import { MUST_ESCAPE, writeJson } from '../writer';

export const JsonNodeType = simpleEnum(
  'ARRAY',
  'BINARY',
  'BOOLEAN',
  'MISSING',
  'NULL',
  'NUMBER',
  'OBJECT',
  'POJO',
  'STRING',
);

export function jacksonText(json: Json, pretty = false): string {
  return writeJson(json, {
    escaped: MUST_ESCAPE,
    upperHex: true,
    indent: pretty ? '  ' : '',
    colon: ' : ',
    airy: true,
  });
}

/** NaN and the infinities are written as strings. */
export const numberJson = (value: JavaNumber): Json =>
  scalar(/[NI]/.test(toText(value)) ? 'string' : 'number', toText(value), value);

/** `value` is a string, a boolean, a boxed number, a list or a map of nodes, or null. */
export class JsonNode {
  constructor(readonly value: unknown) {}

  private get number(): JavaNumber | null {
    return this.value instanceof JavaNumber ? this.value : null;
  }
  private get children(): Collection<JsonNode> {
    return this.value instanceof LinkedHashMap
      ? this.value.values()
      : this.value instanceof ArrayList
        ? this.value
        : new ArrayList();
  }

  asJson(): Json {
    const { value } = this;
    if (this.value instanceof ArrayList) return list(this.value.items.map((item: JsonNode) => item.asJson()));
    if (this.value instanceof LinkedHashMap)
      return members(
        entriesOf(this.value).map(([key, item]) => [scalar('string', key as string), (item as JsonNode).asJson()]),
      );
    return value === null
      ? NULL
      : value instanceof JavaNumber
        ? numberJson(value)
        : scalar(typeof value as 'string', String(value));
  }

  getNodeType(): unknown {
    const name = this.number
      ? 'NUMBER'
      : this.isTextual()
        ? 'STRING'
        : classOf(this).simpleName.slice(0, -4).toUpperCase();
    return JsonNodeType.valueOf$String(name);
  }

  get(key: string | number): JsonNode | null {
    if (typeof key === 'number') return this.value instanceof ArrayList ? (this.value.items[key] ?? null) : null;
    return this.value instanceof LinkedHashMap ? this.value.get(key) : null;
  }

  path(key: string | number): JsonNode {
    return this.get(key) ?? MISSING;
  }
  has(key: string | number): boolean {
    return this.get(key) !== null;
  }
  hasNonNull(key: string | number): boolean {
    return this.path(key).value !== null;
  }

  at(pointer: string): JsonNode {
    if (/^[^/]/.test(pointer))
      throw exception(
        'IllegalArgumentException',
        `Invalid input: JSON Pointer expression must start with '/': "${pointer}"`,
      );
    const keys = pointer
      .split('/')
      .slice(1)
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
    return keys.reduce(
      (node: JsonNode, key) => node.path(node.isArray() && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key),
      this,
    );
  }

  findValue(key: string): JsonNode | null {
    const children =
      this.value instanceof LinkedHashMap
        ? entriesOf(this.value)
        : this.value instanceof ArrayList
          ? this.value.items.map((item) => [null, item])
          : [];
    for (const [name, child] of children as [string, JsonNode][]) {
      const found = name === key ? child : child.findValue(key);
      if (found) return found;
    }
    return null;
  }

  findPath(key: string): JsonNode {
    return this.findValue(key) ?? MISSING;
  }
  size(): number {
    return this.children.size();
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  iterator(): JavaIterator<JsonNode> {
    return this.children.iterator();
  }
  elements(): JavaIterator<JsonNode> {
    return this.iterator();
  }
  fieldNames(): JavaIterator {
    return (this.value instanceof LinkedHashMap ? this.value.keySet() : new ArrayList()).iterator();
  }
  fields(): JavaIterator {
    return (this.value instanceof LinkedHashMap ? this.value.entrySet() : new ArrayList()).iterator();
  }

  isObject(): boolean {
    return this.value instanceof LinkedHashMap;
  }
  isArray(): boolean {
    return this.value instanceof ArrayList;
  }
  isContainerNode(): boolean {
    return this.isObject() || this.isArray();
  }
  isMissingNode(): boolean {
    return this instanceof MissingNode;
  }
  isValueNode(): boolean {
    return !this.isContainerNode() && !this.isMissingNode();
  }
  isNull(): boolean {
    return this instanceof NullNode;
  }
  isTextual(): boolean {
    return typeof this.value === 'string';
  }
  isBoolean(): boolean {
    return typeof this.value === 'boolean';
  }
  isNumber(): boolean {
    return this.number !== null;
  }
  isInt(): boolean {
    return this instanceof NUMBER_NODES.Integer;
  }
  isLong(): boolean {
    return this instanceof NUMBER_NODES.Long;
  }
  isDouble(): boolean {
    return this instanceof NUMBER_NODES.Double;
  }
  isFloatingPointNumber(): boolean {
    return /^(Double|Float|BigDecimal)$/.test(this.number ? classOf(this.number).simpleName : '');
  }
  isIntegralNumber(): boolean {
    return this.isNumber() && !this.isFloatingPointNumber();
  }
  canConvertToInt(): boolean {
    return this.isNumber() && isDecimal(this.asText()) && fits(this.asText(), 'int');
  }
  canConvertToLong(): boolean {
    return this.isNumber() && isDecimal(this.asText()) && fits(this.asText(), 'long');
  }

  textValue(): string | null {
    return this.isTextual() ? (this.value as string) : null;
  }
  booleanValue(): boolean {
    return this.value === true;
  }
  numberValue(): JavaNumber | null {
    return this.number;
  }
  intValue(): number {
    return this.number?.intValue() ?? 0;
  }
  longValue(): bigint {
    return this.number?.longValue() ?? 0n;
  }
  floatValue(): number {
    return this.number?.floatValue() ?? 0;
  }
  doubleValue(): number {
    return this.number?.doubleValue() ?? 0;
  }
  decimalValue(): BigDecimal {
    return decimal(this.number ? this.asText() : '0');
  }

  asText(fallback?: string): string {
    if (this.value === null) return fallback === undefined ? (this.isNull() ? 'null' : '') : fallback;
    return this.isContainerNode() ? '' : toText(this.value);
  }

  /** A string or a boolean counts as the number that it stands for. */
  private coerced(kind: 'int' | 'long' | 'double'): JavaNumber | null {
    if (this.isBoolean()) return boxInt(Number(this.value));
    const text = this.textValue()?.trim();
    if (text === undefined || !isDecimal(text)) return this.number;
    return !isWhole(text) ? boxDouble(Number(text)) : fits(text, kind) ? numberAs(text, kind) : null;
  }

  asInt(fallback?: number): number {
    return this.coerced('int')?.intValue() ?? fallback ?? 0;
  }
  asLong(fallback?: bigint): bigint {
    return this.coerced('long')?.longValue() ?? fallback ?? 0n;
  }
  asDouble(fallback?: number): number {
    return this.coerced('double')?.doubleValue() ?? fallback ?? 0;
  }

  asBoolean(fallback?: boolean): boolean {
    if (this.isIntegralNumber()) return this.doubleValue() !== 0;
    return /^(true|false)$/.test(this.asText().trim()) ? this.asText().trim() === 'true' : (fallback ?? false);
  }

  deepCopy(): JsonNode {
    return this;
  }

  equals(other: unknown): boolean {
    return other instanceof JsonNode && other.constructor === this.constructor && equals(this.value, other.value);
  }

  hashCode(): number {
    if (this.isBoolean()) return this.value ? 3 : 1;
    return this.value === null ? (this.isNull() ? 4 : 3) : hashCode(this.value);
  }

  toPrettyString(): string {
    return this.isMissingNode() ? '' : jacksonText(this.asJson(), true);
  }
  toString(): string {
    return this.isMissingNode() ? '' : jacksonText(this.asJson());
  }
}

export class TextNode extends JsonNode {
  static override valueOf(text?: string | null): JsonNode | null {
    return text === null ? null : new TextNode(text);
  }
}
export class BooleanNode extends JsonNode {}
export class NullNode extends JsonNode {
  static getInstance(): JsonNode {
    return NULL_NODE;
  }
}
export class MissingNode extends JsonNode {}
export const NULL_NODE = new NullNode(null);
export const MISSING = new MissingNode(null);
export const NUMBER_NODES = Object.fromEntries(
  ['Integer', 'Long', 'Short', 'Double', 'Float', 'BigDecimal', 'BigInteger'].map((name) => [
    name,
    class extends JsonNode {},
  ]),
);
