import { define, doubleText, environment, extend, floatText, nonNull, notSimulated, toText } from '../../core';
import { fromChars, type Chars } from '../lang/checks';
import type { Locale } from '../lang/locale';
import { format } from '../text/format';
import { OutputStream } from './byte-streams';
import { OutputStreamWriter, Writer } from './characters';
import { charsetOf, encode, StandardCharsets, type Charset } from './charset';

/** What `System.out` and `System.err` write to. */
export class ConsoleStream extends OutputStream {
  private decoder: TextDecoder | null = null;

  constructor(readonly channel: 'out' | 'err') {
    super();
  }

  write$int(byte: number): void {
    const text = (this.decoder ??= new TextDecoder()).decode(Uint8Array.of(byte), { stream: true });
    if (text) environment()[this.channel](text);
  }
}

/** The methods that PrintStream and PrintWriter share. */
abstract class Printing {
  abstract emit(text: string, endsLine?: boolean): void;

  print(value: unknown): void {
    this.emit(toText(value));
  }

  println(value?: unknown): void {
    this.emit(value === undefined ? '\n' : `${toText(value)}\n`, true);
  }

  printf$String$ObjectArray(pattern: string, values: unknown[], locale?: Locale | null): this {
    let text = '';
    try {
      // What comes before a bad value is printed.
      format(pattern, values, locale, (piece) => (text += piece));
    } finally {
      this.emit(text, true);
    }
    return this;
  }

  printf$Locale$String$ObjectArray(locale: Locale | null, pattern: string, values: unknown[]): this {
    return this.printf$String$ObjectArray(pattern, values, locale);
  }

  checkError(): boolean {
    return false;
  }
}

const methods = Printing.prototype as unknown as Record<string, unknown>;
methods.format$String$ObjectArray = methods.printf$String$ObjectArray;
methods.format$Locale$String$ObjectArray = methods.printf$Locale$String$ObjectArray;
const TEXTS = { char: String.fromCharCode, double: doubleText, float: floatText, charArray: fromChars };
for (const name of ['print', 'println'] as const)
  for (const [type, text] of Object.entries(TEXTS))
    methods[`${name}$${type}`] = function (this: Printing, value: never): void {
      this[name](text(value));
    };

export class PrintStream extends OutputStream {
  declare println: (value?: unknown) => void;
  private readonly charset: Charset;
  /** The first half of a surrogate pair, which waits for the second. */
  private half = '';

  constructor(
    private readonly target: OutputStream,
    _flushes?: boolean,
    charset?: Charset | string,
  ) {
    super();
    if (!(nonNull(target) instanceof OutputStream)) throw notSimulated('new PrintStream(file)');
    this.charset = charsetOf(charset);
  }

  emit(more: string): void {
    const { target, charset } = this;
    const whole = this.half + more;
    const text = whole.charCodeAt(whole.length - 1) >> 10 === 0x36 ? whole.slice(0, -1) : whole;
    this.half = whole.slice(text.length);
    if (target instanceof ConsoleStream && charset === StandardCharsets.UTF_8)
      environment()[target.channel](text.replace(/\p{Cs}/gu, '?'));
    else target.write$byteArray(encode(text, charset));
  }

  write$int(byte: number): void {
    this.target.write$int(byte);
  }

  append$CharSequence(chars: Chars | null): this {
    this.emit(toText(chars));
    return this;
  }

  append$char(char: number): this {
    return this.append$CharSequence(String.fromCharCode(char));
  }

  override flush(): void {
    this.target.flush();
  }
}

class PrintWriter extends Writer {
  private readonly target: Writer;

  constructor(
    target: Writer | OutputStream,
    private readonly flushes?: boolean,
    charset?: Charset,
  ) {
    super();
    this.target = target instanceof OutputStream ? new OutputStreamWriter(target, charset) : nonNull(target);
    if (!(this.target instanceof Writer)) throw notSimulated('new PrintWriter(file)');
  }

  emit(text: string, endsLine = false): void {
    this.write$String(text);
    if (endsLine && this.flushes) this.flush();
  }

  write$String(text: string): void {
    this.target.write$String(text);
  }

  override flush(): void {
    this.target.flush();
  }
}

extend(PrintStream, Printing);
extend(PrintWriter, Printing);
define('java.io', { PrintStream, PrintWriter });
