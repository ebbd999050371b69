import { define, exception, nonNull, toText, type JavaIterable, type JavaIterator } from '../../core';
import { itemsOf } from './collection';
import { takesUpTo } from './support';

export type Source = unknown[] | JavaIterable | JavaIterator;

export function listed(source: Source = []): unknown[] {
  if (Array.isArray(source)) return [...source];
  return itemsOf('iterator' in source ? source : { iterator: () => source });
}

/** Fills each `%s`, and lists what is left over. */
export function fillIn(template: string, values: unknown[]): string {
  const texts = values.map(toText);
  const filled = toText(template).replace(/%s/g, (mark) => texts.shift() ?? mark);
  return texts.length > 0 ? `${filled} [${texts.join(', ')}]` : filled;
}

class Strings {
  static isNullOrEmpty = (text: string | null): boolean => !text;
  static nullToEmpty = (text: string | null): string => text ?? '';
  static emptyToNull = (text: string | null): string | null => text || null;
  static padStart = (text: string, size: number, pad: number): string => text.padStart(size, String.fromCharCode(pad));
  static padEnd = (text: string, size: number, pad: number): string => text.padEnd(size, String.fromCharCode(pad));
  static lenientFormat = fillIn;
}

class Preconditions {}
for (const [name, failure] of Object.entries({
  checkArgument: 'IllegalArgumentException',
  checkState: 'IllegalStateException',
  checkNotNull: 'NullPointerException',
})) {
  const check = (value: unknown, message?: string, ...values: unknown[]): unknown => {
    if (name === 'checkNotNull' ? value !== null : value) return value;
    throw exception(failure, message === undefined ? null : fillIn(message, values));
  };
  takesUpTo(6, check);
  const first = `${name}$${name === 'checkNotNull' ? 'Object' : 'boolean'}$String`;
  const overloads: Record<string, unknown> = {
    [name]: check,
    [`${first}$ObjectArray`]: (value: unknown, message: string, values: unknown[]) => check(value, message, ...values),
  };
  // A char arrives as a number, as an int does.
  for (const types of [
    'char',
    ...['char', 'int', 'long', 'Object'].flatMap((type) => [`char$${type}`, `${type}$char`]),
  ])
    overloads[`${first}$${types}`] = (value: unknown, message: string, ...values: number[]) =>
      check(
        value,
        message,
        ...values.map((each, i) => (types.split('$')[i] === 'char' ? String.fromCharCode(each) : each)),
      );
  Object.assign(Preconditions, overloads);
}

class Joiner {
  constructor(
    private readonly separator: string,
    private readonly forNull: string[] | null = null,
  ) {}

  static on(separator: string | number): Joiner {
    return new Joiner(typeof separator === 'number' ? String.fromCharCode(separator) : separator);
  }

  skipNulls(): Joiner {
    return new Joiner(this.separator, []);
  }

  useForNull(text: string): Joiner {
    return new Joiner(this.separator, [text]);
  }

  join(first: unknown, second?: unknown, rest?: unknown[]): string {
    const parts = rest ? [first, second, ...rest] : listed(first as Source);
    return parts.flatMap((part) => (part === null ? nonNull(this.forNull) : toText(part))).join(this.separator);
  }
}

define('com.google.common.base', { Joiner, Preconditions, Strings });
