import { captionText } from '../../messages';
import { Frame, type DeploymentInfo, type Fact, type Trace } from '../../trace';
import { clockAt, formatBytes, formatDuration } from '../format';
import { channelsInto } from '../inputs';
import { quoted, sender, whatValue, whichCheckpoint, who, whichTransaction } from '../names';
import type { SomeClauses } from './clauses';

const { checkpoints: text } = captionText;

const settingsAt = (trace: Trace, step: number): DeploymentInfo['checkpoints'] =>
  new Frame(trace, step).deployment.checkpoints;

function whySnapshot({ step, subtask, unaligned }: Fact<'snapshot'>, trace: Trace): string {
  const { snapshotBecause: because } = text;
  if (trace.operatorOf(subtask)!.kind === 'source') return because.source;
  if (unaligned) return because.unaligned;
  if (channelsInto(trace, subtask).length < 2) return because.passes;
  return settingsAt(trace, step).mode === 'at-least-once' ? because.atLeastOnce : because.all;
}

export const checkpointClauses = {
  'checkpoint-triggered'({ step, checkpoint, type }, trace) {
    const { interval, minPause } = settingsAt(trace, step);
    return text.triggered[type](whichCheckpoint(trace, checkpoint), formatDuration(Math.max(interval ?? 0, minPause)));
  },
  'checkpoint-delayed': ({ step, reason, until }, trace) =>
    reason === 'concurrency'
      ? text.queued
      : text.paused(formatDuration(settingsAt(trace, step).minPause), until === null ? null : clockAt(trace, until)),
  'barrier-received'({ subtask, id, channel, overtook, ignored }, trace) {
    const say = ignored ? text.barrierIgnored : overtook > 0 ? text.barrierOvertook : text.barrier;
    return say(who(trace, subtask), id, sender(trace, channel), overtook);
  },
  'cancel-received': ({ subtask, id, channel }, trace) =>
    text.cancelled(who(trace, subtask), id, sender(trace, channel)),
  'channel-blocked': ({ subtask, channel, checkpoint, blocked }, trace) =>
    (blocked ? text.blocked : text.unblocked)(
      who(trace, subtask),
      sender(trace, channel),
      whichCheckpoint(trace, checkpoint),
    ),
  snapshot(fact, trace) {
    const [name, checkpoint] = [who(trace, fact.subtask), whichCheckpoint(trace, fact.checkpoint)];
    const { source } = trace.operatorOf(fact.subtask)!;
    return fact.bytes === 0
      ? text.nothingToSave(name, checkpoint)
      : text.snapshot(name, checkpoint, !!source && !source.ownCode, whySnapshot(fact, trace));
  },
  'in-flight-saved': ({ checkpoint, value, channel }, trace) =>
    text.inFlight(whichCheckpoint(trace, checkpoint), whatValue(value), who(trace, trace.channels[channel].to)),
  acknowledged: ({ subtask, checkpoint }, trace) =>
    text.acknowledged(who(trace, subtask), whichCheckpoint(trace, checkpoint)),
  'checkpoint-completed': ({ checkpoint, bytes, newBytes }, trace) =>
    text.completed(
      whichCheckpoint(trace, checkpoint),
      formatBytes(bytes),
      newBytes < bytes ? formatBytes(newBytes) : null,
    ),
  'checkpoint-failed': ({ step, checkpoint, reason }, trace) =>
    text.failed[reason](whichCheckpoint(trace, checkpoint), formatDuration(settingsAt(trace, step).timeout)),
  'checkpoint-discarded': ({ checkpoint, reason }, trace) => text.discarded[reason](whichCheckpoint(trace, checkpoint)),
  notified: ({ subtask, checkpoint }, trace) => text.notified(who(trace, subtask), whichCheckpoint(trace, checkpoint)),
  prepared: ({ subtask, count, id }, trace) => text.prepared(who(trace, subtask), count, id),
  committing: ({ subtask, count, when }, trace) => text.committing[when](who(trace, subtask), count),
  transaction: (fact, trace) =>
    text.transaction[fact.status](whichTransaction(trace, fact), quoted(trace.systems[fact.system].name)),
} satisfies SomeClauses;
