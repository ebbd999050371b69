import { LimitSignal, Simulation } from '../engine';
import type { Sketch } from '../sketch/types';
import { JobSyntaxError } from './compile';
import { JobHost } from './job-host';
import { limitProblem, verdictOn } from './problems';
import type { Problem, RunOptions, RunResult } from './result';

/** Deep enough to reach the job's own frame from anywhere in the engine. */
const STACK_FRAMES = 16;

function startProblem(host: JobHost, thrown: unknown): Problem {
  if (thrown instanceof LimitSignal) return limitProblem(thrown.limit);
  if (thrown instanceof JobSyntaxError)
    return { kind: 'syntax', message: thrown.message, line: thrown.line, column: thrown.column || undefined };
  const { failure, line } = host.describe(thrown);
  return { kind: 'start', message: failure.message, line };
}

/** Runs a valid sketch to its end, in this thread and with its rights. */
export function runSketch(sketch: Sketch, options: RunOptions = {}): RunResult {
  Error.stackTraceLimit = STACK_FRAMES;
  const host = new JobHost(sketch.seed ?? 1, options);
  const simulation = (host.simulation = new Simulation(sketch, host, { ...options, trace: options.trace ?? true }));
  try {
    simulation.submit();
  } catch (thrown) {
    const problem = startProblem(host, thrown);
    return {
      exit: problem.kind === 'limit' ? 3 : 2,
      problem,
      outcome: null,
      failures: 0,
      printed: [],
      outside: [],
      awaited: [],
      trace: null,
    };
  }
  const { outcome, trace } = simulation.run();
  return {
    ...verdictOn(outcome),
    outcome,
    failures: simulation.world.counters.failure,
    printed: host.printed,
    outside: simulation.world.outside.contents(),
    awaited: [],
    trace,
  };
}
