import { dataText } from '../messages';
import { FlinkError } from './errors';
import { valueModel } from './model';

export const MAX_DEPTH = 200;

class Refusal {
  readonly path: (string | number)[] = [];
  constructor(readonly value: unknown) {}
}

export function isPlainObject(value: object): value is Record<string, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Assigning `__proto__` would set the prototype instead of a field. */
export function setField(target: Record<string, unknown>, name: string, value: unknown): void {
  if (name !== '__proto__') target[name] = value;
  else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' || value === null;
}

function copyPart(value: unknown, place: string | number, depth: number): unknown {
  try {
    return copyValue(value, depth + 1);
  } catch (thrown) {
    if (thrown instanceof Refusal) thrown.path.unshift(place);
    throw thrown;
  }
}

function copyValue(value: unknown, depth: number): unknown {
  if (isScalar(value)) return value;
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) throw new Refusal(value);
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (let i = 0; i < value.length; i++) items.push(isScalar(value[i]) ? value[i] : copyPart(value[i], i, depth));
    return items;
  }
  if (isPlainObject(value)) {
    const fields = { ...value };
    for (const name in fields) {
      const field = fields[name];
      // As in JSON, a field that is undefined is absent.
      if (field === undefined) delete fields[name];
      else if (!isScalar(field)) fields[name] = copyPart(field, name, depth);
    }
    return fields;
  }
  if (value instanceof Set) return new Set([...value].map((item, i) => copyPart(item, i, depth)));
  if (value instanceof Map) {
    return new Map([...value].map(([key, item], i) => [copyPart(key, i, depth), copyPart(item, i, depth)]));
  }
  throw new Refusal(value);
}

export type DataRole = keyof typeof dataText.roles;

function refuse(refusal: Refusal, role: DataRole): FlinkError {
  const { value, path } = refusal;
  const subject = dataText.roles[role];
  if (path.length > MAX_DEPTH) return new FlinkError('NotSerializableException', dataText.circular(subject));
  const type = typeof value === 'object' ? (value?.constructor?.name ?? 'object') : typeof value;
  return new FlinkError('NotSerializableException', dataText.notPlain(subject, path.join('.'), type));
}

/** A deep copy of plain data. Anything else is refused by name, unless the job's language has a model of its own. */
export function copy<T>(value: T, role: DataRole = 'record'): T {
  if (isScalar(value)) return value;
  if (valueModel) return valueModel.copy(value as object) as T;
  try {
    return copyValue(value, 0) as T;
  } catch (thrown) {
    throw thrown instanceof Refusal ? refuse(thrown, role) : thrown;
  }
}

/**
 * What a function gets where Flink passes the object itself. Plain data is copied all the same, so that a job in
 * TypeScript means the same here as when Flink runs it and holds its records as text.
 */
export function handOver<T>(value: T, role?: DataRole): T {
  return valueModel ? value : copy(value, role);
}

const SPOT_CHECK_PARTS = 64;

/** How many parts may still be looked at; negative once something is not plain. */
function spotCheck(value: unknown, allowance: number): number {
  if (isScalar(value)) return allowance - 1;
  if (typeof value !== 'object' || value === null) return -1;
  let left = allowance - 1;
  if (isPlainObject(value)) {
    for (const name in value) {
      if (left <= 0) break;
      if (value[name] !== undefined) left = spotCheck(value[name], left);
    }
    return left;
  }
  if (!(Array.isArray(value) || value instanceof Set || value instanceof Map)) return -1;
  for (const item of value) {
    if (left <= 0) break;
    left = spotCheck(item, left);
  }
  return left;
}

/**
 * Refuses what is not plain data, looking only at the first parts so that a growing accumulator stays cheap.
 * The rest is checked when it is copied into a checkpoint or an output.
 */
export function assertPlain(value: unknown, role: DataRole): void {
  if (!valueModel && spotCheck(value, SPOT_CHECK_PARTS) < 0) copy(value, role);
}
