import { arrayOf, define, extend, libraryClass, Throwable, throwableClass, toText } from '../../core';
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

class AssertionError extends throwableClass(libraryClass('java.lang.Error')) {
  static new$Object(detail: unknown): Throwable {
    return new this(toText(detail), detail instanceof Throwable ? detail : null);
  }
}

define('java.lang', { AssertionError });
