import { compare, define, defineInterfaces, each, nonNull, type JavaIterable } from '../../core';
import { textOf, type Chars } from './checks';

class CharSequence {
  static compare(a: Chars, b: Chars): number {
    return compare(textOf(a), textOf(b));
  }

  isEmpty(this: { length(): number }): boolean {
    return this.length() === 0;
  }
}

class Iterable {
  forEach(this: JavaIterable, action: { accept(item: unknown): void }): void {
    nonNull(action);
    for (const item of each(this)) action.accept(item);
  }
}

/** Stands for the overloads of `append`, whose exact names every Appendable shares. */
export interface Appendable {
  append$CharSequence(chars: Chars | null): unknown;
}

define('java.lang', { CharSequence, Iterable });
defineInterfaces('java.lang', 'Comparable', 'Runnable', 'AutoCloseable', 'Cloneable', 'Appendable', 'Record', 'Void');
defineInterfaces('java.io', 'Serializable', 'Closeable', 'Flushable');
