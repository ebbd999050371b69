import { perRun } from './environment';

/**
 * A method that can wait has a generator twin, `name$blocking`. So does each method of the job that can reach one.
 * A source's `run` and `main` are driven through their twins; any other caller gets the plain method.
 */
export const BLOCKING = '$blocking';

/** What a twin yields to its driver. */
export type Pause =
  | { kind: 'sleep'; ms: number }
  /** A source has handed over a record. */
  | { kind: 'collected' }
  /** It has left a `synchronized` block. */
  | { kind: 'released' }
  /** `main` waits for its job. The driver resumes it with the result, or throws the failure into it. */
  | { kind: 'execute'; job: unknown };

export type Blocking<T = void> = Generator<Pause, T, unknown>;

type Methods = Record<string, ((...values: unknown[]) => unknown) | undefined>;

/** Calls a method's twin, if the code that would run has one. `self` differs from `holder` in a call to `super`. */
export function* callBlocking(holder: unknown, name: string, values: unknown[], self = holder): Blocking<unknown> {
  let owner = holder as Methods | null;
  const plain = owner![name];
  // An override that does not wait must hide the twin of the method that it overrides.
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  const twin = owner && Object.hasOwn(owner, name + BLOCKING) ? owner[name + BLOCKING] : undefined;
  if (twin) return yield* twin.apply(self, values) as Blocking<unknown>;
  if (!plain) throw new TypeError(`.${name} is not a function`);
  return plain.apply(self, values);
}

/**
 * The monitors that twins hold, innermost last. Sources take turns, so the driver of each swaps in a list of its own.
 * No checkpoint may fall while a source holds its checkpoint lock.
 */
export const monitors: () => { held: unknown[] } = perRun(() => ({ held: [] }));
