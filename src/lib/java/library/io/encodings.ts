import { define } from '../../core';
import { illegalArgument } from '../lang/checks';
import { byteArray, charsetOf, decode, encode, type Charset } from './charset';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
type Flavour = 'basic' | 'url' | 'mime';
const alphabetOf = (flavour: Flavour): string => ALPHABET + (flavour === 'url' ? '-_' : '+/');

class Base64Encoder {
  constructor(
    private readonly flavour: Flavour,
    private readonly pads = true,
  ) {}

  withoutPadding(): Base64Encoder {
    return new Base64Encoder(this.flavour, false);
  }

  encodeToString(bytes: number[]): string {
    const alphabet = alphabetOf(this.flavour);
    let text = '';
    for (let at = 0; at < bytes.length; at += 3) {
      const group = ((bytes[at] & 0xff) << 16) | ((bytes[at + 1] & 0xff) << 8) | (bytes[at + 2] & 0xff);
      if (this.flavour === 'mime' && at > 0 && at % 57 === 0) text += '\r\n';
      for (let i = 0; i < 4; i++)
        text += i <= bytes.length - at ? alphabet[(group >> (18 - 6 * i)) & 63] : this.pads ? '=' : '';
    }
    return text;
  }

  encode$byteArray(bytes: number[]): number[] {
    return encode(this.encodeToString(bytes));
  }
}

class Base64Decoder {
  constructor(private readonly flavour: Flavour) {}

  decode$byteArray(chars: number[]): number[] {
    if (chars.length === 1 && this.flavour !== 'mime')
      throw illegalArgument('Input byte[] should at least have 2 bytes for base64 bytes');
    const alphabet = alphabetOf(this.flavour);
    const bytes: number[] = [];
    let [at, held, bits] = [0, 0, 0];
    for (; at < chars.length && chars[at] !== 61; at++) {
      const value = alphabet.indexOf(String.fromCharCode(chars[at]));
      if (value < 0 && this.flavour === 'mime') continue;
      if (value < 0) throw illegalArgument(`Illegal base64 character ${chars[at].toString(16)}`);
      [held, bits] = [(held << 6) | value, bits + 6];
      if (bits >= 8) bytes.push(held >> (bits -= 8));
    }
    if (at < chars.length && (bits === 0 || (bits === 4 && chars[++at] !== 61)))
      throw illegalArgument('Input byte array has wrong 4-byte ending unit');
    if (bits === 6) throw illegalArgument('Last unit does not have enough valid bits');
    if (at + 1 < chars.length && this.flavour !== 'mime')
      throw illegalArgument(`Input byte array has incorrect ending byte at ${at + 1}`);
    return byteArray(bytes);
  }

  decode$String(text: string): number[] {
    return this.decode$byteArray(encode(text, 'ISO-8859-1'));
  }
}

class Base64 {
  static getEncoder = (): Base64Encoder => new Base64Encoder('basic');
  static getUrlEncoder = (): Base64Encoder => new Base64Encoder('url');
  static getMimeEncoder = (): Base64Encoder => new Base64Encoder('mime');
  static getDecoder = (): Base64Decoder => new Base64Decoder('basic');
  static getUrlDecoder = (): Base64Decoder => new Base64Decoder('url');
  static getMimeDecoder = (): Base64Decoder => new Base64Decoder('mime');
}

class URLEncoder {
  static encode(text: string, charset?: Charset | string): string {
    const set = charsetOf(charset);
    const escape = (byte: number): string => `%${(byte & 0xff).toString(16).toUpperCase().padStart(2, '0')}`;
    return text.replace(/[^\w.* -]+/g, (run) => encode(run, set).map(escape).join('')).replaceAll(' ', '+');
  }
}

class URLDecoder {
  static decode(text: string, charset?: Charset | string): string {
    const set = charsetOf(charset);
    const unescape = (pair: string): number => {
      if (pair.length < 3) throw illegalArgument('URLDecoder: Incomplete trailing escape (%) pattern');
      const bad = pair.slice(1).search(/[^\da-f]/i);
      if (bad < 0) return parseInt(pair.slice(1), 16);
      throw illegalArgument(
        `URLDecoder: Illegal hex characters in escape (%) pattern - Error at index ${bad} in: "${pair.slice(1)}"`,
      );
    };
    return text.replace(/\+|(?:%.{0,2})+/gs, (run) =>
      run === '+' ? ' ' : decode(byteArray(run.match(/%.{0,2}/gs)!.map(unescape)), set),
    );
  }
}

define('java.util', { Base64, Base64$Encoder: Base64Encoder, Base64$Decoder: Base64Decoder });
define('java.net', { URLEncoder, URLDecoder });
