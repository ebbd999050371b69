import { numberInAmount } from './amounts';
import { findLogShape } from './app-log';
import { looksLikeConsole } from './console-lines';
import { isDate } from './dates';
import { MAX_COLUMNS } from './limits';
import { isNumeric, readBoolean } from './numbers';
import { splitDelimited, splitLog, usualWidth, type Row } from './rows';
import type { Format, ReadOptions } from './types';

const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 150;
const SAMPLE_CHARACTERS = 200_000;

export interface Layout {
  format: Format;
  delimiter?: string;
}

export function isTyped(cell = ''): boolean {
  return isNumeric(cell) || isDate(cell) || readBoolean(cell) !== undefined || numberInAmount(cell) !== undefined;
}

/** The columns in which most rows hold a number, a date or a truth value. */
export function typedColumns(rows: Row[], width: number, holds = isTyped): number[] {
  return Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, column) => column).filter((column) => {
    const filled = rows.filter(({ cells }) => cells[column]);
    return filled.length > 0 && filled.filter(({ cells }) => holds(cells[column])).length >= filled.length / 2;
  });
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function jsonFormat(sample: string, extension: string): Format | undefined {
  const lines = sample.split('\n').filter((line) => line.trim());
  const whole = lines.filter((line) => /^(?:[[{]|null$)/.test(line) && isJson(line));
  const isList = /^\s*\[\s*($|\{)/.test(lines[0] ?? '') && !(lines.length > 1 && isJson(lines[0]));
  if (!isList && lines.length > 1 && whole.length >= lines.length / 2 && whole.some((line) => line !== 'null'))
    return 'jsonl';
  if (!isList && /^(jsonl|ndjson)$/.test(extension)) return 'jsonl';
  // A log line may start with a bracket too.
  if (isList || extension === 'json' || /^\s*(\{\s*["'}]|\[\s*([[{"]|-?[\d.]+\s*,|\]\s*$))/.test(sample)) return 'json';
}

interface Rating {
  delimiter: string;
  /** How many of the rows it splits evenly. */
  share: number;
  typed: number;
  headed: boolean;
  prose: boolean;
  /** So many other lines run straight into the table that they are no title. */
  mixed: boolean;
  score: number;
}

function rate(sample: string, delimiter: string): Rating {
  let rows: Row[] = [];
  try {
    rows = splitDelimited(sample, delimiter, SAMPLE_ROWS, []);
  } catch {
    // Quotes that break throughout show that this is not the delimiter.
  }
  // Lines above the first delimiter are a title.
  const start = rows.findIndex(({ cells }) => cells.length > 1);
  const above = rows.slice(0, Math.max(0, start)).filter(({ cells }) => !cells[0].startsWith('#'));
  const runsOn = above.length > 2 && above.length >= rows.length / 4 && above.at(-1)!.line + 1 === rows[start].line;
  if (start <= rows.length / 2 || rows.length - start > 1) rows = rows.slice(Math.max(0, start));
  const { width } = usualWidth(rows.filter(({ cells }) => cells.length > 1));
  const fitting = rows.filter(({ cells }) => cells.length === width);
  const share = width > 1 ? fitting.length / rows.length : 0;
  const typed = typedColumns(fitting, width);
  const headed = typed.length > 0 && !typed.some((column) => isTyped(fitting[0].cells[column]));
  const sentences = fitting.filter(({ cells }) => cells.some((cell) => /\S \S+ \S|[.!?]$/.test(cell)));
  // A decimal comma splits evenly too, so a comma wins only where it makes clearly the best table.
  const score = share + (typed.length > 0 ? 0.3 : 0) + (headed ? 0.4 : 0) - (delimiter === ',' ? 0.25 : 0);
  // A tab inside most rows is hardly ever data.
  const tabbed = fitting.filter(({ cells }) => cells.some((cell) => cell.includes('\t'))).length > fitting.length / 2;
  const prose = sentences.length > fitting.length / 2;
  const mixed = runsOn && typed.length > 0 && !headed;
  return { delimiter, share, typed: typed.length, headed, prose, mixed, score: tabbed ? score / 2 : score };
}

function looksLikeLog(sample: string): boolean {
  const rows = splitLog(sample, SAMPLE_ROWS);
  const { width, share } = usualWidth(rows);
  const mostly = (column: number) => rows.filter(({ cells }) => isTyped(cells[column])).length >= rows.length / 2;
  const dated = typedColumns(rows, width, (cell = '') => isDate(cell) || /^1\d{9}(\d{3})?$/.test(cell));
  return width > 1 && (share >= 0.7 ? typedColumns(rows, width) : dated).some(mostly);
}

/** Sentences and log lines hold commas too. */
function isConvincing({ delimiter, share, typed, headed, prose }: Rating, log: boolean, sample: string): boolean {
  if (typed > 0) return share >= 0.5 && !(log && prose && !headed);
  const startsWithNames = /^[^ \n]+\n/.test(sample) && sample.slice(0, sample.indexOf('\n')).includes(delimiter);
  return share >= 0.75 && (delimiter === '\t' || startsWithNames || !(log || prose));
}

/** Whether the delimiter follows right after the first time. */
function splitsHead(sample: string, delimiter: string): boolean {
  return /\d:\d\d:\d\d(?:[.,]\d{3,9})?[\w+:\]-]{0,7} *([\t;|,])?/.exec(sample)?.[1] === delimiter;
}

export function detectLayout(text: string, options: ReadOptions, mayBeConsole = true): Layout {
  const { format, delimiter, fileName = '' } = options;
  if (format && format !== 'csv') return { format };
  if (delimiter) return { format: 'csv', delimiter };
  const extension = /\.(\w+)$/.exec(fileName.toLowerCase())?.[1] ?? '';
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  if (!format && mayBeConsole && looksLikeConsole(sample)) return { format: 'console' };
  const json = format ? undefined : jsonFormat(sample, extension);
  if (json) return { format: json };

  const table = format === 'csv' || /^[ct]sv$/.test(extension);
  const rated = DELIMITERS.map((candidate) => rate(sample, candidate)).filter(({ share }) => share > 0);
  const [best] = rated.sort((a, b) => b.score - a.score);
  const log = !format && looksLikeLog(sample);
  const split = best && ((isConvincing(best, log, sample) && !best.mixed) || (table && best.share >= 0.3));
  // In an application's log, commas belong to the milliseconds and the messages.
  const entries =
    !table && !(split && (best.headed || splitsHead(sample, best.delimiter))) && findLogShape(sample, !split);
  if (split && !entries) return { format: 'csv', delimiter: best.delimiter };
  if (log || entries) return { format: 'spaces' };
  return table ? { format: 'csv', delimiter: extension === 'tsv' ? '\t' : ',' } : { format: 'lines' };
}
