import { clockAt, formatDuration } from '../../explain';
import { checkpointsText, dataflowText as text } from '../../messages';
import { checkpointState, taskCount, unendedCheckpoints, type Frame } from '../../trace';

export interface Status {
  text: string;
  tone: 'plain' | 'checkpoint' | 'failure' | 'ok';
}

function downStatus(frame: Frame): Status | null {
  if (frame.status === 'running') return null;
  if (frame.status !== 'restarting') {
    const tone = frame.status === 'failed' ? 'failure' : frame.status === 'finished' ? 'ok' : 'plain';
    const refusal = frame.latest('restart-refused');
    if (refusal && refusal.step > frame.start.step)
      return { text: text.status.refused(refusal.failure.message), tone: 'failure' };
    return { text: text.status[frame.status], tone };
  }
  const next = frame.latest('failed', 'restart-scheduled');
  const when = next?.kind === 'restart-scheduled' ? clockAt(frame.trace, next.restartsAt) : null;
  return { text: text.status.restarting(when), tone: 'failure' };
}

function startStatus(frame: Frame): Status {
  const { trace, start } = frame;
  const from = start.checkpoint < 0 ? null : checkpointState(frame, start.checkpoint)!.triggered;
  const widest = (deployment: number): number =>
    Math.max(...trace.deployments[deployment].operators.map((operator) => trace.operators[operator].parallelism));
  const before = start.deployment > 0 ? widest(start.deployment - 1) : widest(0);
  const rescaled = before === widest(start.deployment) ? null : ([before, widest(start.deployment)] as const);
  const restored = text.status.restored(from && checkpointsText.name(from.type, from.id), rescaled);
  const crashed = frame.latest('failed', 'job-ended')?.kind === 'failed';
  return { text: crashed ? text.status.afterCrash(restored) : restored, tone: 'checkpoint' };
}

/** What the coordinator has to say at a step. */
export function coordinatorStatus(frame: Frame): Status {
  const down = downStatus(frame);
  if (down) return down;
  const pending = unendedCheckpoints(frame).map((checkpoint) => checkpointState(frame, checkpoint)!);
  const failure = frame.latest('checkpoint-failed');
  if (pending.length > 0 && !(failure && failure.step >= frame.eventStart)) {
    const { triggered, facts } = pending[0];
    const acknowledged = facts.filter(({ kind }) => kind === 'acknowledged').length;
    const name = checkpointsText.name(triggered.type, triggered.id);
    const total = taskCount(frame.trace, frame.start.deployment);
    const { mode, unaligned } = frame.deployment.checkpoints;
    const manner = mode === 'at-least-once' ? mode : unaligned && triggered.type !== 'savepoint' ? 'unaligned' : null;
    return { text: text.status.pending(name, acknowledged, total, pending.length - 1, manner), tone: 'checkpoint' };
  }
  const last = frame.latest('checkpoint-completed', 'checkpoint-failed', 'job-started')!;
  const isReplaying = frame.latest('read')?.replayed && last.step < frame.eventStart;
  if (last.kind === 'job-started' || isReplaying) {
    if (frame.stepsOf('job-started').length > 1) return startStatus(frame);
    const { interval } = frame.deployment.checkpoints;
    return { text: interval === null ? text.status.off : text.status.every(formatDuration(interval)), tone: 'plain' };
  }
  const name = checkpointsText.name(checkpointState(frame, last.checkpoint)!.triggered.type, last.id);
  if (last.kind === 'checkpoint-completed') {
    return { text: text.status.completed(name), tone: last.step >= frame.eventStart ? 'checkpoint' : 'plain' };
  }
  const { short, why } = checkpointsText.failures[last.reason];
  return {
    text: text.status.ended(name, short, why(formatDuration(frame.deployment.checkpoints.timeout))),
    tone: 'failure',
  };
}
