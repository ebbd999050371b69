import { arrayOf, define, exception, hashCode, nonNull, notSimulated } from '../../core';
import { fromChars, illegalArgument, toChars } from '../lang/checks';

export class Charset {
  constructor(readonly canonicalName: string) {}

  static forName(name: string | null): Charset {
    if (name === null) throw illegalArgument('Null charset name');
    if (!/^[a-z\d][\w+:.-]*$/i.test(name)) throw exception('IllegalCharsetNameException', name);
    const found = find(name);
    if (!found) throw exception('UnsupportedCharsetException', name);
    return found;
  }

  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  name(): string {
    return this.canonicalName;
  }

  displayName(): string {
    return this.canonicalName;
  }

  hashCode(): number {
    return hashCode(this.canonicalName);
  }

  toString(): string {
    return this.canonicalName;
  }
}

export class StandardCharsets {
  static readonly UTF_8 = new Charset('UTF-8');
  static readonly US_ASCII = new Charset('US-ASCII');
  static readonly ISO_8859_1 = new Charset('ISO-8859-1');
  static readonly UTF_16 = new Charset('UTF-16');
  static readonly UTF_16BE = new Charset('UTF-16BE');
  static readonly UTF_16LE = new Charset('UTF-16LE');
}

const GBK = new Charset('GBK');
const BY_NAME = new Map<string, Charset>([
  ...[...Object.values(StandardCharsets), GBK].map((set): [string, Charset] => [set.canonicalName, set]),
  ['UTF8', StandardCharsets.UTF_8],
  ['UTF16', StandardCharsets.UTF_16],
  ['ASCII', StandardCharsets.US_ASCII],
  ...['ISO8859-1', 'ISO8859_1', 'LATIN1'].map((name): [string, Charset] => [name, StandardCharsets.ISO_8859_1]),
]);
const OTHER_CHARSETS = /^(GB|BIG5|ISO|UTF.32|UNICODE|EUC|S(HIFT_)?JIS|WINDOWS|CP|MS|IBM|KOI|X-|CESU|TIS|JIS|LATIN|\d)/i;

function find(name: string): Charset | undefined {
  const found = BY_NAME.get(name.toUpperCase());
  if (!found && OTHER_CHARSETS.test(name)) throw notSimulated(`Charset ${name}`);
  return found;
}

/** The charset that a method is given, as an object or by name. */
export function charsetOf(given: Charset | string = StandardCharsets.UTF_8): Charset {
  const found = typeof given === 'string' ? find(given) : nonNull(given);
  if (!found) throw exception('UnsupportedEncodingException', given as string);
  return found;
}

let gbkCodes: Map<string, number[]> | undefined;

/** JavaScript can only decode GBK, so the other way is learnt from that. */
function gbkBytes(char: string): number[] {
  if (!gbkCodes) {
    gbkCodes = new Map();
    const decoder = new TextDecoder('gbk');
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++)
        gbkCodes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    gbkCodes.delete('\ufffd');
  }
  return char < '\x80' ? [char.charCodeAt(0)] : (gbkCodes.get(char) ?? [63]);
}

function unsignedBytes(text: string, { canonicalName: name }: Charset): number[] {
  if (name.startsWith('UTF-16')) {
    const chars = toChars((name === 'UTF-16' && text ? '\ufeff' : '') + text.replace(/\p{Cs}/gu, '\ufffd'));
    return chars.flatMap((char) => (name === 'UTF-16LE' ? [char, char >> 8] : [char >> 8, char]));
  }
  if (!/[^\0-\x7f]/.test(text)) return toChars(text);
  if (name === 'UTF-8') return [...new TextEncoder().encode(text.replace(/\p{Cs}/gu, '?'))];
  if (name === 'GBK') return [...text].flatMap(gbkBytes);
  return toChars(text.replace(name === 'US-ASCII' ? /[^\0-\x7f]/gu : /[^\0-\xff]/gu, '?'));
}

/** A Java `byte[]` of these bytes, signed or not. */
export const byteArray = (bytes: number[]): number[] =>
  arrayOf(
    'byte',
    bytes.map((byte) => (byte << 24) >> 24),
  );

export function encode(text: string, charset?: Charset | string): number[] {
  return byteArray(unsignedBytes(text, charsetOf(charset)));
}

export function decode(bytes: number[], charset?: Charset | string): string {
  const name = charsetOf(charset).canonicalName;
  if (name === 'ISO-8859-1') return fromChars(bytes.map((byte) => byte & 0xff));
  if (name === 'US-ASCII') return fromChars(bytes.map((byte) => (byte < 0 ? 0xfffd : byte)));
  const label = name !== 'UTF-16' ? name : bytes[0] === -1 && bytes[1] === -2 ? 'UTF-16LE' : 'UTF-16BE';
  return new TextDecoder(label, { ignoreBOM: name !== 'UTF-16' }).decode(new Uint8Array(nonNull(bytes)));
}

define('java.nio.charset', { Charset, StandardCharsets });
