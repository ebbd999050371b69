import { importText } from '../../messages';
import { SketchError } from '../error';
import { isTyped, typedColumns } from './layout';
import { MAX_COLUMNS } from './limits';
import { usualWidth, type Row } from './rows';
import type { Findings, ReadOptions, Table } from './types';

const SAMPLE_ROWS = 150;
const HEADER_WORD =
  /(?:^|[_ ])(?:id|name|key|value|type|time|date|status|text|word|city|country|url|category|message)$|^(?:user|event|action|page)$|[a-z](?:Id|Name)$/i;

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

function best(rows: Row[], score: (row: Row) => number): Row[] {
  const highest = Math.max(...rows.map(score));
  return rows.filter((row) => score(row) === highest);
}

/** Names that differ and are not empty. */
export function distinctNames(wanted: (string | undefined)[]): string[] {
  const taken = new Set<string>();
  return wanted.map((given, i) => {
    const base = given?.replace(/\s+/g, ' ').trim() || `column${i + 1}`;
    let name = base;
    for (let n = 2; taken.has(name); n++) name = `${base}_${n}`;
    taken.add(name);
    return name;
  });
}

/** Where the table starts, below any title. */
function findStart(sample: Row[], width: number, typed: number[]): number {
  const isTitle = (row: Row) =>
    (row.cells[0].startsWith('#') && row.cells.length !== width) ||
    (width > 1 && filled(row) === 1 && row.cells[0] !== '' && !isTyped(row.cells[0]));
  const first = Math.max(
    0,
    sample.findIndex((row) => !isTitle(row)),
  );
  const isData = (row: Row) =>
    row.cells.length >= width && typed.filter((column) => isTyped(row.cells[column])).length > typed.length / 2;
  const above = sample.slice(first, Math.max(first, sample.findIndex(isData)));
  // Of the rows above the data, the header is the fullest and most like names. A title that ties has a gap below.
  const names = above.filter((row) => row.cells.length >= width && !typed.some((column) => isTyped(row.cells[column])));
  const fullest = best(best(names, filled), ({ cells }) => cells.filter((cell) => HEADER_WORD.test(cell)).length);
  const header = fullest.find((row) => sample[sample.indexOf(row) + 1]?.line === row.line + 1) ?? fullest.at(-1);
  return header ? sample.indexOf(header) : first;
}

function isHeader([first, ...rest]: Row[], typed: number[], findings: Findings): boolean {
  if (typed.length > 0)
    return !typed.some((column) => isTyped(first.cells[column])) && typed.some((column) => first.cells[column]);
  if (first.cells.some((cell, column) => cell && rest.some(({ cells }) => cells[column] === cell))) return false;
  if (first.cells.some((cell) => HEADER_WORD.test(cell))) return true;
  findings.questions.push({
    option: 'header',
    text: importText.questions.header(first.line, first.cells.join(', ')),
    choices: [
      { value: true, label: importText.questions.isHeader },
      { value: false, label: importText.questions.isRecord },
    ],
  });
  return true;
}

/** Finds the title and the header, and sets aside rows of the wrong width. */
export function toTable(all: Row[], options: ReadOptions, findings: Findings): Table {
  if (all.length === 0) throw new SketchError(importText.empty);
  const sample = all.slice(0, SAMPLE_ROWS);
  const wide = sample.filter(({ cells }) => cells.length > 1);
  const usual = usualWidth(wide.length >= sample.length / 4 ? wide : sample).width;
  if (usual > MAX_COLUMNS) throw new SketchError(importText.tooWide(MAX_COLUMNS));
  const fitting = sample.filter(({ cells }) => cells.length === usual);
  const typed = typedColumns(fitting.slice(Math.floor(fitting.length / 2)), usual);
  const start = options.skipLines === undefined ? findStart(sample, usual, typed) : 0;
  if (start > 0)
    findings.notes.push(importText.notes.title(all[start].line - 1, all[0].cells.filter(Boolean).join(' ')));

  const header = options.header ?? isHeader(sample.slice(start), typed, findings);
  const names = header ? all[start].cells : [];
  const body = all.slice(start + Number(header));
  const lastFilled = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
  // A delimiter at the end of every line makes no column.
  const used = body.reduce(
    (most, row) => Math.max(most, Math.min(lastFilled(row), names.length || usual, MAX_COLUMNS)),
    0,
  );
  const width = Math.max(used, header ? lastFilled(all[start]) : 0);
  const rows = body.filter((row) => {
    const fits = row.cells.length >= width && lastFilled(row) <= width;
    if (!fits) findings.badRows.push({ line: row.line, cause: importText.row.width(row.cells.length, width) });
    return fits;
  });
  return {
    names: distinctNames(Array.from({ length: width }, (_, i) => (i === 0 ? names[0]?.replace(/^# +/, '') : names[i]))),
    lines: rows.map(({ line }) => line),
    cell: (row, column) => rows[row].cells[column],
    text: (row, column) => (rows[row].padded ?? rows[row].cells)[column],
    header,
    skipLines: options.skipLines ?? (start > 0 ? all[start].line - 1 : 0),
  };
}
