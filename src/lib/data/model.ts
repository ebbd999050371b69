/** One level of a value that has a type's name or brackets of its own: `Event{id=1}`, `[a, b]` or `{a=1}`. */
export class Outline {
  constructor(
    readonly shape: 'fields' | 'list' | 'map',
    readonly label: string,
    /** For a map, [key, value] pairs. */
    readonly parts: Iterable<unknown>,
    readonly size: number,
    /** For fields. */
    readonly names: readonly string[] = [],
  ) {}
}

/** What the objects of a job's language mean, where they are not plain data. Strings, numbers and booleans never get here. */
export interface ValueModel {
  copy(value: object): unknown;
  /** As print() writes it, which may refuse null. */
  text(value: object | null): string;
  /** Text that is equal for two values exactly when they are equal. */
  identity(value: object): string;
  hash(value: object): number;
  /** What a picture shows: a number, a text, an array for a tuple, or an Outline. It runs none of the job's code. */
  outline(value: object): unknown;
}

/** Null unless a job whose values are not plain data is running. */
export let valueModel: ValueModel | null = null;

export function withValueModel<T>(model: ValueModel, work: () => T): T {
  const outer = valueModel;
  valueModel = model;
  try {
    return work();
  } finally {
    valueModel = outer;
  }
}

/** Marks what was read back from an Outline. It is otherwise a plain object, array or Map. */
const LABEL = Symbol('label');

export function withLabel<T extends object>(value: T, label: string): T {
  return Object.defineProperty(value, LABEL, { value: label });
}

/** The text of a value that was an Outline; null for any other. */
export function labelledText(value: object, textOf: (part: unknown) => string, most = Infinity): string | null {
  const label = (value as { [LABEL]?: string })[LABEL];
  if (label === undefined) return null;
  if (Array.isArray(value)) return `${label}[${value.slice(0, most).map(textOf).join(', ')}]`;
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).slice(0, most);
  return `${label}{${entries.map(([name, part]) => `${textOf(name)}=${textOf(part)}`).join(', ')}}`;
}
