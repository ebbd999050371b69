import {
  classOf,
  define,
  environment,
  exception,
  identityHash,
  hashCode,
  libraryClass,
  nonNull,
  notSimulated,
  perRun,
  type JavaArray,
} from '../../core';
import { ConsoleStream, PrintStream } from '../io/printing';
import { systemProperties, systemProperty } from './properties';

const consoles = perRun(() => ({
  out: new PrintStream(new ConsoleStream('out')),
  err: new PrintStream(new ConsoleStream('err')),
}));

/** Ends `main`. It is no Throwable, so no `catch` of the job stops it. */
export class SystemExit extends Error {
  override name = 'SystemExit';

  constructor(readonly status: number) {
    super(`System.exit(${status})`);
  }
}

function arraycopy(source: JavaArray, from: number, target: JavaArray, to: number, count: number): void {
  const mismatch = (message: string): Error => exception('ArrayStoreException', `arraycopy: ${message}`);
  const outside = (message: string): Error => exception('ArrayIndexOutOfBoundsException', `arraycopy: ${message}`);
  const ends = [
    ['source', nonNull(source), from],
    ['destination', nonNull(target), to],
  ] as const;
  for (const [role, array] of ends)
    if (!Array.isArray(array)) throw mismatch(`${role} type ${classOf(array).name} is not an array`);
  const kind = ({ component }: JavaArray): string => (component?.primitive ? component.name : 'object array');
  if (kind(source) !== kind(target))
    throw mismatch(`type mismatch: can not copy ${kind(source)}[] into ${kind(target)}[]`);
  for (const [role, array, at] of ends)
    if (at < 0) throw outside(`${role} index ${at} out of bounds for ${kind(array)}[${array.length}]`);
  if (count < 0) throw outside(`length ${count} is negative`);
  for (const [role, array, at] of ends)
    if (at + count > array.length)
      throw outside(`last ${role} index ${at + count} out of bounds for ${kind(array)}[${array.length}]`);
  if (source === target) source.copyWithin(to, from, from + count);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

function newMap(name: string, entries: Iterable<[string, string]>): object {
  const map = new (libraryClass(name).implementation as unknown as new () => { put(k: string, v: string): void })();
  for (const [key, value] of entries) map.put(key, value);
  return map;
}

export class System {
  static arraycopy = arraycopy;

  static get out(): PrintStream {
    return consoles().out;
  }

  static get err(): PrintStream {
    return consoles().err;
  }

  static setOut(stream: PrintStream): void {
    if (stream !== consoles().out) throw notSimulated('System.setOut');
  }

  static currentTimeMillis(): bigint {
    return BigInt(Math.floor(environment().now()));
  }

  static nanoTime(): bigint {
    return System.currentTimeMillis() * 1_000_000n;
  }

  static lineSeparator(): string {
    return '\n';
  }

  static identityHashCode(value: object | string | null): number {
    return typeof value === 'object' && value !== null ? identityHash(value) : hashCode(value);
  }

  static getProperty(key: string, fallback?: string | null): string | null {
    return systemProperty(key) ?? fallback ?? null;
  }

  static setProperty(key: string, value: string): string | null {
    const before = systemProperty(key);
    systemProperties().set(key, nonNull(value));
    return before;
  }

  static clearProperty(key: string): string | null {
    const before = systemProperty(key);
    systemProperties().delete(key);
    return before;
  }

  static getProperties(): object {
    return newMap('java.util.Properties', systemProperties());
  }

  /** The job's machine has no variables. */
  static getenv(name?: string): object | null {
    if (name === undefined) return newMap('java.util.HashMap', []);
    nonNull(name);
    return null;
  }

  static gc(): void {}

  static exit(status: number): never {
    throw new SystemExit(status);
  }
}

class Runtime {
  static getRuntime = (): Runtime => new Runtime();

  exit(status: number): never {
    return System.exit(status);
  }
}

define('java.lang', { System, Runtime });
