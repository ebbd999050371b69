import { define, exception, toText } from '../../core';

/** Fills each %s, and lists the arguments that are left over. */
function filledIn(template: unknown, given: unknown[] = []): string {
  const values = given.map(toText);
  const text = toText(template).replace(/%s/g, (mark) => values.shift() ?? mark);
  return values.length > 0 ? `${text} [${values.join(', ')}]` : text;
}

function check(holds: boolean, failure: string, message: unknown, values?: unknown[]): void {
  if (!holds) throw exception(failure, message === undefined ? null : filledIn(message, values));
}

class Preconditions {
  static checkNotNull(value: unknown, message?: unknown, values?: unknown[]): unknown {
    check(value !== null, 'NullPointerException', message, values);
    return value;
  }

  static checkArgument(holds: boolean, message?: unknown, values?: unknown[]): void {
    check(holds, 'IllegalArgumentException', message, values);
  }

  static checkState(holds: boolean, message?: unknown, values?: unknown[]): void {
    check(holds, 'IllegalStateException', message, values);
  }
}

class StringUtils {
  static isNullOrWhitespaceOnly(text: string | null): boolean {
    return text === null || /^[^\S\u00a0\u2007\u202f\ufeff]*$/.test(text);
  }
}

define('org.apache.flink.util', { Preconditions, StringUtils });
