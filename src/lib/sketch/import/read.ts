import { importText } from '../../messages';
import { SketchError } from '../error';
import { readConsole, withoutChatter } from './console-table';
import { decode } from './decode';
import { toTable } from './header';
import { readJson, readLines } from './json-table';
import { detectLayout, type Layout } from './layout';
import { checkSize, LimitError, MAX_BYTES, MAX_RECORDS, MAX_ROWS } from './limits';
import { joinTraces, readLog } from './log-table';
import { toRecords } from './records';
import { countRows, splitDelimited } from './rows';
import type { Findings, Progress, Reading, ReadOptions, Table } from './types';

/** Line ends become \n. Lines to skip become empty, so that the others keep their numbers. */
function tidy(source: string, skipLines: number): { text: string; declared?: string } {
  const text = source
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    .replaceAll('\n\uFEFF', '\n')
    // Data copied from a chat or a README comes in a code fence.
    .replace(/^(\s*)```\w*(\n.*\n)```\s*$/s, '$1$2');
  // Excel reads and some programs write this first line.
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  let [start, skipped] = [0, 0];
  for (; skipped < Math.max(skipLines, declared ? 1 : 0) && start < text.length; skipped++)
    start = text.indexOf('\n', start) + 1 || text.length;
  // Old Windows tools end a file with Ctrl-Z.
  return { text: '\n'.repeat(skipped) + text.slice(start, text.endsWith('\x1a') ? -1 : undefined), declared };
}

/** A log that was copied from a terminal has its colours in it. */
function withoutColours(text: string, options: ReadOptions): string {
  if (!text.includes('\x1b[')) return text;
  // eslint-disable-next-line no-control-regex -- this is how a colour starts
  const plain = text.replace(/\x1b\[[\d;]{0,20}m/g, '');
  return ['spaces', 'console'].includes(detectLayout(plain, options).format) ? plain : text;
}

function split(
  text: string,
  { format, delimiter }: Layout,
  cut: boolean,
  options: ReadOptions,
  findings: Findings,
  progress: Progress,
): Table {
  if (format === 'json') return readJson(text, false, cut, findings, progress);
  const whole = cut ? text.slice(0, text.lastIndexOf('\n') + 1) : text;
  if (!options.firstPart && countRows(whole, format === 'csv') >= MAX_ROWS)
    throw new LimitError(importText.tooMany(MAX_RECORDS));
  if (format === 'lines') return readLines(whole, options.verbatim ? (options.skipLines ?? 0) : null);
  if (format === 'jsonl') return readJson(whole, true, false, findings, progress);
  if (format === 'console') {
    const inner = { ...options, format: undefined, fileName: undefined, header: false, skipLines: 0 };
    return readConsole(whole, findings, (values) =>
      split(values, detectLayout(values, inner, false), false, inner, findings, progress),
    );
  }
  if (!delimiter) return readLog(whole, options, findings, progress);
  const rows = splitDelimited(whole, delimiter, MAX_ROWS, findings.badRows, progress);
  if (rows.length >= MAX_ROWS && !options.firstPart) throw new LimitError(importText.tooMany(MAX_RECORDS));
  return toTable(joinTraces(rows, delimiter, findings), options, findings);
}

/**
 * Reads a file's bytes, or pasted text, into an input. Throws a SketchError if nothing can be read.
 * Of a file over the size limit, pass any start that is longer than the limit.
 */
export function readData(source: Uint8Array | string, options: ReadOptions = {}, onProgress?: Progress): Reading {
  checkSize(source.length, options.firstPart);
  const cut = source.length > MAX_BYTES;
  const findings: Findings = { questions: [], notes: [], badRows: [] };
  const decoded =
    typeof source === 'string'
      ? { text: source.slice(0, MAX_BYTES), encoding: undefined }
      : decode(source.subarray(0, MAX_BYTES), options.encoding, cut, findings);
  const { text: all, declared } = tidy(decoded.text, options.skipLines ?? 0);
  const text = options.format === 'lines' ? all : withoutChatter(withoutColours(all, options), findings);
  if (!text.trim()) throw new SketchError(importText.empty);

  let told = 0;
  const stage =
    (from: number): Progress =>
    (share) => {
      if (from + share / 2 >= told + 0.01) onProgress?.((told = from + share / 2));
    };
  const layout = detectLayout(text, { ...options, delimiter: options.delimiter ?? declared });
  const table = split(text, layout, cut, options, findings, stage(0));
  if (table.lines.length > MAX_RECORDS && !options.firstPart) throw new LimitError(importText.tooMany(MAX_RECORDS));
  if (cut || table.lines.length > MAX_RECORDS) {
    table.lines = table.lines.slice(0, MAX_RECORDS);
    findings.notes.push(importText.notes.firstPart(table.lines.length));
  }
  if (table.lines.length + findings.badRows.length === 0) throw new SketchError(importText.empty);

  const records = toRecords(table, { ...options, ...layout }, findings, stage(0.5));
  findings.badRows.sort((a, b) => a.line - b.line);
  return {
    ...findings,
    ...layout,
    ...records,
    encoding: decoded.encoding,
    header: table.header,
    skipLines: table.skipLines,
  };
}
