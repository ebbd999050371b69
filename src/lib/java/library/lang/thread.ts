import { define, environment, exception, nonNull, notSimulated, perRun, type Blocking } from '../../core';
import { illegalArgument } from './checks';

interface Runnable {
  run(): void;
}

const threads = perRun(() => ({ running: new Map<string, Thread>(), made: 0 }));

/** Checks a sleep as Java does, and gives its length in ms. */
function sleepTime(ms: bigint, nanos = 0): number {
  if (ms < 0n) throw illegalArgument('timeout value is negative');
  if (nanos < 0 || nanos > 999_999) throw illegalArgument('nanosecond timeout value out of range');
  if (Thread.interrupted()) throw exception('InterruptedException', 'sleep interrupted');
  return Number(ms) + (nanos > 0 ? 1 : 0);
}

/** `main` and each subtask have one. A job can make more, but cannot start them. */
export class Thread {
  private threadName: string;
  private readonly task: Runnable | null;
  private id = 0n;
  private wasInterrupted = false;
  private daemon = false;

  constructor(first?: Runnable | string | null, name?: string) {
    this.task = typeof first === 'string' ? null : (first ?? null);
    this.threadName = typeof first === 'string' ? first : (name ?? `Thread-${threads().made++}`);
  }

  static currentThread(): Thread {
    const { running } = threads();
    const name = environment().threadName();
    if (!running.has(name)) {
      const thread = new Thread(name);
      thread.id = name === 'main' ? 1n : BigInt(60 + running.size);
      running.set(name, thread);
    }
    return running.get(name)!;
  }

  static sleep(ms: bigint, nanos?: number): void {
    environment().sleep(sleepTime(ms, nanos));
  }

  static *sleep$blocking(ms: bigint, nanos?: number): Blocking {
    yield { kind: 'sleep', ms: sleepTime(ms, nanos) };
  }

  static interrupted(): boolean {
    const thread = Thread.currentThread();
    const was = thread.wasInterrupted;
    thread.wasInterrupted = false;
    return was;
  }

  static yield(): void {}

  static onSpinWait(): void {}

  start(): never {
    throw notSimulated('Thread.start()');
  }

  run(): void {
    this.task?.run();
  }

  interrupt(): void {
    this.wasInterrupted = true;
  }

  isInterrupted(): boolean {
    return this.wasInterrupted;
  }

  getName(): string {
    return this.threadName;
  }

  setName(name: string): void {
    this.threadName = nonNull(name);
  }

  getId(): bigint {
    return this.id;
  }

  setDaemon(daemon: boolean): void {
    this.daemon = daemon;
  }

  isDaemon(): boolean {
    return this.daemon;
  }

  toString(): string {
    return `Thread[${this.threadName},5,${this.id > 1n ? 'Flink Task Threads' : 'main'}]`;
  }
}

class ThreadLocal {
  private readonly byThread = new Map<Thread, unknown>();
  private supplier: { get(): unknown } | null = null;

  static withInitial(supplier: { get(): unknown }): ThreadLocal {
    const local = new ThreadLocal();
    local.supplier = nonNull(supplier);
    return local;
  }

  initialValue(): unknown {
    return this.supplier && this.supplier.get();
  }

  get(): unknown {
    const thread = Thread.currentThread();
    if (!this.byThread.has(thread)) this.byThread.set(thread, this.initialValue());
    return this.byThread.get(thread);
  }

  set(value: unknown): void {
    this.byThread.set(Thread.currentThread(), value);
  }

  remove(): void {
    this.byThread.delete(Thread.currentThread());
  }
}

define('java.lang', { Thread, ThreadLocal });
