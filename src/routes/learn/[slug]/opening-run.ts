import { starterSketch } from '$lib/course/runs';
import type { Lesson } from '$lib/course/types';
import { runSketch } from '$lib/runner/run-sketch';
import { Trace } from '$lib/trace';
import type { Opening } from '$lib/workbench/session.svelte';

/** A step weighs about 11 bytes gzipped, and the first load has room for this many. */
const MOST_STEPS = 1000;
/** A long run's records take up much of that room. */
const OPENING_STEPS = 150;

/** The starter's run, or the start of a long one, so that a lesson can be stepped before the engine has loaded. */
export function openingRun(lesson: Lesson): Opening {
  const sketch = starterSketch(lesson);
  const whole = runSketch(sketch);
  const trace = whole.trace && new Trace(whole.trace);
  if (!trace || trace.length <= MOST_STEPS) return { result: structuredClone(whole), isWhole: true };
  return { result: structuredClone(runSketch({ ...sketch, until: trace.timeAt(OPENING_STEPS) })), isWhole: false };
}
