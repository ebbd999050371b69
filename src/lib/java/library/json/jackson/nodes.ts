// The nodes that hold others, and how a tree is made.
import { boxDouble, boxFloat, boxInt, boxLong, classOf, notSimulated } from '../../../core';
import { BigDecimal } from '../../math';
import { LinkedHashMap, type ArrayList } from '../../util';
import { javaList } from '../binder';
import type { Json } from '../reader';
import { isWhole, numberAs, smallestWhole } from '../scalars';
import { defineJackson } from './names';
import { BooleanNode, JsonNode, JsonNodeType, MissingNode, NULL_NODE, NullNode, NUMBER_NODES, TextNode } from './node';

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

  override deepCopy(): JsonNode {
    return nodeFor(this.asJson());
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

  override deepCopy(): JsonNode {
    return nodeFor(this.asJson());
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
