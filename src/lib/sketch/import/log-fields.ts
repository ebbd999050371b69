import { isClock, isDate } from './dates';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const CLOCK = String.raw`\d\d?:\d\d:\d\d(?:[.,]\d{1,9})?(?: [AP]M)?`;
/** Times of several words: syslog's, a Java Date, java.util.logging's and log4j's DATE. */
const LONG_TIME = new RegExp(
  String.raw`(?:[A-Z][a-z]{2},? )?(?:${MONTH} {1,2}\d\d?(?:,? \d{4},? ${CLOCK}| ${CLOCK}(?: (?:[A-Z]{3,5}|GMT[+-][\d:]{5}) \d{4}| (?:19|20)\d\d)?)|\d\d? ${MONTH} \d{4} ${CLOCK})(?!\S)`,
  'y',
);
/** Syslog's priority, which may stand right before the time. */
const PRIORITY = /<\d{1,3}>(?=[A-Z][a-z]{2} |\d{4}-)/y;
const WORD = /\S+/g;

export interface LogFields {
  cells: string[];
  /** Where in the line each cell starts. */
  starts: number[];
}

const endsField = (content: string, at: number): boolean => at + 1 >= content.length || /\s/.test(content[at + 1]);

function closingQuote(content: string, open: number): number {
  for (let i = open + 1; i < content.length; i++) {
    if (content[i] === '\\') i++;
    else if (content[i] === '"') return endsField(content, i) ? i : -1;
  }
  return -1;
}

/** For each `[` that is closed, where. One pass, so that brackets left open cost nothing. */
function pairBrackets(content: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (let i = 0; i < content.length; i++) {
    if (content[i] === '[') open.push(i);
    else if (content[i] === ']' && open.length > 0) pairs.set(open.pop()!, i);
  }
  return pairs;
}

function lengthAt(pattern: RegExp, content: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(content) ? pattern.lastIndex - start : 0;
}

/** Splits a log line at spaces, up to `limit` cells. "Quoted" and [bracketed] parts stay whole, and so does a date with its time. */
export function logFields(content: string, limit = Infinity): LogFields {
  const cells: string[] = [];
  const starts: number[] = [];
  let pairs: Map<number, number> | undefined;
  for (let end = 0; ;) {
    WORD.lastIndex = end;
    const word = WORD.exec(content);
    if (!word) break;
    const start = word.index;
    const mark = content[start];
    let close = mark === '"' ? closingQuote(content, start) : -1;
    if (mark === '[') close = (pairs ??= pairBrackets(content)).get(start) ?? -1;
    const enclosed = close >= 0 && endsField(content, close);
    const length = (start === 0 && lengthAt(PRIORITY, content, 0)) || lengthAt(LONG_TIME, content, start);
    end = enclosed ? close + 1 : start + (length || word[0].length);
    const cell = enclosed ? content.slice(start + 1, close) : content.slice(start, end);
    const before = cells.at(-1);
    if (before !== undefined && !enclosed && !before.includes(':') && isClock(cell) && isDate(`${before} ${cell}`))
      cells[cells.length - 1] += ` ${cell}`;
    else if (cells.length >= limit) break;
    else {
      cells.push(cell);
      starts.push(start);
    }
  }
  return { cells, starts };
}
