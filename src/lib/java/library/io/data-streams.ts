import { define, exception } from '../../core';
import { toChars } from '../lang/checks';
import { BINARY_TYPES, fromBytes, toBytes } from './binary';
import { InputStream, OutputStream } from './byte-streams';

class DataOutputStream extends OutputStream {
  private written = 0;

  constructor(private readonly target: OutputStream) {
    super();
  }

  write$int(byte: number): void {
    this.target.write$int(byte);
    this.written++;
  }

  writeByte(byte: number): void {
    this.write$int(byte);
  }

  writeBoolean(value: boolean): void {
    this.write$int(Number(value));
  }

  /** Each half of a surrogate pair is encoded by itself, and the zero character takes two bytes. */
  writeUTF(text: string): void {
    const tail = (bits: number): number => 0x80 | (bits & 63);
    const bytes = toChars(text).flatMap((char) =>
      char > 0x7ff
        ? [0xe0 | (char >> 12), tail(char >> 6), tail(char)]
        : char > 0x7f || char === 0
          ? [0xc0 | (char >> 6), tail(char)]
          : char,
    );
    if (bytes.length > 0xffff) throw exception('UTFDataFormatException', 'encoded string too long');
    this.write$byteArray([bytes.length >> 8, bytes.length, ...bytes]);
  }

  size(): number {
    return this.written;
  }

  override flush(): void {
    this.target.flush();
  }
}

class DataInputStream extends InputStream {
  constructor(private readonly source: InputStream) {
    super();
  }

  read$(): number {
    return this.source.read$();
  }

  exactly(count: number): number[] {
    const bytes = this.readNBytes(count);
    if (bytes.length < count) throw exception('EOFException');
    return bytes;
  }

  readFully(target: number[]): void {
    this.exactly(target.length).forEach((byte, at) => (target[at] = byte));
  }

  readByte(): number {
    return this.exactly(1)[0];
  }

  readUnsignedByte(): number {
    return this.readByte() & 0xff;
  }

  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  readUTF(): string {
    const chars: number[] = [];
    for (const byte of this.exactly((this.readUnsignedByte() << 8) | this.readUnsignedByte()))
      chars.push(byte >= 0 ? byte : byte >= -64 ? byte & 31 : (chars.pop()! << 6) | (byte & 63));
    return chars.map((char) => String.fromCharCode(char)).join('');
  }

  override available(): number {
    return this.source.available();
  }
}

for (const [name, type] of Object.entries(BINARY_TYPES)) {
  Object.assign(DataOutputStream.prototype, {
    [`write${name}`](this: DataOutputStream, value: unknown) {
      this.write$byteArray(toBytes(type, value));
    },
  });
  Object.assign(DataInputStream.prototype, {
    [`read${name}`](this: DataInputStream) {
      return fromBytes(type, this.exactly(type.size));
    },
  });
}

define('java.io', { DataOutputStream, DataInputStream });
