import type { Json } from './reader';

export interface Layout {
  /** The characters of a string that are escaped. */
  escaped: RegExp;
  upperHex?: boolean;
  /** One level's indent; none for compact text. */
  indent?: string;
  colon?: string;
  /** Jackson keeps an array on one line, and puts a space in what is empty. */
  airy?: boolean;
  dropNulls?: boolean;
}

/** Quotes, backslashes and what is below a space. */
export const MUST_ESCAPE = /["\\]|[^ -\uffff]/g;
const SHORT = new Map([...'"\\\b\f\n\r\t'].map((character, index) => [character, '"\\bfnrt'[index]]));

export function writeJson(json: Json, layout: Layout, margin = '\n'): string {
  if (json.kind === 'string') {
    const hex = (character: string): string => character.charCodeAt(0).toString(16).padStart(4, '0');
    return `"${json.text.replace(layout.escaped, (each) => `\\${SHORT.get(each) ?? `u${layout.upperHex ? hex(each).toUpperCase() : hex(each)}`}`)}"`;
  }
  if ('text' in json) return json.text;
  const { indent, airy } = layout;
  const inline = indent && airy && json.kind === 'array';
  const inner = inline ? margin : margin + indent;
  const parts =
    json.kind === 'array'
      ? json.items.map((item) => writeJson(item, layout, inner))
      : json.members
          .filter(([, value]) => !(layout.dropNulls && value.kind === 'null'))
          .map((pair) => pair.map((part) => writeJson(part, layout, inner)).join((indent && layout.colon) || ':'));
  const [open, close] = json.kind === 'array' ? '[]' : '{}';
  if (parts.length === 0) return open + (indent && airy ? ' ' : '') + close;
  const [before, after] = inline ? [' ', ' '] : indent ? [inner, margin] : ['', ''];
  return open + before + parts.join(`,${before}`) + after + close;
}
