import { define, exception } from '../../core';
import { illegalArgument } from '../lang/checks';
import { byteArray, decode, type Charset } from './charset';

export function checkPart({ length }: { length: number }, offset: number, count: number): void {
  if (offset < 0 || count < 0 || offset + count > length)
    throw exception(
      'IndexOutOfBoundsException',
      `Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`,
    );
}

export abstract class OutputStream {
  abstract write$int(byte: number): void;

  write$byteArray(bytes: number[]): void {
    this.write$byteArray$int$int(bytes, 0, bytes.length);
  }

  write$byteArray$int$int(bytes: number[], offset: number, count: number): void {
    checkPart(bytes, offset, count);
    for (let i = 0; i < count; i++) this.write$int(bytes[offset + i]);
  }

  flush(): void {}

  close(): void {}
}

export class ByteArrayOutputStream extends OutputStream {
  private bytes: number[] = [];

  constructor(size?: number) {
    super();
    if (size! < 0) throw illegalArgument(`Negative initial size: ${size}`);
  }

  write$int(byte: number): void {
    this.bytes.push((byte << 24) >> 24);
  }

  writeBytes(bytes: number[]): void {
    this.write$byteArray(bytes);
  }

  writeTo(target: OutputStream): void {
    target.write$byteArray(this.toByteArray());
  }

  toByteArray(): number[] {
    return byteArray(this.bytes);
  }

  size(): number {
    return this.bytes.length;
  }

  reset(): void {
    this.bytes = [];
  }

  override toString(): string {
    return decode(this.bytes);
  }

  toString$String(charset: string): string {
    return decode(this.bytes, charset);
  }

  toString$Charset(charset: Charset): string {
    return decode(this.bytes, charset);
  }
}

export abstract class InputStream {
  abstract read$(): number;

  read$byteArray(target: number[]): number {
    return this.read$byteArray$int$int(target, 0, target.length);
  }

  read$byteArray$int$int(target: number[], offset: number, count: number): number {
    checkPart(target, offset, count);
    const bytes = this.readNBytes(count);
    bytes.forEach((byte, i) => (target[offset + i] = byte));
    return count > 0 && bytes.length === 0 ? -1 : bytes.length;
  }

  readNBytes(count: number): number[] {
    if (count < 0) throw illegalArgument('len < 0');
    const bytes: number[] = [];
    for (let byte; bytes.length < count && (byte = this.read$()) >= 0;) bytes.push(byte);
    return byteArray(bytes);
  }

  readAllBytes(): number[] {
    return this.readNBytes(Infinity);
  }

  skip(count: bigint): bigint {
    return BigInt(this.readNBytes(Math.max(0, Number(count))).length);
  }

  transferTo(target: OutputStream): bigint {
    const bytes = this.readAllBytes();
    target.write$byteArray(bytes);
    return BigInt(bytes.length);
  }

  available(): number {
    return 0;
  }

  close(): void {}
}

export class ByteArrayInputStream extends InputStream {
  private at: number;
  private readonly end: number;

  constructor(
    private readonly bytes: number[],
    offset?: number,
    count?: number,
  ) {
    super();
    this.at = offset ?? 0;
    this.end = Math.min(bytes.length, this.at + (count ?? Infinity));
  }

  read$(): number {
    return this.at < this.end ? this.bytes[this.at++] & 0xff : -1;
  }

  override available(): number {
    return this.end - this.at;
  }
}

define('java.io', { OutputStream, ByteArrayOutputStream, InputStream, ByteArrayInputStream });
