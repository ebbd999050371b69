import { Worker } from 'node:worker_threads';
import { runnerText } from '../lib/messages';
import type { RunResult } from '../lib/runner/result';
import type { Job } from './job';

const HANG_MS = 2000;
const POLL_MS = 100;
const HEAP_MB = 4096;

type Runnable = Pick<Job, 'sketch' | 'translations'>;

export interface JobRequest extends Runnable {
  hungCall?: number;
  /** The number of the call that the job is in; -1 before the first and after the last. */
  progress: Int32Array;
}

/** `notes` is what the job logged. */
export type WatchedResult = RunResult & { notes: string[] };

function stopped(message: string): WatchedResult {
  const problem = { kind: 'limit', message, line: 0 } as const;
  return {
    exit: 3,
    problem,
    outcome: null,
    failures: 0,
    printed: [],
    outside: [],
    awaited: [],
    trace: null,
    notes: [],
  };
}

/** Resolves with the result, or with the number of a call that did not return. */
function attempt({ sketch, translations }: Runnable, hungCall?: number): Promise<WatchedResult | number> {
  const progress = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const worker = new Worker(new URL('./job-thread.js', import.meta.url), {
    workerData: { sketch, translations, hungCall, progress } satisfies JobRequest,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  let watchdog: NodeJS.Timeout;
  return new Promise<WatchedResult | number>((resolve, reject) => {
    let [call, polls] = [-1, 0];
    watchdog = setInterval(() => {
      const now = Atomics.load(progress, 0);
      [call, polls] = [now, now === call ? polls + 1 : 0];
      if (call >= 0 && polls * POLL_MS >= HANG_MS) resolve(call);
    }, POLL_MS);
    worker.once('message', resolve);
    worker.once('error', (error: NodeJS.ErrnoException) =>
      error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve(stopped(runnerText.tooMuchMemory)) : reject(error),
    );
    worker.once('exit', () => resolve(stopped(runnerText.threadEnded)));
  }).finally(() => {
    clearInterval(watchdog);
    void worker.terminate();
  });
}

/** Runs a sketch in a thread of its own, so that a call that never returns can be ended and named. */
export async function runWatched(job: Runnable): Promise<WatchedResult> {
  const first = await attempt(job);
  if (typeof first !== 'number') return first;
  const second = await attempt(job, first);
  return typeof second === 'number' ? stopped(runnerText.hung(runnerText.someFunction)) : second;
}
