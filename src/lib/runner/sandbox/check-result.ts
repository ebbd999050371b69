import { sandboxText } from '../../messages';
import type { RunResult } from '../result';
import { isOutcome, isSoundTrace } from './check-trace';
import { anything, below, list, maybe, number, oneOf, shape, text } from './shape';

const isResult = shape({
  exit: below(4),
  problem: maybe(
    shape({ kind: oneOf('syntax', 'start', 'failure', 'limit'), message: text, line: number, column: maybe(number) }),
  ),
  outcome: maybe(isOutcome),
  failures: number,
  printed: list(shape({ text, content: text, at: number })),
  outside: list(shape({ name: text, kind: oneOf('log', 'table'), rows: list(anything) })),
  awaited: list(
    shape({
      name: text,
      kind: oneOf('socket', 'file', 'topic', 'input'),
      line: number,
      reads: oneOf('lines', 'records'),
    }),
  ),
  trace: maybe(isSoundTrace),
});

/** Throws unless a worker's answer is one that the page can safely draw. */
export function checkResult(value: unknown): RunResult {
  if (!isResult(value)) throw new Error(sandboxText.forged);
  return value as RunResult;
}
