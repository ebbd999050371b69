import type { SketchInput } from '../types';

export const FORMATS = ['csv', 'spaces', 'json', 'jsonl', 'lines'] as const;
export const COLUMN_TYPES = ['text', 'number', 'boolean', 'skip'] as const;
export const TIME_UNITS = ['s', 'ms', 'us', 'ns', 'days'] as const;

export type Format = (typeof FORMATS)[number];
export type ColumnType = (typeof COLUMN_TYPES)[number];
export type TimeUnit = (typeof TIME_UNITS)[number];
export type DateOrder = 'dmy' | 'mdy';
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
  option: 'encoding' | 'header' | 'dateOrder' | 'decimal' | 'unit';
  text: string;
  choices: { value: string | boolean; label: string }[];
}

export interface BadRow {
  line: number;
  cause: string;
}

/** What the stages of the reader have to tell the user. */
export interface Findings {
  questions: Question[];
  /** What was decided for them that changes or leaves out data. */
  notes: string[];
  badRows: BadRow[];
}

/** Records before their columns have types. */
export interface Table {
  names: string[];
  /** The line on which each row starts. */
  lines: number[];
  cell(row: number, column: number): string;
  /** For JSON and plain lines, the values as they were written. */
  values?: unknown[];
  header?: boolean;
  skipLines?: number;
}

export interface Column {
  name: string;
  /** `json` leaves a field of a JSON record as it is. */
  type: ColumnType | 'time' | 'json';
}

export interface TimeSummary {
  column: number;
  /** Set for numbers; dates have a pattern. */
  unit?: TimeUnit;
  pattern?: string;
  dateOrder?: DateOrder;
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
