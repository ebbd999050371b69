import { compare, define, doubleText, exception, floatText, toText } from '../../core';
import { fromCodePoint } from './character';
import { checkIndex, checkRange, fromChars, outsideString, textOf, type Chars } from './checks';
import { indexOf, lastIndexOf } from './string';

function slice(text: string, start: number, end: number): string {
  if (start < 0 || start > end || end > text.length)
    throw exception('IndexOutOfBoundsException', `start ${start}, end ${end}, length ${text.length}`);
  return text.slice(start, end);
}

abstract class TextBuilder {
  text: string;

  constructor(start?: Chars | number) {
    if (typeof start === 'number' && start < 0) throw exception('NegativeArraySizeException', String(start));
    this.text = start === undefined || typeof start === 'number' ? '' : textOf(start);
  }

  append(value: unknown): this {
    // The value's own toString may append too.
    const more = toText(value);
    this.text += more;
    return this;
  }

  append$CharSequence(chars: Chars | null): this {
    return this.append(chars);
  }

  append$CharSequence$int$int(chars: Chars | null, start: number, end: number): this {
    return this.append(slice(toText(chars), start, end));
  }

  append$char(char: number): this {
    return this.append(String.fromCharCode(char));
  }

  append$double(value: number): this {
    return this.append(doubleText(value));
  }

  append$float(value: number): this {
    return this.append(floatText(value));
  }

  append$charArray(chars: number[]): this {
    return this.append(fromChars(chars));
  }

  append$charArray$int$int(chars: number[], offset: number, count: number): this {
    return this.append(slice(fromChars(chars), offset, offset + count));
  }

  appendCodePoint(code: number): this {
    return this.append(fromCodePoint(code));
  }

  insert(at: number, value: unknown): this {
    if (at < 0 || at > this.text.length) throw outsideString(`offset ${at}, length ${this.text.length}`);
    return this.replace(at, at, toText(value));
  }

  insert$int$char(at: number, char: number): this {
    return this.insert(at, String.fromCharCode(char));
  }

  insert$int$double(at: number, value: number): this {
    return this.insert(at, doubleText(value));
  }

  insert$int$float(at: number, value: number): this {
    return this.insert(at, floatText(value));
  }

  insert$int$charArray(at: number, chars: number[]): this {
    return this.insert(at, fromChars(chars));
  }

  replace(start: number, end: number, replacement: string): this {
    const { text } = this;
    checkRange(start, Math.min(end, text.length), text.length, 'start');
    this.text = text.slice(0, start) + textOf(replacement) + text.slice(end);
    return this;
  }

  delete(start: number, end: number): this {
    return this.replace(start, end, '');
  }

  deleteCharAt(index: number): this {
    checkIndex(index, this.text.length);
    return this.replace(index, index + 1, '');
  }

  setCharAt(index: number, char: number): void {
    checkIndex(index, this.text.length);
    this.replace(index, index + 1, String.fromCharCode(char));
  }

  setLength(length: number): void {
    if (length < 0) throw outsideString(`String index out of range: ${length}`);
    this.text = this.text.slice(0, length).padEnd(length, '\0');
  }

  reverse(): this {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  length(): number {
    return this.text.length;
  }

  charAt(index: number): number {
    checkIndex(index, this.text.length);
    return this.text.charCodeAt(index);
  }

  substring(start: number, end?: number): string {
    checkRange(start, end ?? this.text.length, this.text.length, 'start');
    return this.text.slice(start, end);
  }

  subSequence(start: number, end: number): string {
    return this.substring(start, end);
  }

  indexOf(target: string, from?: number): number {
    return indexOf(this.text, target, from);
  }

  lastIndexOf(target: string, from?: number): number {
    return lastIndexOf(this.text, target, from);
  }

  compareTo(other: TextBuilder): number {
    return compare(this.text, other.text);
  }

  /** Capacity shows in nothing that is simulated. */
  ensureCapacity(_capacity: number): void {}

  trimToSize(): void {}

  toString(): string {
    return this.text;
  }
}

export class StringBuilder extends TextBuilder {
  constructor(start?: Chars | number) {
    super(start);
  }
}

export class StringBuffer extends TextBuilder {
  constructor(start?: Chars | number) {
    super(start);
  }
}

define('java.lang', { StringBuilder, StringBuffer });
