import Papa from 'papaparse';
import { importText } from '../../messages';
import { SketchError } from '../error';
import { logFields } from './log-fields';
import type { BadRow, Progress } from './types';

const MAX_BROKEN_QUOTES = 200;

export interface Row {
  line: number;
  cells: string[];
  /** The cells with the spaces that they had inside quotes, if any had. */
  padded?: string[];
}

export interface LogRow extends Row {
  content: string;
}

/** Visits each line that is not blank, until `visit` returns false. */
export function eachLine(text: string, visit: (content: string, line: number, end: number) => boolean): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end);
    if (content.trim() && !visit(content, line, end)) return;
    start = end + 1;
  }
}

/** Counts rows without splitting them, so that too many are refused at once. It may count too few. */
export function countRows(text: string, quoted: boolean): number {
  let [rows, inQuotes] = [0, false];
  eachLine(text, (content) => {
    if (!inQuotes && /[^\s,;|"]/.test(content)) rows++;
    if (quoted) for (let i = content.indexOf('"'); i >= 0; i = content.indexOf('"', i + 1)) inQuotes = !inQuotes;
    return true;
  });
  return rows;
}

/** People write `a, "b, c"`, where CSV wants the quote right after the delimiter. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`)) return text;
  const escaped = delimiter.replace(/[^\w\s]/g, '\\$&');
  return text.replace(new RegExp(`(^|${escaped}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
}

/** Trims the cells that have no quotes around them in the row that starts at `start`. */
function trimUnquoted(cells: string[], text: string, start: number, delimiter: string): string[] {
  let at = start;
  return cells.map((cell) => {
    const quoted = text[at] === '"';
    at += cell.length + (quoted ? cell.split('"').length + 1 : 0);
    while (quoted && text[at] === ' ' && delimiter !== ' ') at++;
    at += delimiter.length;
    return quoted ? cell : cell.trim();
  });
}

/** Splits delimited text, leaving out empty rows. A broken quote costs its own line only. */
export function splitDelimited(
  source: string,
  delimiter: string,
  limit: number,
  badRows: BadRow[],
  progress?: Progress,
): Row[] {
  const text = closeUpQuotes(source, delimiter);
  const rows: Row[] = [];
  const broken: number[] = [];
  let [offset, line] = [0, 1];
  const hasQuotes = text.includes('"');
  const add = (cells: string[], end: number): void => {
    const spaced = hasQuotes && cells.some((cell) => cell !== cell.trim());
    const padded = spaced ? trimUnquoted(cells, text, offset, delimiter) : undefined;
    for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
    if (cells.some(Boolean)) rows.push(padded ? { line, cells, padded } : { line, cells });
    for (let i = text.indexOf('\n', offset); i >= 0 && i < end; i = text.indexOf('\n', i + 1)) line++;
    offset = end;
    progress?.(end / text.length);
  };
  for (let again = true; again && offset < text.length && rows.length < limit;) {
    const base = offset;
    again = false;
    Papa.parse<string[]>(text.slice(base), {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        again = errors.length > 0;
        if (!again) add(data, base + meta.cursor);
        if (again || rows.length >= limit) parser.abort();
      },
    });
    if (!again) break;
    if (broken.push(line) > MAX_BROKEN_QUOTES) throw new SketchError(importText.brokenQuotes(broken[0]));
    const end = text.indexOf('\n', offset) + 1 || text.length;
    // Tab-separated files often do not quote at all, so there a quote is only a character.
    if (delimiter !== '\t') badRows.push({ line, cause: importText.row.quote });
    add(delimiter === '\t' ? text.slice(offset, end).split('\t') : [], end);
  }
  return rows;
}

export function splitLog(text: string, limit: number, progress?: Progress): LogRow[] {
  const rows: LogRow[] = [];
  eachLine(text, (content, line, end) => {
    progress?.(end / text.length);
    return rows.push({ line, cells: logFields(content).cells, content }) < limit;
  });
  return rows;
}

/** The commonest number of cells, and the share of rows that have it. */
export function usualWidth(rows: Row[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { width, share: count / (rows.length || 1) };
}
