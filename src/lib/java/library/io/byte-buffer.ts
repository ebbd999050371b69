import { classFor, define, exception, newArray } from '../../core';
import { illegalArgument } from '../lang/checks';
import { BINARY_TYPES, fromBytes, toBytes } from './binary';
import { checkPart } from './byte-streams';

class ByteOrder {
  static readonly BIG_ENDIAN = new ByteOrder('BIG_ENDIAN');
  static readonly LITTLE_ENDIAN = new ByteOrder('LITTLE_ENDIAN');

  constructor(private readonly label: string) {}

  toString(): string {
    return this.label;
  }
}

export class ByteBuffer {
  private byteOrder = ByteOrder.BIG_ENDIAN;

  constructor(
    private readonly bytes: number[],
    private at: number,
    private end: number,
  ) {}

  static allocate(size: number): ByteBuffer {
    if (size < 0) throw illegalArgument(`capacity < 0: (${size} < 0)`);
    return ByteBuffer.wrap(newArray(classFor('byte'), size) as number[]);
  }

  static wrap(bytes: number[], offset?: number, count?: number): ByteBuffer {
    const [start, end] = [offset ?? 0, (offset ?? 0) + (count ?? bytes.length)];
    if (start < 0 || end < start || end > bytes.length) throw exception('IndexOutOfBoundsException');
    return new ByteBuffer(bytes, start, end);
  }

  /** Where `size` bytes are: at `index`, or else at the position, which moves on. */
  private place(size: number, index: number | undefined, pastEnd: string): number {
    if (index === undefined) {
      if (size > this.remaining()) throw exception(`java.nio.Buffer${pastEnd}Exception`);
      return (this.at += size) - size;
    }
    if (index < 0 || index + size > this.end) throw exception('IndexOutOfBoundsException');
    return index;
  }

  read(size: number, index?: number): number[] {
    const start = this.place(size, index, 'Underflow');
    return this.bytes.slice(start, start + size);
  }

  write(bytes: number[], index?: number): this {
    const start = this.place(bytes.length, index, 'Overflow');
    bytes.forEach((byte, i) => (this.bytes[start + i] = byte));
    return this;
  }

  ordered(bytes: number[]): number[] {
    return this.byteOrder === ByteOrder.BIG_ENDIAN ? bytes : bytes.reverse();
  }

  get(index?: number): number {
    return this.read(1, index)[0];
  }

  get$byteArray(target: number[]): this {
    return this.get$byteArray$int$int(target, 0, target.length);
  }

  get$byteArray$int$int(target: number[], offset: number, count: number): this {
    checkPart(target, offset, count);
    this.read(count).forEach((byte, i) => (target[offset + i] = byte));
    return this;
  }

  put(source: number | number[] | ByteBuffer): this {
    return this.write(source instanceof ByteBuffer ? source.read(source.remaining()) : [source].flat());
  }

  put$int$byte(index: number, byte: number): this {
    return this.write([byte], index);
  }

  put$byteArray$int$int(bytes: number[], offset: number, count: number): this {
    checkPart(bytes, offset, count);
    return this.write(bytes.slice(offset, offset + count));
  }

  order(order?: ByteOrder): ByteOrder | this {
    if (order === undefined) return this.byteOrder;
    this.byteOrder = order;
    return this;
  }

  position(at?: number): number | this {
    if (at === undefined) return this.at;
    if (at < 0) throw illegalArgument(`newPosition < 0: (${at} < 0)`);
    if (at > this.end) throw illegalArgument(`newPosition > limit: (${at} > ${this.end})`);
    return this.move(at, this.end);
  }

  limit(end?: number): number | this {
    if (end === undefined) return this.end;
    if (end < 0) throw illegalArgument(`newLimit < 0: (${end} < 0)`);
    if (end > this.capacity()) throw illegalArgument(`newLimit > capacity: (${end} > ${this.capacity()})`);
    return this.move(Math.min(this.at, end), end);
  }

  private move(at: number, end: number): this {
    [this.at, this.end] = [at, end];
    return this;
  }

  flip(): this {
    return this.move(0, this.at);
  }

  rewind(): this {
    return this.move(0, this.end);
  }

  clear(): this {
    return this.move(0, this.capacity());
  }

  capacity(): number {
    return this.bytes.length;
  }

  remaining(): number {
    return this.end - this.at;
  }

  hasRemaining(): boolean {
    return this.at < this.end;
  }

  array(): number[] {
    return this.bytes;
  }

  equals(other: unknown): boolean {
    const rest = (buffer: ByteBuffer): string => buffer.bytes.slice(buffer.at, buffer.end).join();
    return other instanceof ByteBuffer && rest(other) === rest(this);
  }

  hashCode(): number {
    return this.bytes.slice(this.at, this.end).reduceRight((hash, byte) => (Math.imul(hash, 31) + byte) | 0, 1);
  }

  toString(): string {
    return `java.nio.HeapByteBuffer[pos=${this.at} lim=${this.end} cap=${this.capacity()}]`;
  }
}

for (const [name, type] of Object.entries(BINARY_TYPES))
  Object.assign(ByteBuffer.prototype, {
    [`get${name}`](this: ByteBuffer, index?: number) {
      return fromBytes(type, this.ordered(this.read(type.size, index)));
    },
    [`put${name}`](this: ByteBuffer, first: number, second?: unknown) {
      return this.write(this.ordered(toBytes(type, second ?? first)), second === undefined ? undefined : first);
    },
  });

define('java.nio', { ByteBuffer, ByteOrder });
