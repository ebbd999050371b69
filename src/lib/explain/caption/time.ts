import { MAX_TIME } from '../../data/time';
import { captionText } from '../../messages';
import { channelState, Frame, watermarkOf, type Fact, type OperatorInfo, type Trace } from '../../trace';
import { localCause, windowOpening } from '../causes';
import { formatDuration, timeIn } from '../format';
import { partitionsOf, slowestInput, watermarkInputs, whichInput } from '../inputs';
import { sender, whichPartition, whichTimer, who } from '../names';
import type { SomeClauses } from './clauses';

const { time: text } = captionText;
const { because } = text;

function generated(trace: Trace, { watermarks, source }: OperatorInfo, watermark: number): string {
  if (source?.ownCode && watermarks?.generator === 'custom') return because.ownCode;
  if (watermarks?.generator !== 'bounded') return because.generator;
  const bound = watermarks.outOfOrderness ?? 0;
  const highest = timeIn(trace, watermark + bound + 1);
  return bound === 0 ? because.monotonous(highest) : because.bounded(highest, formatDuration(bound));
}

/** True for the watermark with which a source marks the end of its input. */
export function endsInput(trace: Trace, fact: Fact): boolean {
  if (fact.kind !== 'watermark' || fact.watermark < MAX_TIME) return false;
  return (
    trace.operatorOf(fact.subtask)!.kind === 'source' &&
    slowestInput(new Frame(trace, fact.step), fact.subtask)?.watermark !== MAX_TIME
  );
}

function whyRisen({ step, subtask, watermark }: Fact<'watermark'>, trace: Trace): string | null {
  const operator = trace.operatorOf(subtask)!;
  const frame = new Frame(trace, step);
  const inputs = watermarkInputs(frame, subtask);
  const ownGenerator =
    operator.kind === 'timestamps' ? watermark < MAX_TIME : operator.kind === 'source' && inputs.length === 0;
  if (operator.source && inputs.length === 1) return because.onlyPartition;
  if (ownGenerator) return generated(trace, operator, watermark);
  const slowest = slowestInput(frame, subtask, inputs);
  if (!slowest) return because.allIdle;
  if (slowest.watermark !== watermark) return null;
  const input = whichInput(trace, slowest);
  if (inputs.length === 1) return because.follows(input);
  return inputs.some(({ idle }) => idle)
    ? because.lowestActive(input)
    : because.lowest(inputs.length, input, !!operator.source);
}

function idleTimeout(trace: Trace, subtask: number): string | null {
  const timeout = trace.operatorOf(subtask)!.watermarks?.idleTimeout;
  return timeout ? formatDuration(timeout) : null;
}

function whyIdle(trace: Trace, subtask: number): string {
  const { kind, source } = trace.operatorOf(subtask)!;
  if (source?.ownCode) return because.ownCode;
  if (source?.input != null)
    return text.idleBecause[partitionsOf(trace, subtask).length ? 'partitions' : 'noPartition'];
  if (kind !== 'timestamps' && !source) return text.idleBecause.inputs;
  const timeout = idleTimeout(trace, subtask);
  return timeout ? text.idleBecause.timeout(timeout) : text.idleBecause.generator;
}

function whySet({ step, subtask, window, time, domain }: Fact<'timer-set'>, trace: Trace): string | null {
  const operator = trace.operatorOf(subtask)!;
  if (operator.join) return text.setFor.join;
  if (window < 0) {
    const due = domain === 'event' && time <= watermarkOf(new Frame(trace, step), subtask);
    // One that an event timer sets fires in the same pass.
    return due && localCause(trace, step, 'timer-fired', 'received')?.kind === 'received' ? text.setFor.overdue : null;
  }
  const last = windowOpening(trace, window).end - 1;
  if (domain !== operator.window!.domain) return text.setFor.trigger;
  if (time === last) return text.setFor.end;
  return time === last + operator.window!.allowedLateness ? text.setFor.cleanup : text.setFor.trigger;
}

export const timeClauses = {
  'partition-watermark': ({ partition, subtask, watermark }, trace) =>
    text.rises(
      whichPartition(trace, partition),
      timeIn(trace, watermark),
      generated(trace, trace.operatorOf(subtask)!, watermark),
    ),
  'partition-status': ({ partition, subtask, idle }, trace) =>
    (idle ? text.partitionIdle : text.partitionActive)(whichPartition(trace, partition), idleTimeout(trace, subtask)),
  'watermark-received'({ step, subtask, channel, watermark, ignored }, trace) {
    const parts = [who(trace, subtask), timeIn(trace, watermark), sender(trace, channel)] as const;
    return ignored
      ? text.watermarkIgnored(...parts, channelState(new Frame(trace, step), channel).idle)
      : text.watermarkReceived(...parts);
  },
  'status-received': ({ subtask, channel, idle }, trace) =>
    (idle ? text.inputIdle : text.inputActive)(who(trace, subtask), sender(trace, channel)),
  watermark: (fact, trace) =>
    endsInput(trace, fact)
      ? text.inputEnds(who(trace, fact.subtask))
      : text.rises(who(trace, fact.subtask), timeIn(trace, fact.watermark), whyRisen(fact, trace)),
  status: ({ subtask, idle }, trace) =>
    idle ? text.idle(who(trace, subtask), whyIdle(trace, subtask)) : text.active(who(trace, subtask)),

  'timer-set': (fact, trace) =>
    text.set(who(trace, fact.subtask), fact.domain, whichTimer(trace, fact), whySet(fact, trace)),
  'timer-restored': (fact, trace) => text.restored(who(trace, fact.subtask), whichTimer(trace, fact)),
  'timer-duplicate': (fact, trace) => text.duplicate(who(trace, fact.subtask), whichTimer(trace, fact)),
  'timer-missing': (fact, trace) => text.missing(who(trace, fact.subtask), whichTimer(trace, fact)),
  'timer-deleted': (fact, trace) => text.deleted(who(trace, fact.subtask), whichTimer(trace, fact)),
  'timer-fired': (fact, trace) =>
    text.fired(whichTimer(trace, fact), fact.domain, timeIn(trace, fact.now, fact.domain), fact.now === fact.time),
} satisfies SomeClauses;
