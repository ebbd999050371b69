// A Sink V2 of the job's own.
import type * as api from '../../../../api';
import { define, defineInterfaces, isInstance, type Throwable } from '../../../core';
import { calling, JobInfo, MetricGroup, optionalLong, ship, TaskInfo, toLong, Watermark } from '..';
import type { DataStream, DataStreamSink } from '..';
import { ArrayList, itemsOf, type Collection } from '../../util';
import { SchemaContext } from './schemas';
import { nameOf, SinkContext } from './sink-function';

const SINK2 = 'org.apache.flink.api.connector.sink2';

export interface Sink {
  createWriter(context: InitContext): Writer;
  restoreWriter?(context: InitContext, states: Collection): Writer;
  createCommitter?(context: InitContext): Committer;
}

interface Writer {
  write(value: unknown, context: SinkContext): void;
  flush(endOfInput: boolean): void;
  writeWatermark(watermark: Watermark): void;
  prepareCommit?(): Collection;
  snapshotState?(checkpoint: bigint): Collection;
  close(): void;
}

interface Committer {
  commit(requests: Collection<CommitRequest>): void;
  close(): void;
}

class InitContext {
  constructor(private readonly inner: api.WriterInitContext) {}

  getTaskInfo(): TaskInfo {
    return new TaskInfo(this.inner.getTaskInfo());
  }

  getJobInfo(): JobInfo {
    return new JobInfo(this.inner.getJobInfo());
  }

  getSubtaskId(): number {
    return this.inner.getTaskInfo().getIndexOfThisSubtask();
  }

  getNumberOfParallelSubtasks(): number {
    return this.inner.getTaskInfo().getNumberOfParallelSubtasks();
  }

  getAttemptNumber(): number {
    return this.inner.getTaskInfo().getAttemptNumber();
  }

  getRestoredCheckpointId(): unknown {
    return optionalLong(this.inner.getRestoredCheckpointId());
  }

  metricGroup(): MetricGroup {
    return new MetricGroup(this.inner.metricGroup());
  }

  isObjectReuseEnabled(): boolean {
    return false;
  }

  asSerializationSchemaInitializationContext(): SchemaContext {
    return new SchemaContext(this.inner.metricGroup());
  }
}

class CommitRequest {
  constructor(private readonly inner: api.CommitRequest<unknown>) {}

  getCommittable(): unknown {
    return this.inner.getCommittable();
  }

  getNumberOfRetries(): number {
    return this.inner.getNumberOfRetries();
  }

  retryLater(): void {
    this.inner.retryLater();
  }

  updateAndRetryLater(committable: unknown): void {
    this.inner.updateAndRetryLater(committable);
  }

  signalAlreadyCommitted(): void {
    this.inner.signalAlreadyCommitted();
  }

  signalFailedWithKnownReason(reason: Throwable): void {
    this.inner.signalFailedWithKnownReason(reason);
  }

  signalFailedWithUnknownReason(reason: Throwable): void {
    this.inner.signalFailedWithUnknownReason(reason);
  }
}

function asWriter(writer: Writer, commits: boolean, hasState: boolean): api.SinkWriter<unknown, unknown, unknown> {
  return {
    write: calling(writer.write, (value, context) => writer.write(value, new SinkContext(context))),
    flush: calling(writer.flush, (endOfInput) => writer.flush(endOfInput)),
    writeWatermark: (mark) => writer.writeWatermark(new Watermark(toLong(mark.getTimestamp()))),
    close: calling(writer.close, () => writer.close()),
    ...(commits && { prepareCommit: calling(writer.prepareCommit, () => itemsOf(writer.prepareCommit!())) }),
    ...(hasState && {
      snapshotState: calling(writer.snapshotState, (id: number) => itemsOf(writer.snapshotState!(BigInt(id)))),
    }),
  };
}

function asCommitter(committer: Committer): api.Committer<unknown> {
  return {
    commit: calling(committer.commit, (requests) =>
      committer.commit(ArrayList.from(requests.map((request) => new CommitRequest(request)))),
    ),
    close: calling(committer.close, () => committer.close()),
  };
}

function asEngineSink(sink: Sink): api.Sink<unknown, unknown, unknown> {
  const is = (...names: string[]): boolean => names.some((name) => isInstance(sink, `${SINK2}.${name}`));
  const commits = is('SupportsCommitter', 'TwoPhaseCommittingSink');
  const hasState = is('SupportsWriterState', 'StatefulSink');
  return {
    createWriter: calling(sink.createWriter, (context) =>
      asWriter(sink.createWriter(new InitContext(context)), commits, hasState),
    ),
    ...(hasState && {
      restoreWriter: calling(sink.restoreWriter, (context: api.WriterInitContext, states: unknown[]) =>
        asWriter(sink.restoreWriter!(new InitContext(context), ArrayList.from(states)), commits, true),
      ),
    }),
    ...(commits && {
      createCommitter: calling(sink.createCommitter, (context: api.WriterInitContext) =>
        asCommitter(sink.createCommitter!(new InitContext(context))),
      ),
    }),
  };
}

export function addOwnSink(sink: Sink, stream: DataStream): DataStreamSink {
  return stream.addSinkNode(nameOf(sink, 'sinkTo'), {
    kind: 'sink',
    fn: stream.env.register(ship(sink, asEngineSink)),
  });
}

class SinkWriter {
  writeWatermark(_watermark: Watermark): void {}
}

define(SINK2, {
  SinkWriter,
  SinkWriter$Context: SinkContext,
  WriterInitContext: InitContext,
  CommitterInitContext: InitContext,
  InitContext,
  Sink$InitContext: InitContext,
  Committer$CommitRequest: CommitRequest,
});
defineInterfaces(SINK2, 'Sink', 'Committer', 'CommittingSinkWriter', 'StatefulSinkWriter');
defineInterfaces(SINK2, 'SupportsCommitter', 'SupportsWriterState', 'TwoPhaseCommittingSink', 'StatefulSink');
defineInterfaces(SINK2, 'TwoPhaseCommittingSink$PrecommittingSinkWriter', 'StatefulSink$StatefulSinkWriter');
defineInterfaces('org.apache.flink.core.io', 'SimpleVersionedSerializer');
