import { cliText } from '../lib/messages';
import type { AwaitedInput, RunResult } from '../lib/runner/result';
import type { Sketch } from '../lib/sketch';
import { runWatched } from './watched-run';

export type LineReader = AwaitedInput['kind'] | null;

/** For each of these inputs, the kind of source that reads it as lines; null if none does. A run with no inputs tells. */
export async function lineReaders(sketch: Sketch, names: string[]): Promise<LineReader[]> {
  if (sketch.language !== 'java' || names.length === 0) return names.map(() => null);
  const { awaited, outcome } = await runWatched({ ...sketch, inputs: {}, actions: [], until: 0 });
  // A main that reads one of the files itself does not get as far as its job.
  if (!outcome) return names.map(() => (/\bInputSource\b/.test(sketch.code) ? null : 'file'));
  const isOnlyPair = awaited.length === 1 && new Set([...Object.keys(sketch.inputs), ...names]).size === 1;
  return names.map((name) => {
    const source = isOnlyPair ? awaited[0] : awaited.find((other) => other.name === name);
    return source?.reads === 'lines' ? source.kind : null;
  });
}

/** What standard error says about sources that had no input, or no end. */
export function sourceNotes(path: string, sketch: Sketch, { awaited, outcome }: RunResult): string[] {
  const notes = awaited.map(({ kind, name, line }) => cliText.problem(path, line, cliText.awaited(kind, name)));
  const isCutOff = sketch.language === 'java' && outcome?.status === 'until' && sketch.until === undefined;
  return isCutOff && notes.length === 0 ? [cliText.endless] : notes;
}
