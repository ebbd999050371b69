import type * as api from '../../../../api';
import { define, defineInterfaces, type Enum, type Long } from '../../../core';
import type { StateDescriptor } from '../state/descriptors';
import { BroadcastState, handleFor } from '../state/handles';
import { KeyedStateStore } from '../state/stores';
import { boxedTime, toLong, toTime, toTimestamp } from '../time/longs';
import { TimeDomain } from '../time/time';
import type { OutputTag } from '../types/tokens';
import { windowOf, type Window } from '../windows/windows';
import { STREAMING } from './rich';

export class Collector {
  constructor(private readonly engine: api.Collector) {}

  collect(record: unknown): void {
    this.engine.collect(record);
  }

  close(): void {}
}

class Clocks<E extends { currentProcessingTime(): number; currentWatermark(): number }> {
  constructor(protected readonly engine: E) {}

  currentProcessingTime(): bigint {
    return toLong(this.engine.currentProcessingTime());
  }

  currentWatermark(): bigint {
    return toLong(this.engine.currentWatermark());
  }
}

class TimerService extends Clocks<api.TimerService> {
  registerEventTimeTimer(time: bigint): void {
    this.engine.registerEventTimeTimer(toTimestamp(time));
  }

  registerProcessingTimeTimer(time: bigint): void {
    this.engine.registerProcessingTimeTimer(toTimestamp(time));
  }

  deleteEventTimeTimer(time: bigint): void {
    this.engine.deleteEventTimeTimer(toTime(time));
  }

  deleteProcessingTimeTimer(time: bigint): void {
    this.engine.deleteProcessingTimeTimer(toTime(time));
  }
}

type EngineContext = api.OnTimerContext & api.KeyedBroadcastContext & api.JoinContext & api.WindowContext;

/** The context of every process function. The translator lets a job call only what its kind of context has. */
export class Context extends Clocks<EngineContext> {
  private timers: TimerService | null = null;

  timestamp(): Long | null {
    return boxedTime(this.engine.timestamp());
  }

  timerService(): TimerService {
    return (this.timers ??= new TimerService(this.engine.timerService()));
  }

  output(tag: OutputTag, value: unknown): void {
    this.engine.output(tag as never, value);
  }

  getCurrentKey(): unknown {
    return this.engine.getCurrentKey();
  }

  timeDomain(): Enum {
    return TimeDomain[this.engine.timeDomain()];
  }

  getBroadcastState(descriptor: StateDescriptor): BroadcastState {
    return new BroadcastState(this.engine.getBroadcastState(descriptor as never) as never);
  }

  applyToKeyedState(descriptor: StateDescriptor, fn: { process(key: unknown, state: unknown): void }): void {
    this.engine.applyToKeyedState(descriptor as never, (key: unknown, state: api.State) =>
      fn.process(key, handleFor(descriptor, state)),
    );
  }

  getLeftTimestamp(): bigint {
    return toLong(this.engine.getLeftTimestamp());
  }

  getRightTimestamp(): bigint {
    return toLong(this.engine.getRightTimestamp());
  }

  getTimestamp(): bigint {
    return toLong(this.engine.getTimestamp());
  }

  window(): Window {
    return windowOf(this.engine.window());
  }

  windowState(): KeyedStateStore {
    return new KeyedStateStore(this.engine.windowState());
  }

  globalState(): KeyedStateStore {
    return new KeyedStateStore(this.engine.globalState());
  }
}

const contextsOf = (owners: string[], ...kinds: string[]): Record<string, typeof Context> =>
  Object.fromEntries(owners.flatMap((owner) => kinds.map((kind) => [`${owner}$${kind}`, Context])));

define(STREAMING, contextsOf(['KeyedProcessFunction', 'ProcessFunction'], 'Context', 'OnTimerContext'));
define(`${STREAMING}.co`, {
  ...contextsOf(['CoProcessFunction', 'KeyedCoProcessFunction'], 'Context', 'OnTimerContext'),
  ...contextsOf(
    ['BaseBroadcastProcessFunction', 'BroadcastProcessFunction', 'KeyedBroadcastProcessFunction'],
    'Context',
    'ReadOnlyContext',
  ),
  BaseBroadcastProcessFunction$BaseContext: Context,
  KeyedBroadcastProcessFunction$OnTimerContext: Context,
  ProcessJoinFunction$Context: Context,
});
define(`${STREAMING}.windowing`, contextsOf(['ProcessWindowFunction', 'ProcessAllWindowFunction'], 'Context'));
define('org.apache.flink.streaming.api', { TimerService });
define('org.apache.flink.util', { Collector });
defineInterfaces('org.apache.flink.runtime.state', 'KeyedStateFunction');
