import { isDate } from './dates';
import { logFields } from './log-fields';
import { eachLine } from './rows';

const SAMPLE_LINES = 150;
const HEAD_FIELDS = 12;
const LEVEL =
  /^\s*(?:\|-)?(?:TRACE|DEBUG|INFO|NOTICE|WARN|WARNING|ERROR|SEVERE|FATAL|CRITICAL|FINE|FINER|FINEST|CONFIG)\s*:?$/;
const TRACE =
  /^\s|^(?:Caused by|Suppressed): |^at \S+\(|^\.\.\. \d+ |^(?:[\w$]+\.)+[\w$]*(?:Exception|Error|Throwable)\b/;
const SEPARATOR = /^(?:-|--|:|\|)$|[^\s:]:$/;
/** The start of a time, right or wrong. A wrong one makes a bad row, not a part of the entry above. */
const TIME_SHAPE = /^\d{1,4}[-/.:]\d\d?[-/.:]\d/;

/** How the entries of a log4j, logback or syslog file begin. */
export interface LogShape {
  /** How many fields come before the message. */
  head: number;
  /** Whether a line with these fields starts an entry. */
  starts(cells: string[]): boolean;
}

export const isSeparator = (cell = ''): boolean => SEPARATOR.test(cell);
/** A number, an id, a path or a class, as against a word of a sentence. */
export const isFieldLike = (cell: string): boolean => /[\d=/_]|\w\.\w|^-+$/.test(cell);
export const isTraceLine = (content: string): boolean => TRACE.test(content);

const isTime = (cell = ''): boolean => cell.includes(':') && isDate(cell);
export const isLevel = (cell = ''): boolean => LEVEL.test(cell);

/** Whether the line is one that a logging library wrote. */
export function isLogEntry(content: string): boolean {
  if (!/\b(?:DEBUG|INFO|WARN|ERROR)\b/.test(content.slice(0, 200))) return false;
  const { cells } = logFields(content, 4);
  return isTime(cells[0]) && cells.some(isLevel);
}

/** The place at which most rows hold such a cell, if a third of them do. */
function usualPlace(rows: string[][], holds: (cell: string) => boolean, last: number): number {
  const counts = Array.from({ length: last + 1 }, (_, i) => rows.filter((cells) => holds(cells[i] ?? '')).length);
  const best = Math.max(...counts);
  return best > 0 && best >= rows.length / 3 ? counts.indexOf(best) : -1;
}

/** The message follows a separator, or else the last field that is no plain word. */
function headLength(entries: { cells: string[]; marks: string[] }[], from: number): number {
  const holds = (test: (cell: string, mark: string) => boolean, place: number, share: number): boolean =>
    entries.filter(({ cells, marks }) => place < cells.length && test(cells[place], marks[place])).length >=
    entries.length * share;
  const separates = (place: number) => holds((cell, mark) => mark !== '[' && SEPARATOR.test(cell), place, 0.75);
  const isField = (place: number) => holds((cell, mark) => mark === '[' || isFieldLike(cell), place, 1);
  // One plain word may stand before the separator: a class's short name, or a host.
  for (let place = from, words = 0; place < HEAD_FIELDS - 1 && words <= 1; place++) {
    // A colon after two plain words is part of a sentence.
    if (separates(place) && (words === 0 || !holds((cell) => /^\p{L}+:$/u.test(cell), place, 0.75)))
      return place + (holds((cell) => cell === '-', place + 2, 1) && isField(place + 1) ? 3 : 1);
    if (!isField(place)) words++;
  }
  let head = from;
  while (head < HEAD_FIELDS - 1 && isField(head) && entries.some(({ cells }) => cells.length > head + 1)) head++;
  return head;
}

/** With `sparse`, a few whole entries are enough, however many lines their messages have. */
export function findLogShape(text: string, sparse = true): LogShape | undefined {
  const lines: { cells: string[]; marks: string[] }[] = [];
  eachLine(text, (content) => {
    if (isTraceLine(content) && !isLogEntry(content)) return true;
    const { cells, starts } = logFields(content, HEAD_FIELDS);
    return lines.push({ cells, marks: starts.map((start) => content[start]) }) < SAMPLE_LINES;
  });
  const all = lines.map(({ cells }) => cells);
  const isEntry = (cells: string[]) => cells.slice(0, 3).some(isTime) && cells.slice(0, 6).some(isLevel);
  const rows = sparse && all.length > 0 && isEntry(all[0]) ? all.filter(isEntry) : all;
  const [time, level] = [usualPlace(rows, isTime, 2), usualPlace(rows, isLevel, 5)];
  const starts = (cells: string[]): boolean =>
    time < 0 ? isLevel(cells[level]) : (cells.length > 2 && TIME_SHAPE.test(cells[time])) || isTime(cells[time]);
  const entries = lines.filter(({ cells }) => starts(cells));
  if (entries.length === 0) return undefined;
  const most = (test: (cells: string[]) => boolean) =>
    entries.filter(({ cells }) => test(cells)).length > entries.length / 2;
  if (level >= 0) {
    const head = headLength(entries, Math.max(time, level) + 1);
    return time >= 0 || most((cells) => cells[head - 1] === '-') ? { head, starts } : undefined;
  }
  // RFC 5424 has seven fields before the message. Older syslog has a time, a host and a tag that ends in a colon.
  if (time === 1 && most(([first]) => /^<\d+>1$/.test(first))) return { head: 7, starts };
  return time >= 0 && most((cells) => /^[^\s:]+:$/.test(cells[time + 2] ?? ''))
    ? { head: time + 3, starts }
    : undefined;
}
