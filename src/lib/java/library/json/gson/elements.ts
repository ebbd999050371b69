import {
  cast,
  Character,
  classOf,
  define,
  equals,
  exception,
  hashCode,
  JavaNumber,
  toText,
  type JavaIterator,
} from '../../../core';
import { parseDouble } from '../../lang/floats';
import type { BigDecimal } from '../../math';
import { LinkedHashMap, type ArrayList } from '../../util';
import { entriesOf, javaList } from '../binder';
import { list, members, NULL, scalar, type Json } from '../reader';
import { decimal, isWhole, numberAs } from '../scalars';
import { defineUnlisted } from '../unlisted';
import { writeJson } from '../writer';
import { parseInt, parseLong } from '../../lang/integers';

export const ESCAPED = /["\\\u2028\u2029]|[^ -\uffff]/g;

/** A number that keeps the text which it was read from. */
class LazilyParsedNumber extends JavaNumber {
  constructor(readonly text: string) {
    super();
  }

  intValue(): number {
    return numberAs(this.text, 'int').intValue();
  }
  longValue(): bigint {
    return numberAs(this.text, 'long').longValue();
  }
  floatValue(): number {
    return Math.fround(Number(this.text));
  }
  doubleValue(): number {
    return Number(this.text);
  }
  override toString(): string {
    return this.text;
  }
}
defineUnlisted('com.google.gson.internal.LazilyParsedNumber', LazilyParsedNumber, 'java.lang.Number');

export class JsonElement {
  /** A string, a boolean, a number, a list or a map of elements, or null. */
  value: unknown = null;

  asJson(): Json {
    const { value } = this;
    if (this instanceof JsonArray) return list(this.value.items.map((item) => item.asJson()));
    if (this instanceof JsonObject)
      return members(
        entriesOf(this.value).map(([key, item]) => [scalar('string', key as string), (item as JsonElement).asJson()]),
      );
    return value === null
      ? NULL
      : scalar(typeof value === 'object' ? 'number' : (typeof value as 'string'), toText(value));
  }

  isJsonObject(): boolean {
    return this instanceof JsonObject;
  }
  isJsonArray(): boolean {
    return this instanceof JsonArray;
  }
  isJsonPrimitive(): boolean {
    return this instanceof JsonPrimitive;
  }
  isJsonNull(): boolean {
    return this instanceof JsonNull;
  }

  private as(type: unknown, name: string, key?: string): JsonElement | null {
    if (key !== undefined) return cast((this as unknown as JsonObject).get(key), `com.google.gson.Json${name}`);
    if (this.constructor !== type) throw exception('IllegalStateException', `Not a JSON ${name}: ${this}`);
    return this;
  }

  getAsJsonObject(key?: string): JsonElement | null {
    return this.as(JsonObject, 'Object', key);
  }
  getAsJsonArray(key?: string): JsonElement | null {
    return this.as(JsonArray, 'Array', key);
  }
  getAsJsonPrimitive(key?: string): JsonElement | null {
    return this.as(JsonPrimitive, 'Primitive', key);
  }

  /** An array of one item stands for that item. */
  private get primitive(): JavaNumber | string | boolean {
    if (this.isJsonPrimitive()) return this.value as string;
    if (!(this instanceof JsonArray)) throw exception('UnsupportedOperationException', classOf(this).simpleName);
    if (this.size() !== 1)
      throw exception('IllegalStateException', `Array must have size 1, but has size ${this.size()}`);
    return (this.get(0) as JsonElement).primitive;
  }

  private get number(): JavaNumber | null {
    return this.primitive instanceof JavaNumber ? this.primitive : null;
  }
  getAsString(): string {
    return toText(this.primitive);
  }
  getAsBoolean(): boolean {
    return this.getAsString().toLowerCase() === 'true';
  }
  getAsInt(): number {
    return this.number?.intValue() ?? parseInt(this.getAsString());
  }
  getAsLong(): bigint {
    return this.number?.longValue() ?? parseLong(this.getAsString());
  }
  getAsDouble(): number {
    return this.number?.doubleValue() ?? parseDouble(this.getAsString());
  }
  getAsFloat(): number {
    return Math.fround(this.getAsDouble());
  }
  getAsBigDecimal(): BigDecimal {
    return decimal(this.getAsString());
  }
  getAsNumber(): JavaNumber {
    return this.number ?? new LazilyParsedNumber(this.getAsString());
  }
  deepCopy(): JsonElement {
    return elementFor(this.asJson());
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JsonElement)) return false;
    const [mine, theirs] = [this.value, other.value];
    return mine instanceof JavaNumber && theirs instanceof JavaNumber
      ? mine.doubleValue() === theirs.doubleValue()
      : equals(mine, theirs);
  }

  hashCode(): number {
    const { value } = this;
    if (!(value instanceof JavaNumber)) return hashCode(value);
    return hashCode(
      numberAs(toText(value), isWhole(toText(value)) && !(value instanceof LazilyParsedNumber) ? 'long' : 'double'),
    );
  }

  toString(): string {
    return writeJson(this.asJson(), { escaped: ESCAPED });
  }
}

class JsonNull extends JsonElement {
  static readonly INSTANCE = new JsonNull();
}

class JsonPrimitive extends JsonElement {
  constructor(value: unknown) {
    super();
    this.value = value instanceof Character ? toText(value) : value;
  }

  isString(): boolean {
    return typeof this.value === 'string';
  }
  isBoolean(): boolean {
    return typeof this.value === 'boolean';
  }
  isNumber(): boolean {
    return this.value instanceof JavaNumber;
  }
}

const elementOf = (value: unknown): JsonElement =>
  value === null ? JsonNull.INSTANCE : value instanceof JsonElement ? value : new JsonPrimitive(value);

class JsonObject extends JsonElement {
  override value = new LinkedHashMap<string, JsonElement>();

  add(key: string, value: unknown): void {
    this.value.put(key, elementOf(value));
  }
  addProperty(key: string, value: unknown): void {
    this.add(key, value);
  }
  get(key: string): JsonElement | null {
    return this.value.get(key);
  }
  has(key: string): boolean {
    return this.value.containsKey(key);
  }
  remove(key: string): JsonElement | null {
    return this.value.remove(key);
  }
  size(): number {
    return this.value.size();
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  keySet(): unknown {
    return this.value.keySet();
  }
  entrySet(): unknown {
    return this.value.entrySet();
  }
}

class JsonArray extends JsonElement {
  override value: ArrayList<JsonElement> = javaList([]);

  add(value: unknown): void {
    this.value.add(elementOf(value));
  }
  addAll(other: JsonArray): void {
    this.value.addAll(other.value);
  }
  get(index: number): JsonElement {
    return this.value.get(index);
  }
  remove$int(index: number): JsonElement {
    return this.value.remove$int(index);
  }
  size(): number {
    return this.value.size();
  }
  isEmpty(): boolean {
    return this.size() === 0;
  }
  iterator(): JavaIterator<JsonElement> {
    return this.value.iterator();
  }
}

export function elementFor(json: Json): JsonElement {
  if (json.kind === 'array') return Object.assign(new JsonArray(), { value: javaList(json.items.map(elementFor)) });
  if (json.kind !== 'object')
    return elementOf(
      json.kind === 'string'
        ? json.text
        : json.kind === 'number'
          ? new LazilyParsedNumber(json.text)
          : JSON.parse(json.text),
    );
  const made = new JsonObject();
  for (const [key, item] of json.members) made.add(key.text, elementFor(item));
  return made;
}

define('com.google.gson', { JsonElement, JsonNull, JsonPrimitive, JsonObject, JsonArray });
