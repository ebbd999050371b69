import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { importText } from '../lib/messages';
import { SketchError, type SketchInput } from '../lib/sketch';
import { asLines } from '../lib/sketch/import/as-lines';
import { checkSize, LimitError, MAX_BYTES, MAX_MEGABYTES, MAX_PARTITIONS } from '../lib/sketch/import/limits';
import { readData } from '../lib/sketch/import/read';
import {
  COLUMN_TYPES,
  DATE_ORDERS,
  FORMATS,
  TIME_UNITS,
  YEARS,
  type ColumnType,
  type Question,
  type Reading,
  type ReadOptions,
} from '../lib/sketch/import/types';
import type { LineReader } from './line-inputs';

const text = importText.cli;
const SHOWN_ROWS = 10;
const STANDARD_INPUT = '-';
const value = { type: 'string', multiple: true } as const;
const toggle = { type: 'boolean' } as const;

/** For `parseArgs`. */
export const inputOptions = {
  format: value,
  encoding: value,
  delimiter: value,
  'skip-lines': value,
  header: value,
  columns: value,
  types: value,
  decimal: value,
  time: value,
  'time-unit': value,
  'time-pattern': value,
  'date-order': value,
  zone: value,
  year: value,
  'arrival-gap': value,
  arrival: value,
  'partition-by': value,
  partitions: value,
  'keep-open': toggle,
  'skip-bad-rows': toggle,
  'first-part': toggle,
} as const;

export const inputHelp: string = text.help;

type Flag = keyof typeof inputOptions;

/** What `parseArgs` returns for `inputOptions`. With `input`, its NAME=FILE values, an option can name one input. */
export type InputFlags = { [F in Flag]?: (typeof inputOptions)[F] extends typeof toggle ? boolean : string[] } & {
  input?: string[];
};

const ANSWERS: Record<Question['option'], Flag> = {
  encoding: 'encoding',
  header: 'header',
  dateOrder: 'date-order',
  decimal: 'decimal',
  unit: 'time-unit',
  zone: 'zone',
};

