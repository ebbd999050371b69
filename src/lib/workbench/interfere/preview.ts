import { describeFailure } from '../../runner/problems';
import type { RunResult } from '../../runner/result';
import { addAction } from '../../sketch/edit';
import type { Action, Sketch } from '../../sketch/types';
import { Trace } from '../../trace';
import type { HandoverRow } from '../../trace/tables';

/** Long enough for a restarted job to read some records, which is when a TypeScript job's types show. */
const TRIAL_MS = 5000;

/** What a restart would do, found by running it. */
export interface Preview {
  rows: HandoverRow[];
  verdict: 'starts' | 'refused' | 'fails';
  reason: string;
}

/** The sketch with the restart as its last action. */
export function trialOf(sketch: Sketch, restart: Action): Sketch {
  const trial = addAction(sketch, restart);
  return sketch.until === undefined ? trial : { ...trial, until: Math.max(sketch.until, restart.at + TRIAL_MS) };
}

/** Null if the trial did not get as far as the restart. */
export function previewOf(trial: Sketch, { trace: data }: RunResult): Preview | null {
  const handovers = data?.tables.handovers ?? [];
  const place = handovers.findIndex(({ action }) => action === trial.actions!.length - 1);
  if (!data || place < 0) return null;
  const { step: from, rows } = handovers[place];
  const to = handovers[place + 1]?.step ?? Infinity;
  const trouble = new Trace(data)
    .facts('restart-refused', 'failed')
    .find(({ step, failure }) => step >= from && step < to && !failure.injected);
  if (!trouble) return { rows, verdict: 'starts', reason: '' };
  return { rows, verdict: trouble.kind === 'failed' ? 'fails' : 'refused', reason: describeFailure(trouble.failure) };
}
