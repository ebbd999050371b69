import fc, { type Arbitrary } from 'fast-check';
import type { Sketch } from '../../../src/lib/sketch';
import { editJobs } from './edits';
import { faultJobs } from './faults';
import { oneStreamJobs } from './one-stream';
import { stateJobs } from './state';
import { twoStreamJobs } from './two-streams';
import { windowJobs } from './windows';

export const FAMILIES: Record<string, Arbitrary<Sketch>> = {
  ...windowJobs,
  ...oneStreamJobs,
  ...stateJobs,
  ...twoStreamJobs,
  ...faultJobs,
  ...editJobs,
};

/** In these, two channels can reach one task at the same instant, so some of their jobs have a race. */
const MAY_RACE = new Set(['parallel-sources', ...Object.keys(twoStreamJobs)]);

export interface RandomJob {
  name: string;
  arbitrary: Arbitrary<Sketch>;
  /** With these, fast-check draws this job first. */
  parameters: { seed: number; numRuns: 1; unbiased: true };
  mayRace: boolean;
}

/** The families take turns, so any run of seeds covers them all. */
export function randomJob(seed: number): RandomJob {
  const names = Object.keys(FAMILIES);
  const family = names[seed % names.length];
  const parameters = { seed, numRuns: 1, unbiased: true } as const;
  return { name: `${family}-${seed}`, arbitrary: FAMILIES[family], parameters, mayRace: MAY_RACE.has(family) };
}

export function sketchOf({ arbitrary, parameters }: RandomJob): Sketch {
  return fc.sample(arbitrary, parameters)[0];
}
