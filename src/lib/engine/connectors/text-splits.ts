import { formatValue } from '../../data/format';
import type { SketchInput } from '../../sketch/types';

/** The last split may be this much longer than the others. */
const LAST_SPLIT_SLACK = 1.1;

/** Cuts a file into stretches of equal bytes, as partitions. A line goes with the line break before it. */
export function splitText(input: SketchInput, most: number): SketchInput {
  if (most === 1 || input.records.length === 0) return input;
  const encoder = new TextEncoder();
  const sizes = input.records.map(({ value }) => encoder.encode(formatValue(value)).length + 1);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const splitSize = Math.ceil(total / most);
  let partitions = 1;
  while (total - (partitions - 1) * splitSize > Math.floor(splitSize * LAST_SPLIT_SLACK)) partitions++;
  let start = 0;
  const records = input.records.map((record, line) => {
    const partition = Math.min(Math.floor(Math.max(0, start - 1) / splitSize), partitions - 1);
    start += sizes[line];
    return { ...record, partition };
  });
  return { ...input, records, partitions };
}
