import { setField } from '../../data/plain';
import { importText } from '../../messages';
import { SketchError } from '../error';
import { isObject } from '../schema';
import { isLogEntry, isTraceLine } from './app-log';
import { isChatter, isJsonObject, peel, type ConsoleLine } from './console-lines';
import { jsonTable, parseExact, readJson } from './json-table';
import { MAX_COLUMNS } from './limits';
import { joinText, readPrinted, type Fields } from './printed-value';
import { eachLine } from './rows';
import type { Findings, Table } from './types';

type Lines = Map<number, ConsoleLine>;

/** Empties the lines that tools write around the records, so that the others keep their numbers. */
export function withoutChatter(text: string, findings: Findings): string {
  const kept: string[] = [];
  let [from, count, first] = [0, 0, ''];
  eachLine(text, (content, _, end) => {
    if (!isChatter(content)) return true;
    kept.push(text.slice(from, end - content.length));
    from = end;
    if (count++ === 0) first = content;
    return true;
  });
  const rest = kept.join('') + text.slice(from);
  if (count > 0) findings.notes.push(importText.notes.chatter(count, first));
  return rest;
}

/** The values alone, each on its own line. */
function valuesAsText(lines: Lines): string {
  let [text, last] = ['', 1];
  for (const [line, { value }] of lines) [text, last] = [text + '\n'.repeat(line - last) + value, line];
  return text;
}

/** A value of the shape that most have, if most have the same. */
function usualFields(all: Lines): Fields | undefined {
  const sample = [...all.values()].slice(0, 200);
  if (new Set(sample.map(({ fields }) => fields.find(([name]) => name === 'sink')?.[1])).size > 1) return undefined;
  const shapes = sample.map(({ value }) => readPrinted(value) ?? []).sort((a, b) => a.length - b.length);
  const middle = shapes[(shapes.length - 1) >> 1];
  return middle.length > 0 ? middle : undefined;
}

function printedTable(all: Lines, findings: Findings): Table {
  const rows: Map<string, string>[] = [];
  const lines: number[] = [];
  const names = new Set<string>();
  const usual = usualFields(all);
  for (const [line, { value, source }] of all) {
    const printed = readPrinted(value);
    // Another sink of the same job may print something else.
    const fields = printed ? (usual ? joinText(printed, usual) : printed) : source && [['value', value] as const];
    if (!fields) findings.badRows.push({ line, cause: importText.row.printed(value) });
    else {
      for (const [name] of fields) names.add(name);
      rows.push(new Map(fields));
      lines.push(line);
    }
  }
  if (names.size > MAX_COLUMNS) throw new SketchError(importText.tooWide(MAX_COLUMNS));
  const list = [...names];
  const text: Table['cell'] = (row, column) => rows[row].get(list[column]) ?? '';
  return { names: list, lines, header: false, text, cell: (row, column) => text(row, column).trim() };
}

function asJsonField(name: string, cell: string): unknown {
  if (name === 'key' || name === 'headers' || name === 'sink') {
    try {
      return cell === 'null' ? null : isJsonObject(cell) ? parseExact(cell) : cell;
    } catch {
      return cell;
    }
  }
  return cell ? parseExact(cell.replace(/^(-?)0+(?=\d)/, '$1')) : null;
}

/** Adds what stood before the values as columns, after their own. */
function withFields(table: Table, all: Lines): Table {
  const wanted = new Set<string>();
  for (const { fields } of all.values()) for (const [name] of fields) wanted.add(name);
  if (wanted.size === 0) return table;
  const added = [...wanted];
  const free = (name: string): string => (table.names.includes(name) || name === 'value' ? free(`_${name}`) : name);
  const names = added.map(free);
  const cellOf = (row: number, i: number) =>
    all.get(table.lines[row])?.fields.find(([name]) => name === added[i])?.[1] ?? '';
  if (!table.values) {
    const own = table.names.length;
    const cell = (row: number, column: number) => (column < own ? table.cell(row, column) : cellOf(row, column - own));
    return { ...table, names: [...table.names, ...names], cell, text: undefined };
  }
  const values = table.values.map((value, row) => {
    const record = isObject(value) ? value : { value };
    names.forEach((name, i) => setField(record, name, asJsonField(added[i], cellOf(row, i))));
    return record;
  });
  return jsonTable(values, table.lines);
}

/** Reads what Kafka's console consumer or Flink's print() wrote. `readOther` reads values that are neither JSON nor Java's. */
export function readConsole(text: string, findings: Findings, readOther: (values: string) => Table): Table {
  const lines: Lines = new Map();
  const tombstones: number[] = [];
  let [logged, firstLogged, inLog, json, printed, subtasks] = [0, '', false, 0, 0, false];
  eachLine(text, (content, line) => {
    inLog = isLogEntry(content) || (inLog && isTraceLine(content));
    if (inLog && logged++ === 0) firstLogged = content;
    if (inLog) return true;
    const peeled = peel(content.replace(/^ +/, ''));
    const { source } = peeled;
    const value = (peeled.value = peeled.value.trimEnd());
    if (value === 'null' && (source === 'kafka' || source === 'key')) return tombstones.push(line) > 0;
    if (!value) findings.badRows.push({ line, cause: importText.row.noValue });
    else lines.set(line, peeled);
    subtasks ||= source === 'subtask';
    if (isJsonObject(value)) json++;
    else if (printed <= 1000 && readPrinted(value)) printed++;
    return true;
  });
  const { notes } = importText;
  if (logged > 0) findings.notes.push(notes.chatter(logged, firstLogged));
  if (subtasks) findings.notes.push(notes.subtasks);
  if (tombstones.length > 0) findings.notes.push(notes.tombstones(tombstones.length, tombstones[0]));
  if (lines.size === 0) throw new SketchError(importText.empty);
  const table =
    json > lines.size / 2 ||
    [...lines.values()].every(({ value }) => /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:E-?\d+)?$/.test(value))
      ? readJson(valuesAsText(lines), true, false, findings)
      : printed >= Math.min(1000, lines.size / 2)
        ? printedTable(lines, findings)
        : readOther(valuesAsText(lines));
  return withFields(table, lines);
}
