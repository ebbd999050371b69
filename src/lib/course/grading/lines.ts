/** A printed line or a row in a sink. */
export interface Line {
  text: string;
  at: number;
  step: number;
}

/** Indexes of the first lines that have no counterpart; at least one is set. */
export interface Mismatch {
  expected?: number;
  actual?: number;
}

/** Lines with the same prefix (`3> `, `late> ` or none) keep their order; different prefixes may interleave. */
export function prefixOf(text: string): string {
  return /^[\w .:-]*\w> /.exec(text)?.[0] ?? '';
}

/** Correct programs may add in another order, so the last digits of a long decimal do not count. */
export function rounded(text: string): string {
  return text.replace(/\d+\.\d{10,}/g, (number) => String(Number(Number(number).toPrecision(12))));
}

/**
 * Pairs each actual line with the next expected line of its group, and returns the pair that goes wrong earliest.
 * With every text in a group of its own, order does not matter.
 */
export function firstMismatch(
  expected: Line[],
  actual: Line[],
  groupOf: (text: string) => string,
  isOnTime: (expected: number, actual: number) => boolean = () => true,
): Mismatch | null {
  const waiting = new Map<string, number[]>();
  for (let i = expected.length - 1; i >= 0; i--) {
    const group = groupOf(expected[i].text);
    if (!waiting.has(group)) waiting.set(group, []);
    waiting.get(group)!.push(i);
  }
  let wrong: Mismatch | null = null;
  for (const [index, line] of actual.entries()) {
    const match = waiting.get(groupOf(line.text))?.pop();
    const same =
      match !== undefined &&
      rounded(expected[match].text) === rounded(line.text) &&
      isOnTime(expected[match].at, line.at);
    if (!same) wrong ??= { expected: match, actual: index };
  }
  const missing = [...waiting.values()].flat().reduce((first, index) => Math.min(first, index), Infinity);
  if (missing === Infinity) return wrong;
  if (!wrong || expected[missing].at < actual[wrong.actual!].at) return { expected: missing };
  return { ...wrong, expected: wrong.expected ?? missing };
}
