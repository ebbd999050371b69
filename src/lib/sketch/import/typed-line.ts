import { setField } from '../../data/plain';
import { importText } from '../../messages';
import { SketchError } from '../error';
import { findTooDeep, MAX_DEPTH } from '../depth';
import { parseJson } from '../json';
import { isObject } from '../schema';
import { BadCell, convert } from './columns';
import { parseExact } from './json-table';
import { logFields } from './log-fields';
import { splitDelimited } from './rows';

function asJson(line: string): unknown {
  parseJson(line);
  if (findTooDeep(line) >= 0) throw new SketchError(importText.typed.tooDeep(MAX_DEPTH));
  return parseExact(line);
}

function like(example: unknown, name: string, cell: string): unknown {
  const type = typeof example;
  if (type === 'object' && /^[[{]/.test(cell)) return asJson(cell);
  const value = type === 'number' || type === 'boolean' ? convert(cell.trim(), { name, type }, 'point') : cell;
  if (value instanceof BadCell) throw new SketchError(value.cause);
  return value;
}

/** A typed line as a record of the same shape as `example`: `s1, 22000, 4` fills its fields in order. JSON serves too. */
export function readTypedLine(line: string, example: unknown): unknown {
  if (typeof example === 'string') return line;
  const text = line.trim();
  if (/^[[{]/.test(text)) return asJson(text);
  if (example === undefined || example === null) return line;
  if (typeof example !== 'object') return like(example, importText.typed.line, text);
  const fields = Object.entries(example);
  const bare = text.replace(/^\((.*)\)$/, '$1');
  const row = bare.includes(',') ? splitDelimited(bare, ',', 1, [])[0] : { line: 1, ...logFields(bare) };
  const cells = row?.padded ?? row?.cells ?? [];
  if (cells.length !== fields.length)
    throw new SketchError(importText.typed.width(cells.length, fields.length, asTypedLine(example)));
  const values = fields.map(([name, field], i) =>
    like(field, isObject(example) ? name : importText.typed.place(i + 1), cells[i]),
  );
  if (Array.isArray(example)) return values;
  const record: Record<string, unknown> = {};
  fields.forEach(([name], i) => setField(record, name, values[i]));
  return record;
}

/** How to type this record. */
export function asTypedLine(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  const parts = Object.values(value);
  return parts.some((part) => typeof part === 'object' || /[,"]/.test(String(part)))
    ? JSON.stringify(value)
    : parts.join(', ');
}