function toReadOptions(path: string, flags: InputFlags, name: string | undefined): ReadOptions {
  const inputs = (flags.input ?? []).map((pair) => `${pair.split('=')[0]}=`);
  const get = (flag: Flag): string | undefined => {
    const given = (flags[flag] ?? []) as string[];
    const own = given.findLast((item) => item.startsWith(`${name}=`))?.slice(`${name}=`.length);
    return own ?? given.findLast((item) => !inputs.some((prefix) => item.startsWith(prefix)));
  };
  const refuse = (flag: Flag, wanted: string): never => {
    throw new SketchError(text.badValue(flag, get(flag) ?? '', wanted));
  };
  const oneOf = <T extends string>(flag: Flag, choices: readonly T[]): T | undefined =>
    get(flag) === undefined
      ? undefined
      : (choices.find((choice) => choice === get(flag)) ?? refuse(flag, choices.join(', ')));
  const whole = (flag: Flag, low: number, high: number): number | undefined => {
    const given = get(flag);
    if (given === undefined) return undefined;
    return /^\d+$/.test(given) && +given >= low && +given <= high ? +given : refuse(flag, text.wanted.whole(low, high));
  };
  const typed = (pair: string): [string, ColumnType] => {
    const type = COLUMN_TYPES.find((choice) => pair.endsWith(`:${choice}`)) ?? refuse('types', text.wanted.types);
    return [pair.slice(0, -type.length - 1).trim(), type];
  };
  const delimiter = get('delimiter')?.replace(/^(tab|\\t)$/, '\t');
  if (delimiter !== undefined && !/^[^"\r\n]$/.test(delimiter)) refuse('delimiter', text.wanted.character);
  const header = oneOf('header', ['yes', 'no']);
  return {
    fileName: path,
    format: oneOf('format', FORMATS),
    encoding: get('encoding'),
    delimiter,
    skipLines: whole('skip-lines', 0, 1e9),
    header: header && header === 'yes',
    names: get('columns')?.split(','),
    types: get('types')?.split(',').map(typed),
    decimal: oneOf('decimal', ['point', 'comma']),
    time: get('time') === 'none' ? null : get('time'),
    unit: oneOf('time-unit', TIME_UNITS),
    pattern: get('time-pattern'),
    dateOrder: oneOf('date-order', DATE_ORDERS),
    zone: get('zone'),
    year: whole('year', YEARS.first, YEARS.last),
    gap: whole('arrival-gap', 0, 1e9),
    arrival: get('arrival'),
    partitionBy: get('partition-by'),
    partitions: whole('partitions', 1, MAX_PARTITIONS),
    keepOpen: flags['keep-open'],
    firstPart: flags['first-part'],
  };
}

function ask({ option, text: question, choices }: Question): string {
  const spelt = (answer: string | boolean) => (typeof answer === 'string' ? answer : answer ? 'yes' : 'no');
  return [question, ...choices.map((choice) => text.choice(ANSWERS[option], spelt(choice.value), choice.label))].join(
    '\n',
  );
}

function listBadRows({ badRows }: Reading): string[] {
  const shown = badRows.slice(0, SHOWN_ROWS).map(({ line, cause }) => importText.atLine(line, cause));
  return [...shown, ...(badRows.length > SHOWN_ROWS ? [text.more(badRows.length - SHOWN_ROWS)] : [])].map(
    (row) => `  ${row}`,
  );
}

function listNotes({ notes, advice, columns }: Reading): string[] {
  return notes.map((note) => {
    const found = advice?.find((other) => other.note === note);
    return found ? `${note} ${text.advice[found.option](columns[found.column ?? 0].name)}` : note;
  });
}

/** The bytes, up to just past the limit. */
async function readBytes(path: string, flags: InputFlags): Promise<Buffer> {
  if (path !== STANDARD_INPUT) {
    checkSize((await stat(path)).size, flags['first-part']);
    return buffer(createReadStream(path, { end: MAX_BYTES }));
  }
  if (flags.input && flags.input.filter((pair) => /^[^=]+=-$/.test(pair)).length > 1)
    throw new SketchError(text.standardInputTwice);
  if (process.stdin.isTTY) throw new SketchError(text.nothingPiped);
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of process.stdin) {
    pieces.push(piece);
    if ((size += piece.length) > MAX_BYTES) break;
  }
  if (size > MAX_BYTES && !flags['first-part']) throw new LimitError(importText.tooMuchPiped(MAX_MEGABYTES));
  return Buffer.concat(pieces);
}

/** A file's own text is quoted in messages, and must not steer the terminal. */
function printable(message: string): string {
  return message.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/**
 * Reads the file of the input `name`. What was decided for the user goes to standard error.
 * Throws a SketchError for an open question or a bad row, naming the option that settles it.
 */
export async function readInputFile(
  path: string,
  flags: InputFlags = {},
  name?: string,
  lineReader: LineReader = null,
): Promise<SketchInput> {
  const given = toReadOptions(
    path,
    flags,
    name ?? flags.input?.find((pair) => pair.endsWith(`=${path}`))?.split('=')[0],
  );
  const options = lineReader && !given.format ? { ...given, ...asLines(lineReader === 'file', given.gap) } : given;
  const shown = path === STANDARD_INPUT ? text.standardInput : path;
  const tell = (message: string): void => console.error(printable(text.inFile(shown, message)));
  try {
    const reading = readData(await readBytes(path, flags), options);
    if (reading.questions.length > 0) throw new SketchError(reading.questions.map(ask).join('\n'));
    const bad = reading.badRows.length;
    if (bad > 0 && !flags['skip-bad-rows'])
      throw new SketchError([text.badRows(bad), ...listBadRows(reading), text.badRowsMend].join('\n'));
    listNotes(reading).forEach(tell);
    if (bad > 0) tell([text.skipped(bad), ...listBadRows(reading)].join('\n'));
    return reading.input;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code && !(error instanceof SketchError)) throw error;
    const cause =
      error instanceof LimitError ? `${message} ${text.firstPartMend}` : (text.unreadable[code ?? ''] ?? message);
    throw new SketchError(printable(text.inFile(shown, cause)));
  }
}
