import {
  boxDouble,
  boxFloat,
  boxInt,
  boxLong,
  classOf,
  equals,
  exception,
  hashCode,
  JavaNumber,
  notSimulated,
  simpleEnum,
  toText,
  type JavaIterator,
} from '../../../core';
import { BigDecimal } from '../../math';
import { ArrayList, LinkedHashMap, type Collection } from '../../util';
import { entriesOf, javaList } from '../binder';
import { list, members, NULL, scalar, type Json } from '../reader';
import { decimal, fits, isDecimal, isWhole, numberAs, smallestWhole } from '../scalars';
import { MUST_ESCAPE, writeJson } from '../writer';
import { defineJackson } from './names';

const JsonNodeType = simpleEnum('ARRAY', 'BINARY', 'BOOLEAN', 'MISSING', 'NULL', 'NUMBER', 'OBJECT', 'POJO', 'STRING');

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
    return this instanceof ObjectNode ? this.value.values() : this instanceof ArrayNode ? this.value : new ArrayList();
  }

  asJson(): Json {
    const { value } = this;
    if (this instanceof ArrayNode) return list(this.value.items.map((item) => item.asJson()));
    if (this instanceof ObjectNode)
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
    if (typeof key === 'number') return this instanceof ArrayNode ? (this.value.items[key] ?? null) : null;
    return this instanceof ObjectNode ? this.value.get(key) : null;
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
      this instanceof ObjectNode
        ? entriesOf(this.value)
        : this instanceof ArrayNode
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
    return (this instanceof ObjectNode ? this.value.keySet() : new ArrayList()).iterator();
  }
  fields(): JavaIterator {
    return (this instanceof ObjectNode ? this.value.entrySet() : new ArrayList()).iterator();
  }

  isObject(): boolean {
    return this instanceof ObjectNode;
  }
  isArray(): boolean {
    return this instanceof ArrayNode;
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
    return this.isContainerNode() ? nodeFor(this.asJson()) : this;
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

class TextNode extends JsonNode {
  static override valueOf(text?: string | null): JsonNode | null {
    return text === null ? null : new TextNode(text);
  }
}
class BooleanNode extends JsonNode {}
class NullNode extends JsonNode {
  static getInstance(): JsonNode {
    return NULL_NODE;
  }
}
class MissingNode extends JsonNode {}
export const NULL_NODE = new NullNode(null);
export const MISSING = new MissingNode(null);
const NUMBER_NODES = Object.fromEntries(
  ['Integer', 'Long', 'Short', 'Double', 'Float', 'BigDecimal', 'BigInteger'].map((name) => [
    name,
    class extends JsonNode {},
  ]),
);

function nodeOf(value: unknown): JsonNode {
  if (value === null || value instanceof JsonNode) return value ?? NULL_NODE;
  if (Array.isArray(value)) throw notSimulated('BinaryNode');
  if (typeof value === 'bigint') return nodeOf(boxLong(value));
  return new (
    typeof value === 'string'
      ? TextNode
      : typeof value === 'boolean'
        ? BooleanNode
        : (NUMBER_NODES[classOf(value).simpleName] ?? NUMBER_NODES.Integer)
  )(value);
}

export function numberIn({ text, boxed }: Json & { text: string; boxed?: unknown }, exact = false): unknown {
  return boxed ?? (isWhole(text) ? smallestWhole(text) : numberAs(text, exact ? 'BigDecimal' : 'double'));
}

export function nodeFor(json: Json, exact = false): JsonNode {
  if (json.kind === 'array')
    return new ArrayNode(
      null,
      json.items.map((item) => nodeFor(item, exact)),
    );
  if (json.kind === 'object')
    return json.members.reduce((node, [key, item]) => node.set(key.text, nodeFor(item, exact)), new ObjectNode(null));
  if (json.kind !== 'number') return nodeOf(json.boxed ?? (json.kind === 'string' ? json.text : JSON.parse(json.text)));
  const number = numberIn(json, exact);
  return nodeOf(exact && number instanceof BigDecimal ? number.stripTrailingZeros() : number);
}

export class ObjectNode extends JsonNode {
  declare readonly value: LinkedHashMap<string, JsonNode>;

  constructor(_factory?: unknown) {
    super(new LinkedHashMap());
  }

  set(key: string, value: unknown): this {
    this.value.put(key, nodeOf(value));
    return this;
  }

  put(key: string, value: unknown): JsonNode | null {
    return value instanceof JsonNode ? this.replace(key, value) : this.set(key, value);
  }
  put$String$int(key: string, value: number): this {
    return this.set(key, boxInt(value));
  }
  put$String$short(key: string, value: number): this {
    return this.set(key, boxInt(value));
  }
  put$String$float(key: string, value: number): this {
    return this.set(key, boxFloat(value));
  }
  put$String$double(key: string, value: number): this {
    return this.set(key, boxDouble(value));
  }
  putNull(key: string): this {
    return this.set(key, null);
  }
  putObject(key: string): JsonNode {
    return this.set(key, new ObjectNode()).path(key);
  }
  putArray(key: string): JsonNode {
    return this.set(key, new ArrayNode()).path(key);
  }
  replace(key: string, value: JsonNode | null): JsonNode | null {
    return this.value.put(key, nodeOf(value));
  }
  remove$String(key: string): JsonNode | null {
    return this.value.remove(key);
  }

  setAll$ObjectNode(other: ObjectNode): this {
    this.value.putAll(other.value);
    return this;
  }
}

export class ArrayNode extends JsonNode {
  declare readonly value: ArrayList<JsonNode>;

  constructor(_factory?: unknown, items: JsonNode[] = []) {
    super(javaList(items));
  }

  add(value: unknown): this {
    this.value.add(nodeOf(value));
    return this;
  }

  add$int(value: number): this {
    return this.add(boxInt(value));
  }
  add$short(value: number): this {
    return this.add(boxInt(value));
  }
  add$float(value: number): this {
    return this.add(boxFloat(value));
  }
  add$double(value: number): this {
    return this.add(boxDouble(value));
  }
  addNull(): this {
    return this.add(null);
  }
  addObject(): JsonNode {
    return this.add(new ObjectNode()).path(this.size() - 1);
  }
  addArray(): JsonNode {
    return this.add(new ArrayNode()).path(this.size() - 1);
  }
  remove(index: number): JsonNode | null {
    return this.has(index) ? this.value.remove$int(index) : null;
  }
}

class JsonNodeFactory {
  static readonly instance = new JsonNodeFactory();

  objectNode(): ObjectNode {
    return new ObjectNode();
  }
  arrayNode(): ArrayNode {
    return new ArrayNode();
  }
  textNode(text: string): JsonNode {
    return new TextNode(text);
  }
}

const {
  Integer: IntNode,
  Long: LongNode,
  Short: ShortNode,
  Double: DoubleNode,
  Float: FloatNode,
  BigDecimal: DecimalNode,
  BigInteger: BigIntegerNode,
} = NUMBER_NODES;
defineJackson('databind', { JsonNode });
defineJackson('databind.node', {
  ObjectNode,
  ArrayNode,
  TextNode,
  BooleanNode,
  NullNode,
  MissingNode,
  IntNode,
  LongNode,
  ShortNode,
  DoubleNode,
  FloatNode,
  DecimalNode,
  BigIntegerNode,
  JsonNodeFactory,
  JsonNodeType,
});
