import {
  arrayOf,
  define,
  doubleText,
  extend,
  floatText,
  libraryClass,
  Throwable,
  throwableClass,
  toText,
} from '../../core';
import { System } from './system';

/** A stack trace without its frames, which only a JVM has. */
export function traceLines(thrown: Throwable, caption = '', indent = '', seen = new Set<Throwable>()): string[] {
  if (seen.has(thrown)) return [`${indent}${caption}[CIRCULAR REFERENCE: ${toText(thrown)}]`];
  seen.add(thrown);
  const cause = thrown.getCause();
  return [
    indent + caption + toText(thrown),
    ...thrown.suppressed.flatMap((other) => traceLines(other, 'Suppressed: ', `${indent}\t`, seen)),
    ...(cause ? traceLines(cause, 'Caused by: ', indent, seen) : []),
  ];
}

extend(
  Throwable,
  class {
    printStackTrace(this: Throwable, target?: { println(line: string): void }): void {
      for (const line of traceLines(this)) (target === undefined ? System.err : target).println(line);
    }

    getSuppressed(this: Throwable): Throwable[] {
      return arrayOf('java.lang.Throwable', [...this.suppressed]);
    }

    fillInStackTrace(): this {
      return this;
    }
  },
);

const base = (name: string): typeof Throwable => throwableClass(libraryClass(`java.lang.${name}`));

class AssertionError extends base('Error') {
  constructor(detail?: unknown, cause?: Throwable | null) {
    const hasText = detail !== undefined && (detail !== null || cause === undefined);
    super(hasText ? toText(detail) : null, detail instanceof Throwable ? detail : cause);
  }

  static new$char(detail: number): Throwable {
    return new this(String.fromCharCode(detail));
  }

  static new$double(detail: number): Throwable {
    return new this(doubleText(detail));
  }

  static new$float(detail: number): Throwable {
    return new this(floatText(detail));
  }
}

/** These take a message, or the index that was out of range. */
function indexException(parent: typeof Throwable, subject: string): typeof Throwable {
  return class extends parent {
    constructor(detail?: unknown) {
      const isIndex = typeof detail === 'number' || typeof detail === 'bigint';
      super(isIndex ? `${subject} out of range: ${detail}` : (detail as string | null));
    }
  };
}

const IndexOutOfBoundsException = indexException(base('RuntimeException'), 'Index');

define('java.lang', {
  AssertionError,
  IndexOutOfBoundsException,
  ArrayIndexOutOfBoundsException: indexException(IndexOutOfBoundsException, 'Array index'),
  StringIndexOutOfBoundsException: indexException(IndexOutOfBoundsException, 'String index'),
});
