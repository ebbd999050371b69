import { labelledText, valueModel } from './model';

function widen(_name: string, value: unknown): unknown {
  if (value instanceof Set) return [...value];
  if (value instanceof Map) {
    return Object.fromEntries([...value].map(([key, item]) => [formatValue(key), item]));
  }
  // JSON would turn these into null, which hides the mistake that made them.
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

function isFlat(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Set || value instanceof Map) return false;
  for (const name in value) {
    const field = (value as Record<string, unknown>)[name];
    if (typeof field !== 'string' && typeof field !== 'boolean' && !Number.isFinite(field)) return false;
  }
  return true;
}

/** JSON, with a Set as an array and a Map as an object. */
export function toJson(value: unknown): string {
  // A replacer makes JSON.stringify several times slower, and a flat record needs none.
  return JSON.stringify(value, isFlat(value) ? undefined : widen);
}

/** A value as print() writes it: strings and numbers as they are, arrays as Flink's tuples, the rest as JSON. */
export function formatValue(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (valueModel) return valueModel.text(value);
  return (
    labelledText(value, formatValue) ?? (Array.isArray(value) ? `(${value.map(formatValue).join(',')})` : toJson(value))
  );
}

/** Text that is equal for two values exactly when they hold the same data. */
export function identityOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (valueModel) return valueModel.identity(value);
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (value instanceof Set) return `Set(${[...value].map(identityOf).sort().join()})`;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `${value instanceof Map ? 'Map' : ''}{${entries.map(identityOf).sort().join()}}`;
}
