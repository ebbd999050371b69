import { readFileSync } from 'node:fs';

export const CASE_FILES = ['core', 'wider', 'faults', 'upgrades'];

/** Sketches with what Apache Flink 2.3.0 printed for them. */
export function loadCases(files = CASE_FILES) {
  return files.flatMap((file) =>
    readFileSync(new URL(`${file}.jsonl`, import.meta.url), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
}

/** Lines grouped by their print prefix, since only lines from one sink subtask have a fixed order. */
export function bySink(lines, anyOrder = false) {
  if (anyOrder) return lines.toSorted();
  const groups = {};
  for (const line of lines) (groups[/^[\w :-]+> /.exec(line)?.[0] ?? ''] ??= []).push(line);
  return groups;
}
