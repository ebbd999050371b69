import { box, define, Enum, equals, exception, hashCode, type JavaArray } from '../../../core';
import { AbstractList, AbstractMap, itemsOf } from '../../util';
import { entriesOf } from '../collections';
import { arrayAwareText } from './tuples';

class RowKind extends Enum {
  static readonly INSERT = new RowKind('INSERT', 0);
  static readonly UPDATE_BEFORE = new RowKind('UPDATE_BEFORE', 1);
  static readonly UPDATE_AFTER = new RowKind('UPDATE_AFTER', 2);
  static readonly DELETE = new RowKind('DELETE', 3);

  shortString(): string {
    return ['+I', '-U', '+U', '-D'][this.position];
  }

  toByteValue(): number {
    return this.position;
  }
}

const boxedItems = (array: unknown[]): unknown[] =>
  array.map((item) => box((array as JavaArray).component?.name, item));

const combined = (hashes: number[]): number => hashes.reduce((hash, next) => (Math.imul(hash, 31) + next) | 0, 1);

function deepHash(value: unknown): number {
  if (value === null) return 0;
  if (value instanceof AbstractList) return combined(itemsOf(value).map(deepHash));
  if (value instanceof AbstractMap)
    return [...entriesOf(value)].reduce((hash, [key, item]) => (hash + (deepHash(key) ^ deepHash(item))) | 0, 1);
  if (!Array.isArray(value)) return combined([hashCode(value)]);
  return (value as JavaArray).component?.primitive
    ? combined([combined(boxedItems(value).map(hashCode))])
    : combined(value.map(deepHash));
}

function deepEquals(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return equals(a, b);
  const theirs = boxedItems(b);
  return a.length === b.length && boxedItems(a).every((item, place) => deepEquals(item, theirs[place]));
}

/** A row whose fields go by position. */
export class Row {
  kind: RowKind;
  readonly items: unknown[];

  constructor(first: RowKind | number, arity?: number) {
    this.kind = first instanceof RowKind ? first : RowKind.INSERT;
    this.items = new Array(arity ?? (first as number)).fill(null);
  }

  static withPositions(first: RowKind | number, arity?: number): Row {
    return new Row(first, arity);
  }

  static of(values: unknown[]): Row {
    return Row.ofKind(RowKind.INSERT, values);
  }

  static ofKind(kind: RowKind, values: unknown[]): Row {
    const row = new Row(kind, 0);
    row.items.push(...values);
    return row;
  }

  static copy(row: Row): Row {
    return Row.ofKind(row.kind, row.items);
  }

  static project(row: Row, positions: number[]): Row {
    return Row.ofKind(
      row.kind,
      positions.map((position) => row.getField(position)),
    );
  }

  static join(first: Row, rest: Row[]): Row {
    return Row.ofKind(
      first.kind,
      [first, ...rest].flatMap(({ items }) => items),
    );
  }

  getKind(): RowKind {
    return this.kind;
  }

  setKind(kind: RowKind): void {
    this.kind = kind;
  }

  getArity(): number {
    return this.items.length;
  }

  getField(position: number | string): unknown {
    return this.items[this.checked(position)];
  }

  getFieldAs(position: number | string): unknown {
    return this.getField(position);
  }

  setField(position: number | string, value: unknown): void {
    this.items[this.checked(position)] = value;
  }

  clear(): void {
    this.items.fill(null);
  }

  equals(other: unknown): boolean {
    return other instanceof Row && other.kind === this.kind && deepEquals(this.items, other.items);
  }

  hashCode(): number {
    return (31 * this.kind.position + deepHash(this.items)) | 0;
  }

  toString(): string {
    return `${this.kind.shortString()}[${this.items.map(arrayAwareText).join(', ')}]`;
  }

  private checked(position: number | string): number {
    const { length } = this.items;
    if (typeof position === 'string')
      throw exception(
        'IllegalArgumentException',
        'Accessing a field by name is not supported in position-based field mode.',
      );
    if (position >= 0 && position < length) return position;
    throw exception('ArrayIndexOutOfBoundsException', `Index ${position} out of bounds for length ${length}`);
  }
}

define('org.apache.flink.types', { Row, RowKind });
