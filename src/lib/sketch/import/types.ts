import type { SketchInput } from '../types';

export const FORMATS = ['csv', 'spaces', 'json', 'jsonl', 'lines', 'console'] as const;
export const COLUMN_TYPES = ['text', 'number', 'boolean', 'skip'] as const;
export const TIME_UNITS = ['s', 'ms', 'us', 'ns', 'days'] as const;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const YEARS = { first: 1900, last: 9999 };

export type Format = (typeof FORMATS)[number];
export type ColumnType = (typeof COLUMN_TYPES)[number];
export type TimeUnit = (typeof TIME_UNITS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type Decimal = 'point' | 'comma';
/** A name, or a position from 0. */
export type ColumnRef = string | number;

/** Corrections. Whatever is left out is detected. */
export interface ReadOptions {
  /** Its extension is a hint at the format. */
  fileName?: string;
  encoding?: string;
  format?: Format;
  /** For `lines`: blank ones are records too. */
  verbatim?: boolean;
  delimiter?: string;
  skipLines?: number;
  header?: boolean;
  names?: (string | undefined)[];
  types?: [ColumnRef, ColumnType][];
  decimal?: Decimal;
  /** The column that is turned into ms; null for none. */
  time?: ColumnRef | null;
  unit?: TimeUnit;
  pattern?: string;
  dateOrder?: DateOrder;
  zone?: string;
  /** The year of the first time, where times have none. */
  year?: number;
  /** A column that says when each record arrives. Without one, a record arrives every `gap` ms. */
  arrival?: ColumnRef;
  gap?: number;
  partitionBy?: ColumnRef;
  partitions?: number;
  keepOpen?: boolean;
  /** Reads up to the limits, where more would be refused. */
  firstPart?: boolean;
}

/** Something that the data leaves open. The reading takes the first choice, and must not be used until it is answered. */
export interface Question {
  option: 'encoding' | 'header' | 'dateOrder' | 'decimal' | 'unit' | 'zone';
  text: string;
  choices: { value: string | boolean; label: string }[];
}

export interface BadRow {
  line: number;
  cause: string;
}

/** The option that changes what a note tells of, and the column that it would name. */
export interface Advice {
  note: string;
  option: 'time' | 'types' | 'year';
  column?: number;
}

/** What the stages of the reader have to tell the user. */
export interface Findings {
  questions: Question[];
  /** What was decided for them that changes or leaves out data. */
  notes: string[];
  advice?: Advice[];
  badRows: BadRow[];
}

/** Records before their columns have types. */
export interface Table {
  names: string[];
  /** The line on which each row starts. */
  lines: number[];
  cell(row: number, column: number): string;
  /** The cell with the spaces that it had inside its quotes. */
  text?(row: number, column: number): string;
  /** For the columns that are fields within fields of JSON, which come last: the way to each. */
  paths?: (string[] | undefined)[];
  /** For JSON and plain lines, the values as they were written. */
  values?: unknown[];
  header?: boolean;
  skipLines?: number;
}

export interface Column {
  name: string;
  /** `json` leaves a field of a JSON record as it is. */
  type: ColumnType | 'time' | 'json';
  /** The way to a nested field. It stays where it is, and can be the time, the arrival or the partition. */
  path?: string[];
}

export interface TimeSummary {
  column: number;
  /** Set for numbers; dates have a pattern. */
  unit?: TimeUnit;
  pattern?: string;
  dateOrder?: DateOrder;
  /** Set where the times have no year of their own. */
  year?: number;
}

export interface Reading extends Findings {
  input: SketchInput;
  /** The line of each record. */
  lines: number[];
  encoding?: string;
  format: Format;
  delimiter?: string;
  header?: boolean;
  skipLines?: number;
  decimal?: Decimal;
  columns: Column[];
  time?: TimeSummary;
}

/** Told how much is done, from 0 to 1. */
export type Progress = (share: number) => void;
