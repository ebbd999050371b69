import type { SourceCode } from '../../../../api/connectors/runtime';
import { copy } from '../../../../data/plain';
import { NO_TIMESTAMP } from '../../../../data/time';
import { callBlocking, classOf, define, isInstance, type Blocking } from '../../../core';
import { AbstractRichFunction, calling, lifecycle, ship, toTime, typeOfFunction, type DataStreamSource } from '..';
import { knownToFlinkAs } from '../names';
import { FUNCTIONS, type SourceCall } from './built-in';
import { SourceThread } from './source-thread';

const PACKAGES = [`${FUNCTIONS}.source.legacy`, `${FUNCTIONS}.source`];
const COLLECTED = { kind: 'collected' } as const;

export interface SourceFunction {
  run(context: SourceContext): void;
  cancel(): void;
}

export class SourceContext {
  /** Without `keepsTime`, as under an old time characteristic, the code's own timestamps and watermarks are ignored. */
  constructor(
    private readonly thread: SourceThread,
    private readonly keepsTime: boolean,
  ) {}

  collect(value: unknown): void {
    this.thread.hand({ kind: 'record', value: copy(value), timestamp: NO_TIMESTAMP });
  }

  *collect$blocking(value: unknown): Blocking {
    this.collect(value);
    yield COLLECTED;
  }

  collectWithTimestamp(value: unknown, timestamp: bigint): void {
    if (this.keepsTime) this.thread.hand({ kind: 'record', value: copy(value), timestamp: toTime(timestamp) });
    else this.collect(value);
  }

  *collectWithTimestamp$blocking(value: unknown, timestamp: bigint): Blocking {
    this.collectWithTimestamp(value, timestamp);
    yield COLLECTED;
  }

  emitWatermark({ timestamp }: { timestamp: bigint }): void {
    if (this.keepsTime) this.thread.hand({ kind: 'watermark', watermark: toTime(timestamp) });
  }

  *emitWatermark$blocking(watermark: { timestamp: bigint }): Blocking {
    this.emitWatermark(watermark);
    yield COLLECTED;
  }

  markAsTemporarilyIdle(): void {
    if (this.keepsTime) this.thread.hand({ kind: 'idle' });
  }

  getCheckpointLock(): object {
    return this.thread.lock;
  }

  close(): void {}
}

function asSourceCode(fn: SourceFunction, keepsTime: boolean): SourceCode {
  const thread: SourceThread = new SourceThread(() => callBlocking(fn, 'run', [new SourceContext(thread, keepsTime)]));
  const life = lifecycle(fn);
  return {
    ...life,
    run: calling(fn.run, (limits) => thread.next(limits)),
    reject: (thrown) => thread.reject(thrown),
    cancel: calling(fn.cancel, () => {
      fn.cancel();
      thread.interrupt();
    }),
    isLocked: () => thread.locked,
    isAhead: () => thread.isAhead && 'snapshotState' in life,
  };
}

export function addSourceFunction(fn: SourceFunction, { env, name, type }: SourceCall): DataStreamSource {
  const own = classOf(fn);
  const home = PACKAGES.find((where) => [...own.supertypes].some((it) => it.name === `${where}.SourceFunction`))!;
  const code = ship(fn, (own) => asSourceCode(own, env.timeCharacteristic === 'EventTime'));
  const stream = env.addSourceNode(
    name ?? (own.has('anonymous') ? 'addSource' : own.simpleName),
    { kind: 'function', fn: env.register(code), bounded: false, replays: false },
    type ?? typeOfFunction(fn, `${home}.SourceFunction`, 0),
  );
  if (name === null) knownToFlinkAs('Custom Source', stream.inner.feeds[0].node);
  return isInstance(fn, `${home}.ParallelSourceFunction`) ? stream : stream.withOneSubtask();
}

export class RichParallelSourceFunction extends AbstractRichFunction {}

const classes = {
  SourceFunction: class {},
  SourceFunction$SourceContext: SourceContext,
  ParallelSourceFunction: class {},
  RichSourceFunction: class extends AbstractRichFunction {},
  RichParallelSourceFunction,
};
for (const where of PACKAGES) define(where, classes);
