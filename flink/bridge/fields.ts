import { FlinkError } from '../../src/lib/data/errors';
import { formatValue } from '../../src/lib/data/format';
import { flinkText } from '../../src/lib/messages';
import type { Java } from './java';

type Field = string | number;

/** Position 0 of a record that is no array is the record itself. Java calls a tuple's fields f0, f1 and so on. */
function pathOf(record: unknown, field: Field): string[] {
  if ((field === 0 || field === '*') && (typeof record !== 'object' || record === null)) return [];
  let holder: Java = record;
  return String(field)
    .split('.')
    .map((given) => {
      const name = Array.isArray(holder) && given[0] === 'f' ? given.slice(1) : given;
      holder = holder?.[name];
      return name;
    });
}

export function readField(record: unknown, field: Field): unknown {
  const value = pathOf(record, field).reduce((part: Java, name) => part?.[name], record);
  if (value !== undefined && typeof value !== 'object') return value;
  throw new FlinkError('InvalidFieldReferenceException', flinkText.job.noField(String(field), formatValue(record)));
}

export function writeField(record: unknown, field: Field, value: unknown): unknown {
  const path = pathOf(record, field);
  const last = path.pop();
  if (last === undefined) return value;
  path.reduce((part: Java, name) => part[name], record)[last] = value;
  return record;
}
