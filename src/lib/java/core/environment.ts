/** All that Java code can reach outside itself. Whoever runs the job provides it. */
export interface Environment {
  /** The virtual wall clock, in ms since 1970. */
  now(): number;
  /** The id of the default time zone. */
  zone: string;
  /** Seeded, from 0 up to 1. It seeds `new Random()` and its like. */
  random(): number;
  /** Text for `System.out`, with its line breaks. It may be part of a line. */
  out(text: string): void;
  /** Text for `System.err` and for loggers. */
  err(text: string): void;
  /** Lets virtual time pass within the present call. */
  sleep(ms: number): void;
  /** What `Thread.currentThread().getName()` gives. */
  threadName(): string;
  /** The lines of the input that has this file name, for resources of the class path; null if there is none. */
  fileText?(fileName: string): string | null;
}

let current: Environment;
let values = new Map<() => unknown, unknown>();

/** Begins a run, as if in a new JVM. */
export function setEnvironment(next: Environment): void {
  current = next;
  values = new Map();
}

export function environment(): Environment {
  return current;
}

/** For the library's static state that a job can change. Each run gets a value of its own. */
export function perRun<T>(create: () => T): () => T {
  return () => {
    if (!values.has(create)) values.set(create, create());
    return values.get(create) as T;
  };
}
