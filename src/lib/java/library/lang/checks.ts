import { exception } from '../../core';

/** Anything with Java's `toString`: a string, a StringBuilder, or a class of the job. */
export type Chars = { toString(): string };

/** The text of a CharSequence. Null throws, as it does in Java. */
export const textOf = (chars: Chars): string => (typeof chars === 'string' ? chars : chars.toString());

export const illegalArgument = (message: string | null = null): Error => exception('IllegalArgumentException', message);
export const arithmetic = (message: string): Error => exception('ArithmeticException', message);
export const badNumber = (message: string | null): Error => exception('NumberFormatException', message);
export const outsideString = (message: string): Error => exception('StringIndexOutOfBoundsException', message);

export function checkIndex(index: number, length: number): void {
  if (index < 0 || index >= length) throw outsideString(`index ${index}, length ${length}`);
}

export function checkRange(start: number, end: number, length: number, startName = 'begin'): void {
  if (start < 0 || start > end || end > length)
    throw outsideString(`${startName} ${start}, end ${end}, length ${length}`);
}

/** The part of an array that a String constructor is given. */
export function part(items: number[], offset = 0, count = items.length): number[] {
  if (offset < 0 || count < 0 || offset + count > items.length)
    throw outsideString(`offset ${offset}, count ${count}, length ${items.length}`);
  return count === items.length ? items : items.slice(offset, offset + count);
}

export function fromChars(chars: number[]): string {
  let text = '';
  for (const char of chars) text += String.fromCharCode(char);
  return text;
}

export function toChars(text: string): number[] {
  const chars: number[] = [];
  for (let i = 0; i < text.length; i++) chars.push(text.charCodeAt(i));
  return chars;
}

export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (start < end && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}
