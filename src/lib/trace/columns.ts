import { FACT_KINDS, FACTS, type FactKind } from './facts';
import type { Field } from './fields';

export const COLUMN_TYPES = {
  kind: Uint8Array,
  flag: Uint8Array,
  line: Uint16Array,
  subtask: Int16Array,
  key: Int32Array,
  cause: Int32Array,
  subject: Int32Array,
  int2: Int32Array,
  int3: Int32Array,
  value: Int32Array,
  number1: Float64Array,
  number2: Float64Array,
};

export type ColumnName = keyof typeof COLUMN_TYPES;
export type Columns = { [C in ColumnName]: InstanceType<(typeof COLUMN_TYPES)[C]> };

export const COLUMN_NAMES = Object.keys(COLUMN_TYPES) as ColumnName[];

/** Columns of the given length that start with the rows of `parts`, as far as those fit. */
export function makeColumns(length: number, parts: Columns[] = []): Columns {
  const entries = COLUMN_NAMES.map((name) => {
    const column = new COLUMN_TYPES[name](length);
    let filled = 0;
    for (const { [name]: part } of parts) {
      column.set(part.subarray(0, length - filled), filled);
      filled += part.length;
    }
    return [name, column];
  });
  return Object.fromEntries(entries) as Columns;
}

export interface PlacedField extends Field<unknown> {
  name: string;
  column: ColumnName;
}

function place(kind: FactKind): PlacedField[] {
  const numbers: ColumnName[] = ['number1', 'number2'];
  const flags: ColumnName[] = ['flag'];
  const free: Record<Field<unknown>['storage'], ColumnName[]> = {
    int: ['subject', 'int2', 'int3'],
    number: numbers,
    timestamp: numbers,
    bool: flags,
    choice: flags,
    value: ['value'],
  };
  return Object.entries<Field<unknown>>(FACTS[kind]).map(([name, field]) => {
    const column = free[field.storage].shift();
    if (!column) throw new Error(`No column is left for ${kind}.${name}`);
    return { ...field, name, column };
  });
}

/** Where each field of each kind is stored, by the kind's code. */
export const LAYOUTS = FACT_KINDS.map(place);

export const KIND_CODES = Object.fromEntries(FACT_KINDS.map((kind, code) => [kind, code])) as Record<FactKind, number>;
