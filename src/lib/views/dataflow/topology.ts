import { isFiniteTime } from '../../data/time';
import { operatorName } from '../../explain';
import type { OperatorInfo, Trace } from '../../trace';
import { watermarkWordings } from './inputs';

/** What a deployment looks like, whatever the size of the pane. */
export interface Topology {
  operators: OperatorInfo[];
  /** By subtask: the channels that end there, and the partitions that it reads. */
  channelsInto: Map<number, number[]>;
  partitionsOf: Map<number, number[]>;
  /** False for a job that has no use for watermarks, which are then left out of the picture. */
  eventTime: boolean;
  /** Whether anything ever waits in a channel. */
  queues: boolean;
  /** How many checkpoints the run takes. */
  checkpoints: number;
  /** Whether it has checkpoints or failures, and so is about what the subtasks hold. */
  recovers: boolean;
  /** Some of its watermarks, each in its wordings. */
  watermarks: string[][];
  names: Map<number, string>;
}

function groupIndexes<T>(items: T[], groupOf: (item: T) => number): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  items.forEach((item, index) => {
    const group = groups.get(groupOf(item));
    if (group) group.push(index);
    else groups.set(groupOf(item), [index]);
  });
  return groups;
}

function someWatermarks(trace: Trace): string[][] {
  const steps = trace.stepsOf('watermark');
  const values = trace.column('watermark', 'watermark');
  const sample = [...steps.subarray(0, 20), ...steps.subarray(-60)].map((step) => values[step]).filter(isFiniteTime);
  return [...new Set(sample)].map((watermark) => watermarkWordings(trace, watermark));
}

export function topologyOf(trace: Trace, deployment: number): Topology {
  return trace.index(`topology ${deployment}`, () => {
    const operators = trace.deployments[deployment].operators.map((index) => trace.operators[index]);
    const usesEventTime = ({ watermarks, window, join }: OperatorInfo): boolean =>
      (watermarks?.generator ?? 'none') !== 'none' || window?.domain === 'event' || join !== undefined;
    return {
      operators,
      channelsInto: groupIndexes(trace.channels, ({ to }) => to),
      partitionsOf: groupIndexes(trace.partitions, ({ subtask }) => subtask),
      eventTime: operators.some(usesEventTime),
      queues: trace.stepsOf('slowed', 'delayed').length > 0,
      checkpoints: trace.stepsOf('checkpoint-triggered').length,
      recovers: trace.stepsOf('checkpoint-triggered', 'restart-scheduled').length > 0,
      watermarks: someWatermarks(trace),
      names: new Map(operators.map(({ index }) => [index, operatorName(trace, index)])),
    };
  });
}

/** The first and last key group of a subtask, dealt as Flink deals them. */
export function keyGroupRange({ parallelism, maxParallelism }: OperatorInfo, index: number): [number, number] {
  const firstOf = (subtask: number): number => Math.ceil((subtask * maxParallelism) / parallelism);
  return [firstOf(index), firstOf(index + 1) - 1];
}

/** The subtask at the head of the chain that runs this one. */
export function headOf(trace: Trace, subtask: number): number {
  const { operator, index } = trace.subtasks[subtask];
  return trace.operators[trace.operators[operator].chain].firstSubtask + index;
}
