/** The first line after a job's imports, in TypeScript or Java. */
export function lineAfterImports(code: string): number {
  const last = [...code.matchAll(/^(?:import\s+(?:type\s+)?\{[^{}]*\}.*|(?:import|package)\s.*)\s*/gm)].at(-1);
  return last ? code.slice(0, last.index + last[0].length).split('\n').length : 1;
}
