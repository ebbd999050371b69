import type { ReadOptions } from './types';

/** For a job that parses each line itself. The lines of a file are all there from the start. */
export function asLines(isFile: boolean, gap = isFile ? 0 : undefined): ReadOptions {
  return { format: 'lines', verbatim: true, time: null, gap };
}
