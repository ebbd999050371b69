import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Side } from './side';

export interface Row {
  what: string;
  measured: number;
  unit: string;
  /** The target: `measured` is at most this, or with `atLeast` at least. */
  bound: number;
  atLeast?: boolean;
  detail: string;
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]): number => quantile(values, 0.5);

export const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

const WARM_UP_ROUNDS = 2;

/** The median time of each task. They take turns, so that a busy spell of the machine falls on all alike. */
export function timeInTurns(rounds: number, ...tasks: (() => unknown)[]): number[] {
  const times = tasks.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    tasks.forEach((task, place) => {
      const start = performance.now();
      task();
      if (round >= 0) times[place].push(performance.now() - start);
    });
  }
  return times.map(median);
}

/** The same for tasks that each run in a process of their own. */
export async function timeApart(rounds: number, ...sides: Side[]): Promise<number[]> {
  const children = sides.map((side) => fork('.svelte-kit/bench/side.js', [side]));
  await Promise.all(children.map((child) => once(child, 'message')));
  const times = sides.map((): number[] => []);
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [place, child] of children.entries()) {
      child.send('run');
      const [time] = await once(child, 'message');
      if (round >= 0) times[place].push(time);
    }
  }
  for (const child of children) child.disconnect();
  return times.map(median);
}

export function liveBytes(): number {
  // The second collection frees the buffers that the first found dead.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
