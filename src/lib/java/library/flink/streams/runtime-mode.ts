import type { JobGraph, JobNode } from '../../../../api/graph';
import { flinkText } from '../../../../messages/en/java/flink';
import { NotSimulated } from '../../../core';
import { objection } from '../objections';
import { session } from '../session';

/** As Flink sees it, which is not whether the sketch's input ends. */
function isUnbounded({ operator }: JobNode): boolean {
  if (operator.kind !== 'source') return false;
  const { source } = operator;
  if (source.kind === 'function') return !source.bounded;
  if (source.kind !== 'input') return false;
  if (source.connector?.kind === 'input') return session().sketch.inputs[source.name]?.bounded === false;
  return source.connector?.ends !== 'with-last-record';
}

/** Lets a job pass only if Flink would run it as a stream. */
export function checkRuntimeMode(mode: string, { nodes }: JobGraph): void {
  if (mode === 'STREAMING') return;
  if (!nodes.some(isUnbounded)) throw new NotSimulated(flinkText.batchMode(mode));
  if (mode === 'BATCH')
    throw objection(
      'IllegalStateException',
      "Detected an UNBOUNDED source with the 'execution.runtime-mode' set to 'BATCH'.",
      flinkText.batchNeedsEnd,
    );
}
