import { importText, sketchText } from '../../messages';
import { findTooDeep, MAX_DEPTH } from '../depth';
import { SketchError } from '../error';
import { findJsonFault } from '../json';
import { isObject } from '../schema';
import { isIdName } from './columns';
import { lineOf } from './decode';
import { MAX_COLUMNS, MAX_ROWS } from './limits';
import { nestedPaths, valueAt } from './nested';
import { isTooLong } from './numbers';
import { eachLine } from './rows';
import { isTimeName } from './time-column';
import type { Findings, Progress, Table } from './types';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/g;
const WRAPPER = /^(?:data|records|items|events|rows|results|values|messages)$/i;

/** JSON.parse, but an integer that a number would round becomes a string, and too deep a value throws. */
export function parseExact(json: string): unknown {
  if (findTooDeep(json) >= 0) throw new RangeError();
  if (!/\d{16}/.test(json)) return JSON.parse(json);
  return JSON.parse(json.replace(STRING_OR_NUMBER, (token) => (isTooLong(token) ? `"${token}"` : token)));
}

type Visit = (json: string, line: number, end: number) => boolean;

/** Visits the items of the list that opens at `open`, or with -1 values that follow one another. Returns where it stopped. */
function eachItem(text: string, open: number, visit: Visit): number {
  let [depth, start, startLine, line] = [0, -1, 0, lineOf(text, open)];
  for (let i = open + 1; i < text.length; i++) {
    const char = text[i];
    if (char === '\n') line++;
    if (char <= ' ') continue;
    if (depth === 0 && (char === ',' || char === ']')) {
      if (start >= 0 && !visit(text.slice(start, i), startLine, i)) return text.length;
      if (char === ']') return i + 1;
      start = -1;
      continue;
    }
    if (open < 0 && start < 0 && text.startsWith('null', i)) {
      if (!visit('null', line, (i += 3))) return text.length;
      continue;
    }
    if (start < 0) [start, startLine] = [i, line];
    if (char === '"') {
      while (++i < text.length && text[i] !== '"' && text[i] !== '\n') if (text[i] === '\\') i++;
      if (text[i] === '\n') line++;
    } else if (char === '{' || char === '[') depth++;
    else if ((char === '}' || char === ']') && --depth === 0) {
      if (!visit(text.slice(start, i + 1), startLine, i)) return text.length;
      start = -1;
    }
  }
  if (open < 0 && start >= 0) visit(text.slice(start), startLine, text.length);
  return open < 0 ? text.length : -1;
}

/** A message of Canal's, or an order with its items: its list is a part of it. */
function isEvent(value: Record<string, unknown>, list: unknown[]): boolean {
  const names = Object.keys(value);
  const timed = isObject(list[0]) && Object.keys(list[0]).some(isTimeName);
  return (
    ['database', 'table', 'type'].every((name) => name in value) ||
    (!timed &&
      names.some(isTimeName) &&
      names.some((name) => /id$/i.test(name) && isIdName(name) && !/^(?:request|trace)/i.test(name)))
  );
}

/** The field that holds the records, in an answer such as {"count": 2, "data": [...]}. */
function wrappedList(value: unknown): string | undefined {
  if (!isObject(value)) return undefined;
  const lists = Object.keys(value).filter(
    (name) => Array.isArray(value[name]) && (isObject(value[name][0]) || WRAPPER.test(name)),
  );
  const found = lists.length === 1 ? lists[0] : lists.find((name) => WRAPPER.test(name));
  return found === undefined || isEvent(value, value[found] as unknown[]) ? undefined : found;
}

