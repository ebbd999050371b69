import { define, exception, nonNull, toText } from '../../core';
import { checkRange, fromChars, type Chars } from '../lang/checks';
import { StringBuffer } from '../lang/string-builder';
import { streamOf, type Pipeline } from '../stream/pipeline';
import { checkPart, type InputStream, type OutputStream } from './byte-streams';
import { charsetOf, decode, encode, type Charset } from './charset';

export abstract class Writer {
  abstract write$String(text: string): void;

  write$int(char: number): void {
    this.write$String(String.fromCharCode(char));
  }

  write$charArray(chars: number[]): void {
    this.write$String(fromChars(chars));
  }

  write$String$int$int(text: string, offset: number, count: number): void {
    checkRange(offset, offset + count, text.length);
    this.write$String(text.slice(offset, offset + count));
  }

  write$charArray$int$int(chars: number[], offset: number, count: number): void {
    checkPart(chars, offset, count);
    this.write$charArray(chars.slice(offset, offset + count));
  }

  append$CharSequence(chars: Chars | null): this {
    this.write$String(toText(chars));
    return this;
  }

  append$CharSequence$int$int(chars: Chars | null, start: number, end: number): this {
    this.write$String$int$int(toText(chars), start, end - start);
    return this;
  }

  append$char(char: number): this {
    this.write$int(char);
    return this;
  }

  flush(): void {}

  close(): void {
    this.flush();
  }
}

class StringWriter extends Writer {
  private readonly buffer = new StringBuffer();

  write$String(text: string): void {
    this.buffer.append(text);
  }

  getBuffer(): StringBuffer {
    return this.buffer;
  }

  override toString(): string {
    return this.buffer.text;
  }
}

const BUFFER_SIZE = 8192;

/** Holds text back until it is flushed, as Java's writers do. */
abstract class HoldingWriter extends Writer {
  protected held = '';

  protected abstract pass(text: string): void;

  write$String(text: string): void {
    this.held += nonNull(text);
    for (; this.held.length > BUFFER_SIZE; this.held = this.held.slice(BUFFER_SIZE))
      this.pass(this.held.slice(0, BUFFER_SIZE));
  }

  override flush(): void {
    this.pass(this.held);
    this.held = '';
  }
}

export class OutputStreamWriter extends HoldingWriter {
  private readonly charset: Charset;

  constructor(
    private readonly target: OutputStream,
    charset?: Charset | string,
  ) {
    super();
    this.charset = charsetOf(charset);
  }

  protected pass(text: string): void {
    this.target.write$byteArray(encode(text, this.charset));
  }

  override flush(): void {
    super.flush();
    this.target.flush();
  }
}

class BufferedWriter extends HoldingWriter {
  constructor(private readonly target: Writer) {
    super();
  }

  protected pass(text: string): void {
    this.target.write$String(text);
  }

  newLine(): void {
    this.write$String('\n');
  }

  override flush(): void {
    super.flush();
    this.target.flush();
  }
}

/** Every reader here has all of its text from the start. */
export abstract class Reader {
  protected unread: string | null = '';

  /** What is left to read. */
  rest(): string {
    if (this.unread === null) throw exception('IOException', 'Stream closed');
    return this.unread;
  }

  take(count: number): string {
    const text = this.rest();
    this.unread = text.slice(count);
    return text.slice(0, count);
  }

  read$(): number {
    return this.rest() ? this.take(1).charCodeAt(0) : -1;
  }

  read$charArray(target: number[]): number {
    return this.read$charArray$int$int(target, 0, target.length);
  }

  read$charArray$int$int(target: number[], offset: number, count: number): number {
    checkPart(target, offset, count);
    const text = this.take(count);
    for (let i = 0; i < text.length; i++) target[offset + i] = text.charCodeAt(i);
    return count > 0 && text === '' ? -1 : text.length;
  }

  close(): void {
    this.unread = null;
  }
}

class StringReader extends Reader {
  constructor(text: string) {
    super();
    this.unread = nonNull(text);
  }
}

class InputStreamReader extends Reader {
  constructor(source: InputStream, charset?: Charset | string) {
    super();
    this.unread = decode(source.readAllBytes(), charset);
  }
}

export class BufferedReader extends Reader {
  constructor(source: Reader, _size?: number) {
    super();
    this.unread = source.take(Infinity);
  }

  readLine(): string | null {
    const [whole, line] = /^([^\r\n]*)(?:\r\n?|\n)?/.exec(this.rest())!;
    return this.take(whole.length) ? line : null;
  }

  private *unreadLines(): Generator<string> {
    for (let line; (line = this.readLine()) !== null;) yield line;
  }

  lines(): Pipeline {
    return streamOf('', this.unreadLines());
  }
}

define('java.io', {
  Writer,
  StringWriter,
  OutputStreamWriter,
  BufferedWriter,
  Reader,
  StringReader,
  InputStreamReader,
  BufferedReader,
});
