import { importText } from '../../messages';
import { findLogShape, isFieldLike, isLevel, isSeparator, isTraceLine, type LogShape } from './app-log';
import { toTable } from './header';
import { isTyped, typedColumns } from './layout';
import { MAX_COLUMNS, MAX_ROWS } from './limits';
import { logFields } from './log-fields';
import { splitLog, usualWidth, type LogRow, type Row } from './rows';
import type { Findings, Progress, ReadOptions, Table } from './types';

const SAMPLE_ROWS = 150;

/** The row with `head` fields, and then the rest of its line just as it is written. */
function withMessage({ line, cells, content }: LogRow, head: number): Row {
  const message =
    cells.length > head + 1 ? content.slice(logFields(content, head + 1).starts[head]).trimEnd() : cells[head];
  return { line, cells: [...Array.from({ length: head }, (_, i) => cells[i] ?? ''), message ?? ''] };
}

/** Where lines of a log differ in length, they end in a message: the last column takes the rest. */
function joinMessages(rows: LogRow[]): Row[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const { width: usual, share } = usualWidth(sample);
  if (usual > MAX_COLUMNS) return rows;
  const [firstTyped = 0] = typedColumns(sample, usual);
  if (share >= 0.9 && sample.every(({ cells }) => cells.length <= usual)) return rows;
  const isRecord = ({ cells }: Row) => cells.length > 1 && isTyped(cells[firstTyped]);
  const narrowest = (some: Row[]) =>
    some.reduce((least, row) => (row.cells.length < least && isRecord(row) ? row.cells.length : least), usual);
  if (typedColumns(sample, narrowest(sample)).includes(narrowest(sample) - 1) && share >= 0.7) return rows;
  // A shorter message far down moves the start of all, but a line that is cut off takes no typed column with it.
  const lastTyped = typedColumns(sample, narrowest(sample)).at(-1) ?? -1;
  const width = Math.min(narrowest(sample), Math.max(narrowest(rows), lastTyped + 2));
  return rows.map((row) => (row.cells.length > width ? withMessage(row, width - 1) : row));
}

/** As `joinMessages`, but Java's stack traces go to the line above and have no say in the columns. */
function withTraces(rows: LogRow[], findings: Findings): Row[] {
  if (!rows.some(({ content }) => /^\s+at \S+\(/.test(content))) return joinMessages(rows);
  const isOwn = (row: LogRow, i: number) => i === 0 || !isTraceLine(row.content);
  const entries = joinMessages(rows.filter(isOwn));
  let last = -1;
  for (const [i, row] of rows.entries()) {
    if (isOwn(row, i)) last++;
    else entries[last].cells[entries[last].cells.length - 1] += `\n${row.content.trimEnd()}`;
  }
  findings.notes.push(importText.notes.continued(rows.length - entries.length));
  return entries;
}

/** One row for each entry. The lines below it, such as a stack trace, are part of its message. */
function toEntries(rows: LogRow[], { head, starts }: LogShape, options: ReadOptions, findings: Findings): Table {
  const first = rows.findIndex(({ cells }) => starts(cells));
  const above = rows[first - 1];
  const named = above?.cells.length === head + 1 && above.cells.every((cell) => /^[\p{L}_]+$/u.test(cell));
  const header = options.header ?? named;
  const start = header && above ? first - 1 : first;
  if (start > 0) findings.notes.push(importText.notes.title(rows[start].line - 1, rows[0].content.trim()));
  const entries: Row[] = [];
  let joined = 0;
  for (const row of rows.slice(start)) {
    if (entries.length === 0 || starts(row.cells)) entries.push(withMessage(row, head));
    else {
      entries.at(-1)!.cells[head] += `\n${row.content.trimEnd()}`;
      joined++;
    }
  }
  if (joined > 0) findings.notes.push(importText.notes.continued(joined));
  const skipLines = options.skipLines ?? (start > 0 ? rows[start].line - 1 : 0);
  return toTable(entries, { ...options, header, skipLines }, findings);
}

/** Lines that all have the same fields are a table, whatever wrote them, unless a sentence or JSON follows the head. */
function isTable(rows: LogRow[], { head, starts }: LogShape): boolean {
  const entries = starts(rows[0].cells) ? rows : rows.slice(1);
  const width = entries[0].cells.length;
  if (width > MAX_COLUMNS || !entries.every(({ cells }) => cells.length === width && starts(cells))) return false;
  const first = entries[0].cells;
  if (width <= head + 1) return true;
  if (first[head].startsWith('{')) return false;
  if (!isSeparator(first[head - 1])) return true;
  const tail = first.slice(head).map((_, i) => entries.slice(0, SAMPLE_ROWS).map(({ cells }) => cells[head + i]));
  const isFixedWord = (cells: string[]) => !isFieldLike(cells[0]) && cells.every((cell) => cell === cells[0]);
  return tail.some((cells) => cells.every(isFieldLike)) && !tail.some(isFixedWord);
}

/** Reads a log whose fields are split at spaces. */
export function readLog(text: string, options: ReadOptions, findings: Findings, progress: Progress): Table {
  const rows = splitLog(text, MAX_ROWS, progress);
  const shape = findLogShape(text);
  if (!shape || !rows.some(({ cells }) => shape.starts(cells)))
    return toTable(withTraces(rows, findings), options, findings);
  return isTable(rows, shape) ? toTable(rows, options, findings) : toEntries(rows, shape, options, findings);
}

/** In a log whose fields are delimited, adds each stack trace to the last field of the entry above it. */
export function joinTraces(rows: Row[], delimiter: string, findings: Findings): Row[] {
  const kept: Row[] = [];
  let joined = 0;
  let entry: Row | undefined;
  for (const [i, row] of rows.entries()) {
    const above = kept.at(-1);
    const short = above !== undefined && row.cells.length < above.cells.length;
    const content = short ? row.cells.join(delimiter) : '';
    if (short && isTraceLine(content) && (entry === above || (rows[i - 1] === above && above.cells.some(isLevel)))) {
      entry = above;
      entry.cells[entry.cells.length - 1] += `\n${content}`;
      entry.padded = undefined;
      joined++;
    } else kept.push(row);
  }
  if (joined > 0) findings.notes.push(importText.notes.continued(joined));
  return kept;
}
