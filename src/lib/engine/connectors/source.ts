import { copy } from '../../data/plain';
import { MAX_TIME, MIN_TIME } from '../../data/time';
import type { SavedOffset, SubtaskSnapshot } from '../checkpoints/snapshot';
import { Operator, type SpecOf } from '../operators/operator';
import { Phase } from '../runtime/scheduler';
import type { TaskInput } from '../runtime/task';
import { createTimestampAssigner, type TimestampAssigner } from '../time/generators';
import { SourceWatermarks } from '../time/source-watermarks';
import { FixedLog, InputLog, type Log, type LogReader } from './input-log';

interface SequenceValues {
  at(place: number, splits: number): unknown;
}

interface Split {
  partition: number;
  /** The partition's number in the trace. */
  id: number;
  offset: number;
}

/** Reads its share of a log's partitions, one record an event. */
export class SourceOperator extends Operator<SpecOf<'source'>> implements TaskInput, LogReader {
  readonly selectedChannel = -1;
  private log!: Log;
  private splits: Split[] = [];
  private readMarks: number[] = [];
  private assign!: TimestampAssigner;
  private watermarks!: SourceWatermarks;
  /** Whether this event is the source's to read in. */
  private hasTurn = false;
  private turnIsScheduled = false;
  private stopping = false;

  protected override open(snapshot: SubtaskSnapshot | null): void {
    const { plan, spec } = this;
    const log = (this.log = this.openLog());
    this.splits = plan.partitions
      .map((id, partition) => ({ partition, id, offset: 0 }))
      .filter(({ partition }) => partition % this.node.parallelism === this.index);
    if (log instanceof InputLog) this.attach(log);
    for (const split of this.splits) this.restoreOffset(split, snapshot?.offsets ?? []);
    this.assign = createTimestampAssigner(this, spec.watermarks);
    this.watermarks = new SourceWatermarks(
      this,
      spec.watermarks,
      log instanceof InputLog ? this.splits.map(({ id }) => id) : [],
    );
    this.task.wake();
  }

  protected processElement(): void {}

  get offsets(): SavedOffset[] {
    return this.splits.map(({ partition, offset }) => ({ input: this.inputName, partition, offset }));
  }

  onArrival(partition: number, record: number): void {
    const split = this.splits[(partition - this.index) / this.node.parallelism];
    if (!split) return;
    const { task, log } = this;
    const offset = log.lengthOf(partition) - 1;
    const isReading = task.attempt.alive && !this.stopping;
    if (isReading && task.available && !this.turnIsScheduled && offset === split.offset) this.hasTurn = true;
    else
      this.trace.add('queued', this.subtask, -1, { partition: split.id, record, offset, value: log.valueOf(record) });
    task.wake();
  }

  onEnd(): void {
    this.task.wake();
  }

  select(): 'record' | 'other' | null {
    if (this.stopping) return null;
    const split = this.nextSplit();
    if (!split && !this.log.ended) return null;
    if (this.hasTurn) {
      this.hasTurn = false;
      return split ? 'record' : 'other';
    }
    if (!this.turnIsScheduled) this.scheduleTurn(split);
    return null;
  }

  process(): void {
    const split = this.nextSplit();
    this.world.active = this;
    this.trace.cause = -1;
    if (split) this.read(split);
    else this.stopReading(true);
    this.world.active = null;
  }

  /** The end of input, or a stop with a savepoint. An idle source's last watermark is lost, as in Flink. */
  stopReading(drain: boolean): void {
    if (this.stopping) return;
    this.stopping = true;
    if (drain && !this.output.idle && this.watermark < MAX_TIME) this.advanceWatermark(MAX_TIME);
    this.task.finish(drain);
  }

  private get inputName(): string | null {
    return this.spec.source.kind === 'input' ? this.spec.source.name : null;
  }

  private openLog(): Log {
    const { source } = this.spec;
    const splits = this.plan.partitions.length;
    if (source.kind === 'input') return this.task.attempt.job.cluster.inputs.get(source.name)!;
    if (source.kind === 'sequence') {
      const maker = source.values === undefined ? null : (this.functionAt(source.values) as SequenceValues);
      return new FixedLog(
        source.to - source.from + 1,
        splits,
        (place) => maker?.at(place, splits) ?? source.from + place,
      );
    }
    const values = this.functionAt(source.values) as unknown[];
    return new FixedLog(values.length, splits, (place) => values[place]);
  }

  private attach(log: InputLog): void {
    const isPresent = (reader: LogReader): boolean => (reader as SourceOperator).task.attempt === this.task.attempt;
    log.readers = [...log.readers.filter(isPresent), this];
    this.readMarks = log.readMarks.get(this.node.id) ?? [];
    log.readMarks.set(this.node.id, this.readMarks);
  }

  private restoreOffset(split: Split, saved: SavedOffset[]): void {
    const { partition, id } = split;
    const { log, trace } = this;
    const checkpointed =
      saved.find((entry) => entry.partition === partition && entry.input === this.inputName)?.offset ?? 0;
    const canReplay = !(log instanceof InputLog) || log.input.replayable !== false;
    const previous = log instanceof InputLog ? (this.readMarks[partition] ?? 0) : checkpointed;
    const offset = canReplay ? checkpointed : Math.max(checkpointed, previous);
    const isFirstStart = this.task.attempt.number === 0 && this.task.attempt.plan.deployment === 0;
    if (!isFirstStart)
      trace.add('offset-restored', this.subtask, -1, { partition: id, offset, previous, lost: offset - checkpointed });
    split.offset = offset;
  }

  /** Of the partitions with something to read, the one whose record came first. */
  private nextSplit(): Split | null {
    const { log } = this;
    let next: Split | null = null;
    let earliest = Infinity;
    for (const split of this.splits) {
      if (split.offset >= log.lengthOf(split.partition)) continue;
      const turn = log.turnOf(log.recordAt(split.partition, split.offset));
      if (turn >= earliest) continue;
      next = split;
      earliest = turn;
    }
    return next;
  }

  /** A backlog is read at once, but in order of arrival across all sources, and each record as an event of its own. */
  private scheduleTurn(split: Split | null): void {
    const { task, log } = this;
    const takeTurn = (): void => {
      this.turnIsScheduled = false;
      this.hasTurn = task.available;
      task.wake();
    };
    this.turnIsScheduled = true;
    task.schedule(
      task.scheduler.now,
      Phase.backlog,
      takeTurn,
      log.turnOf(split ? log.recordAt(split.partition, split.offset) : undefined),
    );
  }

  private read(split: Split): void {
    const { log, trace } = this;
    const { partition, offset } = split;
    const record = log.recordAt(partition, offset);
    const value = copy(log.valueOf(record));
    const timestamp = this.assign(value, MIN_TIME);
    const reference = trace.freeze(value);
    const replayed = offset < (this.readMarks[partition] ?? 0);
    trace.cause = trace.read(this.subtask, split.id, record, offset, timestamp, replayed, reference);
    split.offset++;
    if (!replayed) this.readMarks[partition] = split.offset;
    // A generator of the job's own looks at the record after it has been passed on.
    this.output.pass(this.spec.watermarks.generator.kind === 'custom' ? copy(value) : value, timestamp, reference);
    this.watermarks.onRecord((partition - this.index) / this.node.parallelism, value, timestamp);
  }
}
