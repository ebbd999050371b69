import { define, exception, nonNull, toText } from '../../core';
import { textOf, type Chars } from '../lang/checks';

export class StringJoiner {
  private readonly items: string[] = [];
  private readonly separator: string;
  private readonly prefix: string;
  private readonly suffix: string;
  private whenEmpty: string | null = null;

  constructor(separator: Chars, prefix?: Chars, suffix?: Chars) {
    if (prefix === null) throw exception('NullPointerException', 'The prefix must not be null');
    if (separator === null) throw exception('NullPointerException', 'The delimiter must not be null');
    if (suffix === null) throw exception('NullPointerException', 'The suffix must not be null');
    [this.separator, this.prefix, this.suffix] = [separator, prefix ?? '', suffix ?? ''].map(textOf);
  }

  add(item: Chars | null): this {
    this.items.push(toText(item));
    return this;
  }

  merge(other: StringJoiner): this {
    return other.items.length > 0 ? this.add(other.items.join(other.separator)) : this;
  }

  setEmptyValue(text: Chars): this {
    this.whenEmpty = textOf(text);
    return this;
  }

  length(): number {
    return this.toString().length;
  }

  toString(): string {
    if (this.items.length === 0 && this.whenEmpty !== null) return this.whenEmpty;
    return this.prefix + this.items.join(this.separator) + this.suffix;
  }
}

class StringTokenizer {
  private readonly chars: string[];
  private separators: string;
  private at = 0;

  constructor(
    text: string,
    separators?: string,
    private readonly keepsSeparators?: boolean,
  ) {
    this.chars = [...nonNull(text)];
    this.separators = separators === undefined ? ' \t\n\r\f' : separators;
  }

  /** The start and end of the first token from here on. They are equal if there is none. */
  private tokenFrom(start: number): [number, number] {
    const { chars, separators } = this;
    while (!this.keepsSeparators && start < chars.length && separators.includes(chars[start])) start++;
    let end = start;
    while (end < chars.length && !separators.includes(chars[end])) end++;
    return [start, end === start && end < chars.length ? end + 1 : end];
  }

  hasMoreTokens(): boolean {
    return this.tokenFrom(this.at)[0] < this.chars.length;
  }

  nextToken(separators?: string): string {
    if (separators !== undefined) this.separators = separators;
    const [start, end] = this.tokenFrom(this.at);
    this.at = end;
    if (start === end) throw exception('NoSuchElementException');
    return this.chars.slice(start, end).join('');
  }

  countTokens(): number {
    let count = 0;
    for (let [start, end] = this.tokenFrom(this.at); start < end; [start, end] = this.tokenFrom(end)) count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): string {
    return this.nextToken();
  }
}

define('java.util', { StringJoiner, StringTokenizer });
