import { arrayOf, define, exception, longToInt, type JavaArray } from '../../core';
import { shallowCopy } from './array-list';
import { outOfBounds } from './support';

function checkIndex(index: number, name: string, lowest = 0): void {
  if (index < lowest) throw outOfBounds(`${name} < ${lowest}: ${index}`);
}

export class BitSet {
  /** The 32-bit words that are not 0, by index. Jobs that count distinct ids set bits that are far apart. */
  private words: Record<number, number> = {};
  /** How many 64-bit words Java would have room for, which `size()` tells. */
  private room: number;

  constructor(bits?: number) {
    if (bits! < 0) throw exception('NegativeArraySizeException', `nbits < 0: ${bits}`);
    this.room = Math.ceil((bits ?? 64) / 64);
  }

  get(index: number): boolean {
    checkIndex(index, 'bitIndex');
    return ((this.words[index >> 5] >>> index) & 1) === 1;
  }

  set(from: number, second?: number | boolean, value?: boolean): void {
    if (typeof second === 'boolean') this.change(from, undefined, () => second);
    else this.change(from, second, () => value ?? true);
  }

  clear(from?: number, to?: number): void {
    if (from === undefined) this.words = {};
    else this.change(from, to, () => false);
  }

  flip(from: number, to?: number): void {
    this.change(from, to, (index) => !this.get(index));
  }

  and(other: BitSet): void {
    for (const index of this.indexes()) this.put(index, other.get(index));
  }

  andNot(other: BitSet): void {
    for (const index of other.indexes()) this.put(index, false);
  }

  or(other: BitSet): void {
    this.makeRoom(other.length() - 1);
    for (const index of other.indexes()) this.put(index, true);
  }

  xor(other: BitSet): void {
    this.makeRoom(other.length() - 1);
    for (const index of other.indexes()) this.put(index, !this.get(index));
  }

  intersects(other: BitSet): boolean {
    return this.indexes().some((index) => other.get(index));
  }

  nextSetBit(from: number): number {
    checkIndex(from, 'fromIndex');
    for (let index = from; index < from + 256; index++) if (this.get(index)) return index;
    return this.indexes().find((index) => index >= from) ?? -1;
  }

  nextClearBit(from: number): number {
    checkIndex(from, 'fromIndex');
    while (this.get(from)) from++;
    return from;
  }

  previousSetBit(from: number): number {
    checkIndex(from, 'fromIndex', -1);
    return this.indexes().findLast((index) => index <= from) ?? -1;
  }

  cardinality(): number {
    return this.indexes().length;
  }

  length(): number {
    return (this.indexes().at(-1) ?? -1) + 1;
  }

  size(): number {
    return (this.room * 64) | 0;
  }

  isEmpty(): boolean {
    return Object.keys(this.words).length === 0;
  }

  toLongArray(): JavaArray<bigint> {
    const word = (index: number): bigint => BigInt(this.words[index] ?? 0);
    const join = (_: unknown, index: number): bigint =>
      (word(2 * index + 1) << 32n) | BigInt.asUintN(32, word(2 * index));
    return arrayOf('long', Array.from({ length: Math.ceil(this.length() / 64) }, join));
  }

  clone(): this {
    return shallowCopy(this, { words: { ...this.words } });
  }

  equals(other: unknown): boolean {
    return other instanceof BitSet && String(other.indexes()) === String(this.indexes());
  }

  hashCode(): number {
    const hash = this.toLongArray().reduce((sum, word, index) => sum ^ (word * BigInt(index + 1)), 1234n);
    return longToInt((hash >> 32n) ^ hash);
  }

  toString(): string {
    return `{${this.indexes().join(', ')}}`;
  }

  indexes(): number[] {
    const found = [];
    for (const [at, word] of Object.entries(this.words))
      for (let rest = word; rest !== 0; rest &= rest - 1) found.push(32 * Number(at) + 31 - Math.clz32(rest & -rest));
    return found;
  }

  private change(from: number, to: number | undefined, value: (index: number) => boolean): void {
    checkIndex(from, to === undefined ? 'bitIndex' : 'fromIndex');
    const end = to ?? from + 1;
    checkIndex(end, 'toIndex');
    if (from > end) throw outOfBounds(`fromIndex: ${from} > toIndex: ${end}`);
    if (end > from && value(end - 1)) this.makeRoom(end - 1);
    for (let index = from; index < end; index++) this.put(index, value(index));
  }

  private makeRoom(index: number): void {
    if (index >> 6 >= this.room) this.room = Math.max(2 * this.room, (index >> 6) + 1);
  }

  private put(index: number, value: boolean): void {
    const word = (this.words[index >> 5] & ~(1 << index)) | (Number(value) << index);
    if (word === 0) delete this.words[index >> 5];
    else this.words[index >> 5] = word;
  }
}

define('java.util', { BitSet });
