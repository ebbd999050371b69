// NumberUtils, ArrayUtils, ObjectUtils and Validate.
import { arrayOf, box, caught, define, equals, exception, isInstance, toText, type JavaArray } from '../../core';
import { parseDouble, parseFloat } from '../lang/floats';
import { parseInt, parseLong } from '../lang/integers';
import { trim } from '../lang/checks';
import { format } from '../text/format';
import { boxedItems, defineInBoth, LANG_2, LANG_3, utility } from './names';

type Items = JavaArray | null;

const orFallback =
  <T>(parse: (text: string) => T, zero: T) =>
  (text: string | null, fallback?: T): T => {
    try {
      return text === null ? (fallback ?? zero) : parse(text);
    } catch (error) {
      caught(error);
      return fallback ?? zero;
    }
  };

/** A whole number that begins with 0 is octal in version 3. */
const CREATABLE = /^[-+]?(0[xX][\da-fA-F]+|0[0-7]+|(?!0\d[^.]*$)(\d+[lL]|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?[dDfF]?))$/;
const toDouble = orFallback(parseDouble, 0);
const NumberUtils = {
  toInt: orFallback((text) => parseInt(text), 0),
  toLong: orFallback((text) => parseLong(text), 0n),
  toDouble$String: toDouble,
  toDouble$String$double: toDouble,
  toFloat: orFallback(parseFloat, 0),
  isDigits: (text: string | null) => /^\p{Nd}+$/u.test(text ?? ''),
};
const isCreatable = (text: string | null): boolean => CREATABLE.test(text ?? '');
define(`${LANG_2}.math`, {
  NumberUtils: utility({
    ...NumberUtils,
    isNumber: (text: string | null) =>
      /^-?(0x[\da-fA-F]+|\d+[lL]|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?[dDfF]?)$/.test(text ?? ''),
  }),
});
define(`${LANG_3}.math`, {
  NumberUtils: utility({
    ...NumberUtils,
    isCreatable,
    isNumber: isCreatable,
    isParsable: (text: string | null) => /^-?\d*\.?\d+$/.test(text ?? ''),
  }),
});

function indexOf(array: Items, item: unknown): number {
  return array?.findIndex((own) => (array.component.primitive ? own === item : equals(item, own))) ?? -1;
}

export function arrayText(value: unknown): string {
  return Array.isArray(value)
    ? `{${boxedItems(value).map(arrayText).join(',')}}`
    : value === null
      ? '<null>'
      : toText(value);
}

defineInBoth('', {
  ArrayUtils: {
    EMPTY_STRING_ARRAY: arrayOf('java.lang.String', []),
    isEmpty: (array: Items) => !array?.length,
    isNotEmpty: (array: Items) => !!array?.length,
    getLength: (array: Items) => array?.length ?? 0,
    indexOf,
    contains: (array: Items, item: unknown) => indexOf(array, item) >= 0,
    reverse: (array: Items) => void array?.reverse(),
    subarray: (array: Items, start: number, end: number) =>
      array && arrayOf(array.component, array.slice(Math.max(0, start), Math.max(0, end))),
    addAll: (first: Items, second: Items) =>
      (first ?? second) && arrayOf((first ?? second)!.component, [...(first ?? []), ...(second ?? [])]),
    toString: (array: unknown, fallback?: string) =>
      array === null ? (fallback === undefined ? '{}' : fallback) : arrayText(array),
  },
  ObjectUtils: {
    equals,
    defaultIfNull: (value: unknown, fallback: unknown) => value ?? fallback,
    firstNonNull: (values: Items) => values?.find((value) => value !== null) ?? null,
    allNotNull: (values: Items) => !!values && !values.includes(null),
    isEmpty: (value: unknown) => isEmpty(value),
    isNotEmpty: (value: unknown) => !isEmpty(value),
  },
});

function isEmpty(value: unknown): boolean {
  if (isInstance(value, 'java.util.Collection') || isInstance(value, 'java.util.Map'))
    return (value as { isEmpty(): boolean }).isEmpty();
  return (
    value === null ||
    (Array.isArray(value) ? value.length === 0 : isInstance(value, 'java.lang.CharSequence') && toText(value) === '')
  );
}

function kindOf(value: unknown): string {
  return Array.isArray(value)
    ? 'array'
    : isInstance(value, 'java.util.Map')
      ? 'map'
      : isInstance(value, 'java.util.Collection')
        ? 'collection'
        : 'character sequence';
}

const validator =
  (fails: (value: unknown) => boolean, standard: (value: unknown) => string) =>
  (value: unknown, message?: string, values?: unknown[]) => {
    if (!fails(value)) return value;
    throw exception(
      value === null ? 'NullPointerException' : 'IllegalArgumentException',
      message === undefined ? standard(value) : format(message, values!),
    );
  };

const isTrue = validator(
  (value) => !value,
  () => 'The validated expression is false',
);
define(LANG_3, {
  Validate: utility({
    isTrue,
    ...Object.fromEntries(
      ['long', 'double'].map((type) => [
        `isTrue$boolean$String$${type}`,
        (holds: boolean, message: string, value: unknown) => isTrue(holds, message, [box(type, value)]),
      ]),
    ),
    notNull: validator(
      (value) => value === null,
      () => 'The validated object is null',
    ),
    notEmpty: validator(isEmpty, (value) => `The validated ${kindOf(value)} is empty`),
    notBlank: validator(
      (value) => value === null || !trim(toText(value)),
      () => 'The validated character sequence is blank',
    ),
  }),
});