function openingOf(text: string, field: string): number {
  let depth = 0;
  for (const { 0: token, 1: name, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(?:\s*:\s*\[)?|[[\]{}]/g)) {
    if (depth === 1 && name && token.endsWith('[') && JSON.parse(name) === field) return index + token.length - 1;
    depth += /[[{]$/.test(token) ? 1 : name ? 0 : -1;
  }
  return -1;
}

export function jsonTable(values: unknown[], lines: number[]): Table {
  const fields = new Set<string>();
  for (const value of values) if (isObject(value)) for (const name in value) fields.add(name);
  if (fields.size > MAX_COLUMNS) throw new SketchError(importText.tooWide(MAX_COLUMNS));
  const nested = nestedPaths(values).filter((path) => !fields.has(path.join('.')));
  const ways = [...[...fields].map((name) => [name]), ...nested];
  const cell = (row: number, column: number): string => {
    const field = valueAt(values[row], ways[column]) ?? null;
    return field === null ? '' : typeof field === 'object' ? JSON.stringify(field) : String(field);
  };
  const paths = ways.map((way) => (way.length > 1 ? way : undefined));
  return { names: ways.map((way) => way.join('.')), paths, lines, values, cell };
}

/** Kafka marks a deleted key with a message that has no value. Debezium may still put its envelope around that. */
function withoutTombstones(values: unknown[], lines: number[], findings: Findings): Table {
  const isTombstone = (value: unknown) =>
    value === null || (isObject(value) && value.payload === null && value.schema === null);
  const dead = lines.filter((_, i) => isTombstone(values[i]));
  const alive = values.filter((value) => !isTombstone(value));
  if (dead.length === 0 || !alive.some(isObject)) return jsonTable(values, lines);
  findings.notes.push(importText.notes.tombstones(dead.length, dead[0]));
  return jsonTable(
    alive,
    lines.filter((_, i) => !isTombstone(values[i])),
  );
}

export function readJson(text: string, byLine: boolean, cut: boolean, findings: Findings, progress?: Progress): Table {
  let values: unknown[] = [];
  let lines: number[] = [];
  let [lineStart, seen] = [0, 0];
  // Goes on from the last fault, as one long line may have many.
  const columnOf = (at: number): number => {
    for (; seen < at; seen++) if (text[seen] === '\n') lineStart = seen + 1;
    return at - lineStart + 1;
  };
  const visit: Visit = (json, line, end) => {
    try {
      values.push(parseExact(json));
      lines.push(line);
    } catch {
      const deep = findTooDeep(json);
      const { offset, cause } = deep < 0 ? findJsonFault(json) : { offset: deep, cause: '' };
      const column = columnOf(text.lastIndexOf(json, end) + offset);
      if (!(cut && end === text.length))
        findings.badRows.push({
          line: line + lineOf(json, offset) - 1,
          cause: deep < 0 ? importText.row.json(column, cause) : importText.row.tooDeep(column, MAX_DEPTH),
        });
    }
    progress?.(end / text.length);
    return values.length + findings.badRows.length < MAX_ROWS;
  };
  if (byLine) {
    eachLine(text, (content, line, end) => visit(content.replace(/,\s*$/, ''), line, end));
    return withoutTombstones(values, lines, findings);
  }
  const first = text.search(/\S/);
  const stop = eachItem(text, text[first] === '[' ? first : -1, visit);
  if (stop < 0 ? !cut : text.slice(stop).trim()) {
    const { offset, cause } = findJsonFault(text);
    throw new SketchError(sketchText.badJson(lineOf(text, offset), offset - text.lastIndexOf('\n', offset - 1), cause));
  }
  const wrapper = text[first] === '{' && values.length === 1 ? wrappedList(values[0]) : undefined;
  if (wrapper !== undefined) {
    findings.notes.push(importText.notes.wrapped(wrapper));
    [values, lines] = [[], []];
    eachItem(text, openingOf(text, wrapper), visit);
  }
  return text[first] === '[' || wrapper ? jsonTable(values, lines) : withoutTombstones(values, lines, findings);
}

/** With `verbatimFrom`, every line after that many is a record just as it is. */
export function readLines(text: string, verbatimFrom: number | null = null): Table {
  if (verbatimFrom !== null) {
    const all = text
      .replace(/\n$/, '')
      .split('\n', verbatimFrom + MAX_ROWS)
      .slice(verbatimFrom);
    return jsonTable(
      all,
      all.map((_, place) => verbatimFrom + place + 1),
    );
  }
  const values: string[] = [];
  const lines: number[] = [];
  eachLine(text, (content, line) => values.push(content) > 0 && lines.push(line) < MAX_ROWS);
  return jsonTable(values, lines);
}
