import { counted } from './caption/grammar';
import { number as count } from './number';

const quote = (text: string) => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

const units = { s: 'seconds', ms: 'milliseconds', us: 'microseconds', ns: 'nanoseconds', days: 'spreadsheet days' };

const encodings: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16 (big-endian)',
  'windows-1252': 'Windows-1252 (Western)',
  gbk: 'GBK (Simplified Chinese)',
  'windows-1250': 'Windows-1250 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  shift_jis: 'Shift JIS (Japanese)',
  big5: 'Big5 (Traditional Chinese)',
  'euc-kr': 'EUC-KR (Korean)',
  macintosh: 'Mac Roman',
};

/** What the file reader says, in the browser and on the command line. */
export const importText = {
  units,
  encodings,
  empty: 'There are no records in this data.',
  binary: {
    spreadsheet: 'This is a spreadsheet or a zip archive, not text. Save the sheet as CSV, or unpack the archive.',
    gzip: 'This file is compressed with gzip. Unpack it first.',
    other: 'This is not a text file. Tidemark reads CSV, TSV, logs, JSON, JSON Lines and plain lines.',
  },
  tooBig: (megabytes: number, limit: number) => `This file has ${count(megabytes)} MB, and the limit is ${limit} MB.`,
  tooMany: (limit: number) => `This data has more than ${count(limit)} records, which is the limit.`,
  tooWide: (limit: number) => `This data has more than ${count(limit)} columns, which is the limit.`,
  unknownEncoding: (name: string) => `${quote(name)} is not a known encoding. Try utf-8, windows-1252 or gbk.`,
  unknownZone: (name: string) => `${quote(name)} is not a known time zone. Try UTC, +08:00 or Europe/Berlin.`,
  badPattern: (pattern: string) =>
    `${quote(pattern)} is not a date pattern. Use yyyy, MM, dd, HH, mm, ss and SSS, and put other letters in single quotes: yyyy-MM-dd'T'HH:mm:ss.`,
  unknownColumn: (name: string, names: string[]) =>
    `There is no column ${quote(name)}. ${names.length > 0 ? `The columns are: ${names.join(', ')}.` : 'These records have no columns.'}`,
  noTimeColumn: 'No column looks like a time. Say which one the unit or pattern is for.',
  tooManyNames: (names: number, columns: number) => `There are ${names} names for ${counted(columns, 'column')}.`,
  tooManyPartitions: (column: string, limit: number) =>
    `${quote(column)} has more than ${limit} different values. Set a number of partitions to deal them over.`,
  brokenQuotes: (line: number) =>
    `Quotes are broken on many lines, from line ${count(line)}. Try reading it as plain lines.`,
  atLine: (line: number, cause: string) => `Line ${count(line)}: ${cause}`,
  row: {
    width: (found: number, wanted: number) =>
      `it has ${counted(found, 'value')}, where ${count(wanted)} ${wanted === 1 ? 'is' : 'are'} expected.`,
    quote: 'a quote is not closed, or text follows the closing quote.',
    json: (column: number, cause: string) => `not valid JSON at column ${column}: ${cause}`,
    number: (column: string, cell: string) => `${quote(cell)} in ${column} is not a number.`,
    inexact: (column: string, cell: string) =>
      `${quote(cell)} in ${column} has too many digits for a number. Read it as text.`,
    boolean: (column: string, cell: string) => `${quote(cell)} in ${column} is neither true nor false.`,
    noTime: (column: string) => `${column} has no time.`,
    time: (column: string, cell: string) => `${quote(cell)} in ${column} is not a valid time.`,
    scale: (column: string, cell: string, unit: keyof typeof units) =>
      `${quote(cell)} in ${column} is not in ${units[unit]}, as the other times are.`,
  },
  notes: {
    encoding: (name: string, example: string) =>
      `This is not UTF-8. It was read as ${encodings[name]}: ${quote(example)}.`,
    replaced: (line: number) =>
      `Some bytes are not text in this encoding and became “�”, first on line ${count(line)}.`,
    title: (lines: number, first: string) => `Skipped ${counted(lines, 'line')} above the table: ${quote(first)}.`,
    wrapped: (field: string) => `The records were taken from the list ${quote(field)}.`,
    firstPart: (records: number) => `Only the first ${counted(records, 'row')} were read.`,
    keptAsText: (column: string) => `${column} stays text, so that leading zeros and long ids survive.`,
    mixed: (column: string, line: number, cell: string) =>
      `${column} stays text, because line ${count(line)} holds ${quote(cell)}.`,
    unit: (column: string, unit: keyof typeof units) =>
      `${column} was read as ${units[unit]} and turned into milliseconds.`,
    dates: (column: string, cell: string, iso: string) =>
      `${column} was turned into milliseconds: ${quote(cell)} is ${iso}.`,
    unreadTime: (column: string, cell: string) =>
      `${column} stays text: ${quote(cell)} is not a known spelling of a time. Give its pattern.`,
    noZone: (column: string) => `${column} names no time zone, so UTC is used.`,
  },
  questions: {
    encoding: (line: number) => `Line ${count(line)} is not UTF-8. Which of these reads right?`,
    encodingChoice: (name: string, example: string) => `${quote(example)}, ${encodings[name]}`,
    header: (line: number, row: string) => `Is line ${count(line)}, ${quote(row)}, a header or a record?`,
    isHeader: 'It names the columns',
    isRecord: 'It is a record',
    dateOrder: (line: number, cell: string) =>
      `Does the day or the month come first in ${quote(cell)} (line ${count(line)})?`,
    dayFirst: (date: string) => `Day first: ${date}`,
    monthFirst: (date: string) => `Month first: ${date}`,
    longDate: (ms: number) => new Date(ms).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' }),
    decimal: (line: number, cell: string) => `Which number is ${quote(cell)} (line ${count(line)})?`,
    point: (value: number) => `${value}, with a decimal point`,
    comma: (value: number) => `${value}, with a decimal comma`,
    unit: (line: number, cell: string) => `In which unit is the time ${quote(cell)} (line ${count(line)})?`,
  },
  generate: {
    range: (name: string, low: number, high: number) => `${name} must be from ${count(low)} to ${count(high)}.`,
    whole: (name: string) => `${name} must be a whole number.`,
    names: {
      count: 'Records',
      keys: 'Keys',
      rate: 'Records a second',
      disorder: 'Disorder (ms)',
      partitions: 'Partitions',
      seed: 'Seed',
    },
  },
  typed: {
    line: 'this line',
    place: (n: number) => `place ${n}`,
    width: (found: number, wanted: number, example: string) =>
      `A record here has ${counted(wanted, 'value')}, not ${found}. For example: ${example}`,
  },
  starter: {
    disorder: (ms: number) =>
      ms === 0 ? 'These records are in time order.' : `Records are out of order by up to ${count(ms)} ms.`,
    windowed: (key: string | undefined) =>
      key ? `Counts the records of each ${key} in each window.` : 'Counts the records in each window.',
    rolling: (key: string) => `Keeps a running count for each ${key}.`,
    words: 'Keeps a running count of each word.',
  },
  cli: {
    help: `How --input reads a file (CSV, TSV, logs, JSON, JSON Lines or plain lines; up to 64 MB and 500,000 records).
All is detected unless given. With several inputs, NAME=VALUE sets an option for one: --zone orders=+08:00
  --format KIND          csv, spaces, json, jsonl or lines
  --encoding NAME        utf-8, utf-16le, windows-1252, gbk, ...
  --delimiter CHAR       such as ";" or tab
  --skip-lines N         lines above the table
  --header yes|no        whether the first row names the columns
  --columns A,B,C        names for the columns (otherwise column1, column2, ...)
  --types COL:TYPE,...   text, number, boolean or skip
  --decimal point|comma  which of the two marks the fraction
  --time COL|none        the column that is turned into milliseconds
  --time-unit UNIT       s, ms, us, ns or days (a spreadsheet's)
  --time-pattern TEXT    such as dd/MM/yyyy:HH:mm:ss
  --date-order dmy|mdy   whether 01/02/2024 starts with the day or the month
  --zone ZONE            for times that name none: UTC (default), +08:00, Europe/Berlin
  --arrival-gap MS       a record arrives every MS (default 1000)
  --arrival COL          records arrive as this column says; the time column keeps the file's order
  --partition-by COL     a partition for each value
  --partitions N         how many partitions to deal the records over
  --keep-open            the input does not end after its last record
  --skip-bad-rows        name bad rows and go on
  --first-part           read a file that is too large up to the limit`,
    inFile: (path: string, message: string) => `${path}: ${message}`,
    choice: (flag: string, value: string, label: string) => `  --${flag} ${value}    ${label}`,
    badValue: (flag: string, value: string, wanted: string) => `--${flag} takes ${wanted}, not ${quote(value)}.`,
    wanted: {
      whole: (low: number, high: number) => `a whole number from ${low} to ${count(high)}`,
      character: 'one character, or tab',
      types: 'COLUMN:TYPE, where TYPE is text, number, boolean or skip',
    },
    badRows: (rows: number) => `${counted(rows, 'row')} cannot be read.`,
    skipped: (rows: number) => `Skipped ${counted(rows, 'bad row')}.`,
    more: (rows: number) => `… and ${count(rows)} more.`,
    badRowsMend: 'Mend the file, say how to read it (see --help), or add --skip-bad-rows.',
    firstPartMend: 'Add --first-part to read up to the limit.',
    unreadable: {
      ENOENT: 'There is no such file.',
      EISDIR: 'This is a folder, not a file.',
      EACCES: 'You may not read this file.',
    } as Record<string, string>,
  },
};
