import { sandboxText } from '../../messages';
import type { Sketch } from '../../sketch/types';
import type { Verdict } from '../faults';
import { exchange } from './exchange';
import { patienceFor } from './run';
import { below, flag, list, maybe, number, oneOf, shape, text } from './shape';

export interface CrashTry {
  step: number;
  outcome: Verdict['outcome'];
  /** How many tries there are in all. */
  total: number;
}

/** Nobody is waiting to type, so these tasks can be given longer. */
const PATIENCE_FACTOR = 5;
const MOST_TRIES = 10_000;

const outcome = oneOf('exact', 'lost', 'duplicated', 'different', 'unfinished');
const rows = list(shape({ text, count: number }));
const sink = shape({
  kind: text,
  name: text,
  lost: rows,
  duplicated: rows,
  unexpected: rows,
  totals: maybe(list(shape({ expected: text, actual: text, isTooHigh: flag }))),
  waiting: maybe(rows),
  blocked: maybe(rows),
});
const isVerdict = maybe(shape({ outcome, gaveUp: flag, sinks: list(sink) }));
const isTry = shape({ step: below(2 ** 31), outcome, total: below(MOST_TRIES) });

/** What a sketch's faults do to its sinks; null if there is no run without them to compare with. */
export async function verdictInSandbox(sketch: Sketch, signal: AbortSignal): Promise<Verdict | null> {
  const patience = (): number => patienceFor(sketch) * PATIENCE_FACTOR;
  const verdict = await exchange({ kind: 'verdict' }, sketch, { signal, patience });
  if (!isVerdict(verdict)) throw new Error(sandboxText.forged);
  return verdict as Verdict | null;
}

/** Tries a crash at each step in turn, and reports each outcome as it comes. */
export async function crashEverywhereInSandbox(
  sketch: Sketch,
  signal: AbortSignal,
  ontry: (tried: CrashTry) => void,
): Promise<void> {
  let count = 0;
  const onpart = (part: unknown): void => {
    if (!isTry(part) || ++count > MOST_TRIES) throw new Error(sandboxText.forged);
    ontry(part as CrashTry);
  };
  await exchange({ kind: 'crash-everywhere' }, sketch, {
    signal,
    patience: () => patienceFor(sketch) * PATIENCE_FACTOR,
    onpart,
  });
}
