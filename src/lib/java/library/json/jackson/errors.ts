// Jackson's exceptions, and how it words them.
import { libraryClass, rawClass, throwableClass, type GenericType, type Throwable } from '../../../core';
import { steps, type Place } from '../binder';
import { lineAndColumn, type Fault, type Json } from '../reader';
import { defineUnlisted } from '../unlisted';
import { defineJackson } from './names';

class JacksonException extends throwableClass(libraryClass('java.io.IOException')) {
  getOriginalMessage(): string | null {
    return this.detail?.replace(/\n at \[Source[^]*| \(through reference chain.*/, '') ?? null;
  }
}
class JsonProcessingException extends JacksonException {}
class JsonParseException extends JsonProcessingException {}
class JsonEOFException extends JsonParseException {}
export class JsonMappingException extends JsonProcessingException {}
export class MismatchedInputException extends JsonMappingException {}
export class InvalidFormatException extends MismatchedInputException {}
export class UnrecognizedPropertyException extends MismatchedInputException {}
export class InvalidDefinitionException extends JsonMappingException {}

defineJackson('core', { JacksonException, JsonProcessingException, JsonParseException });
defineJackson('databind', { JsonMappingException });
defineJackson('databind.exc', {
  MismatchedInputException,
  InvalidFormatException,
  UnrecognizedPropertyException,
  InvalidDefinitionException,
});
defineUnlisted(
  'com.fasterxml.jackson.core.io.JsonEOFException',
  JsonEOFException,
  'com.fasterxml.jackson.core.JsonParseException',
);

function location(text: string, at: number): string {
  const [line, column] = lineAndColumn(text, at);
  const cut = text.length > 500 ? `[truncated ${text.length - 500} chars]` : '';
  return `[Source: (String)"${text.slice(0, 500)}"${cut}; line: ${line}, column: ${at < 0 ? 0 : column}]`;
}

/** `at` is null where no text is being read. */
export function failure(
  type: typeof JsonProcessingException,
  message: string,
  text: string,
  at: number | null,
  place: Place | null = null,
): Throwable {
  const chain = steps(place).map(
    ({ holder, key }) =>
      `${holder.component ? 'java.lang.Object[]' : holder.name}[${typeof key === 'string' ? `"${key}"` : key}]`,
  );
  const source =
    at === null
      ? ''
      : `\n at ${text ? location(text, at) : at < 0 ? location('', at) : '[Source: UNKNOWN; byte offset: #UNKNOWN]'}`;
  return new type(message + source + (place ? ` (through reference chain: ${chain.join('->')})` : ''));
}

const VALUES = "(JSON String, Number, Array, Object or token 'null', 'true' or 'false')";

export function syntaxError(text: string, { wanted, at, opened }: Fault): Throwable {
  const [found, code, inArray] = [text[at], text.charCodeAt(at), text[opened] === '['];
  const kind = inArray ? 'Array' : 'Object';
  const fail = (message: string, to = at + 1, type = JsonParseException): Throwable => failure(type, message, text, to);
  if (found === undefined) {
    if (wanted === 'quote')
      return fail('Unexpected end-of-input: was expecting closing quote for a string value', at, JsonEOFException);
    if (wanted === 'comma' || text.slice(opened + 1).trim() === '')
      return fail(
        `Unexpected end-of-input: expected close marker for ${kind} (start marker at ${location(text, opened)})`,
        at,
        JsonEOFException,
      );
    return fail(`Unexpected end-of-input within/between ${kind} entries`, at);
  }
  const shown =
    code < 32
      ? `(CTRL-CHAR, code ${code})`
      : `'${found}' (code ${code}${code > 255 ? ` / 0x${code.toString(16)}` : ''})`;
  if (wanted === 'escape') return fail(`Unrecognized character escape ${shown}`);
  if (wanted === 'printable')
    return fail(
      `Illegal unquoted character (${shown}): has to be escaped using backslash to be included in string value`,
    );
  if (wanted === 'comma' && ']}'.includes(found))
    return fail(
      `Unexpected close marker '${found}': expected '${inArray ? ']' : '}'}' (for ${kind} starting at ${location(text, opened)})`,
    );
  const word = wanted === 'value' && /^[\p{L}_$][\p{L}\d_$]*/u.exec(text.slice(at))?.[0];
  if (word === 'NaN' || word === 'Infinity')
    return fail(
      `Non-standard token '${word}': enable \`JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS\` to allow`,
      at + word.length,
    );
  if (word) return fail(`Unrecognized token '${word}': was expecting ${VALUES}`, at + word.length);
  if (wanted === 'value' && /^-?0\d/.test(text.slice(at)))
    return fail('Invalid numeric value: Leading zeroes not allowed');
  const expected = {
    value: `expected a valid value ${VALUES}`,
    name: 'was expecting double-quote to start field name',
    colon: 'was expecting a colon to separate field name and value',
    comma: `was expecting comma to separate ${kind} entries`,
    space: 'Expected space separating root-level values',
    quote: '',
  }[wanted];
  const comment =
    "maybe a (non-standard) comment? (not recognized as one since Feature 'ALLOW_COMMENTS' not enabled for parser)";
  return fail(`Unexpected character (${shown}): ${found === '/' ? comment : expected}`);
}

export function typeText(type: GenericType): string {
  if (type.kind === 'array') return rawClass(type).name;
  const name = rawClass(type)
    .name.replace(/^java\.util\.(List|Collection)$/, 'java.util.ArrayList')
    .replace(/^java\.util\.Map$/, 'java.util.LinkedHashMap')
    .replace(/^java\.util\.Set$/, 'java.util.HashSet');
  const args = rawClass(type).typeParameters.map((_, index) =>
    type.kind === 'class' && type.args[index] ? typeText(type.args[index]) : 'java.lang.Object',
  );
  return args.length > 0 ? `${name}<${args.join(',')}>` : name;
}

export function tokenText(json: Json): string {
  const whole = 'text' in json && /^-?\d+$/.test(json.text);
  const [shape, token] = {
    object: ['Object', 'START_OBJECT'],
    array: ['Array', 'START_ARRAY'],
    string: ['String', 'VALUE_STRING'],
    null: ['Null', 'VALUE_NULL'],
    number: whole ? ['Integer', 'VALUE_NUMBER_INT'] : ['Floating-point', 'VALUE_NUMBER_FLOAT'],
    boolean: ['Boolean', `VALUE_${'text' in json && json.text.toUpperCase()}`],
  }[json.kind];
  return `${shape} value (token \`JsonToken.${token}\`)`;
}

/** Jackson lists the properties that it knows in the order of its hash table. */
export function inTableOrder(names: string[], hash: (name: string) => number): string[] {
  let size = names.length <= 5 ? 8 : names.length <= 12 ? 16 : 32;
  while (size > 16 && size < names.length + (names.length >> 2)) size *= 2;
  const table: string[] = new Array(size * 1.5);
  for (const name of names) {
    const slot = hash(name) & (size - 1);
    table[[slot, size + (slot >> 1)].find((each) => table[each] === undefined) ?? table.length] = name;
  }
  return table.flat();
}
