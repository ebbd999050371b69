import { exception, type Throwable } from '../../core';

/** The exception that Flink throws, with a sentence on how to fix it. */
export function objection(
  name: string,
  message: string | null,
  advice: string,
  cause: Throwable | null = null,
): Throwable {
  return Object.assign(exception(name, message, cause), { advice });
}

export function checkArgument(holds: boolean, message: string | null = null): void {
  if (!holds) throw exception('IllegalArgumentException', message);
}

export function checkNotNull<T>(value: T | null, message: string | null = null): T {
  if (value === null) throw exception('NullPointerException', message);
  return value;
}
