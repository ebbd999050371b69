import { FlinkError } from '../../data/errors';
import { javaText } from '../../messages/en/java/runtime';
import { CLASS, libraryClass, namesInSignatures, type JavaClass } from './classes';
import { attach, define } from './define';

/** `java.lang.Throwable`. As an Error it has the simple `name`, the `message` and the stack that tells the job's line. */
export class Throwable extends Error {
  detail: string | null;
  reason: Throwable | null;
  readonly suppressed: Throwable[] = [];
  /** For the learner, and not for the job: one plain sentence on how to fix it. */
  advice: string | null = null;

  constructor(first: string | Throwable | null = null, cause: Throwable | null = null) {
    super();
    this.reason = first instanceof Throwable ? first : cause;
    this.detail = first instanceof Throwable ? first.toString() : first;
    this.name = this.type.simpleName;
    this.message = this.detail ?? '';
  }

  get type(): JavaClass {
    return (this as unknown as { [CLASS]: JavaClass })[CLASS];
  }

  getMessage(): string | null {
    return this.detail;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.reason;
  }

  initCause(cause: Throwable | null): this {
    this.reason = cause;
    return this;
  }

  addSuppressed(other: Throwable): void {
    this.suppressed.push(other);
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? this.type.name : `${this.type.name}: ${message}`;
  }
}

/** Stops the run. It is no Throwable, so the job cannot catch it and go on to a wrong result. */
export class NotSimulated extends Error {
  override name = 'NotSimulated';
}

/** `what` names a real class, method or use of one: `Pattern.CANON_EQ`, `String.format("%a")`. */
export function notSimulated(what: string): NotSimulated {
  return new NotSimulated(javaText.notSimulated(what));
}

/** An exception class with no code of its own needs no definition: it is made when it is first used. */
export function throwableClass(type: JavaClass): typeof Throwable {
  if (!type.implementation) attach(type, class extends throwableClass(type.superclass!) {});
  return type.implementation as typeof Throwable;
}

let bySimpleName: Map<string, string> | undefined;

function findException(name: string): JavaClass | null {
  if (name.includes('.')) return libraryClass(name);
  // Reversed, so that the JDK's name wins over Flink's.
  bySimpleName ??= new Map(
    namesInSignatures()
      .filter((full) => /(Exception|Error)$/.test(full))
      .reverse()
      .map((full) => [full.replace(/^.*[.$]/, ''), full]),
  );
  const full = bySimpleName.get(name);
  return full ? libraryClass(full) : null;
}

/** A Java exception, by its simple or binary name: `throw exception('IllegalStateException', 'Queue full')`. */
export function exception(name: string, message: string | null = null, cause: Throwable | null = null): Throwable {
  const type = findException(name);
  if (!type?.isSubtypeOf('java.lang.Throwable')) throw new Error(`No signature of the exception ${name}`);
  return new (throwableClass(type))(message, cause);
}

// How V8, SpiderMonkey and JavaScriptCore word these.
const ON_NULL = /\bof null\b|\bis null\b|^null is not|object null/;
const NO_METHOD = /([\p{L}\d_]+)[\p{L}\d_$]* is not a function/u;
const TOO_DEEP = /call stack|too much recursion/i;

function translateError(error: Error): Error {
  if (error instanceof FlinkError)
    return exception(findException(error.name) ? error.name : 'RuntimeException', error.message);
  if (TOO_DEEP.test(error.message)) return exception('StackOverflowError');
  if (error instanceof RangeError && /length/.test(error.message))
    return exception('OutOfMemoryError', 'Java heap space');
  if (!(error instanceof TypeError)) return error;
  if (ON_NULL.test(error.message)) return exception('NullPointerException');
  const method = NO_METHOD.exec(error.message)?.[1];
  return method ? notSimulated(`${method}()`) : error;
}

/** What Java would have thrown where JavaScript or the engine threw this. Anything else is returned as it is. */
export function inJavaTerms(thrown: unknown): unknown {
  if (!(thrown instanceof Error) || thrown instanceof Throwable || thrown instanceof NotSimulated) return thrown;
  const translated = translateError(thrown);
  if (translated !== thrown) translated.stack = thrown.stack;
  return translated;
}

/** For a `catch`: the Java exception. A crash, a limit or a refusal is thrown on. */
export function caught(thrown: unknown): Throwable {
  const translated = inJavaTerms(thrown);
  if (translated instanceof Throwable) return translated;
  throw translated;
}

define('java.lang', { Throwable });
