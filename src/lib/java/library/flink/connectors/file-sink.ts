import type { Sink } from '../../../../api';
import { define, nonNull } from '../../../core';
import { ship, type DataStream, type DataStreamSink } from '..';
import { ADD_SINK } from './built-in';
import { DateTimeBucketAssigner, DefaultRollingPolicy, FILESYSTEM, OutputFileConfig } from './file-policies';
import type { BucketAssigner, RollingPolicy } from './file-policies';
import { FileWriter, type FileSettings, type SavedPart } from './file-writer';
import { fileName, type Path } from './path';
import type { Encoder } from './schemas';
import { COMMITTER, type Prepared } from './transactions';

class FileSink {
  constructor(protected readonly settings: FileSettings) {}

  static forRowFormat(path: Path, encoder: Encoder): RowFormatBuilder {
    return new RowFormatBuilder(path, encoder, false);
  }

  [ADD_SINK](stream: DataStream): DataStreamSink {
    const isOld = this instanceof StreamingFileSink;
    const shipped = ship(this, ({ settings }): Sink<unknown, Prepared, SavedPart> => {
      const atEnd = !isOld ? 'roll' : stream.env.getCheckpointInterval() > 0n ? 'checkpoint' : 'nothing';
      return {
        createWriter: (context) => new FileWriter(settings, atEnd, context),
        restoreWriter: (context, parts) => new FileWriter(settings, atEnd, context, parts),
        createCommitter: () => COMMITTER,
      };
    });
    return stream.addSinkNode(isOld ? 'StreamingFileSink' : 'FileSink', {
      kind: 'sink',
      fn: stream.env.register(shipped),
      isOld,
    });
  }
}

/** It leaves the files that are in progress at the end of the input unfinished. */
class StreamingFileSink extends FileSink {
  static override forRowFormat(path: Path, encoder: Encoder): RowFormatBuilder {
    return new RowFormatBuilder(path, encoder, true);
  }
}

class RowFormatBuilder {
  private readonly settings: FileSettings;

  constructor(
    path: Path,
    encoder: Encoder,
    private readonly isOld: boolean,
  ) {
    this.settings = {
      log: fileName(nonNull(path).text),
      encoder: nonNull(encoder),
      assigner: new DateTimeBucketAssigner(),
      policy: new DefaultRollingPolicy(),
      names: new OutputFileConfig('part', ''),
      checkInterval: 60_000,
    };
  }

  withBucketAssigner(assigner: BucketAssigner): this {
    this.settings.assigner = nonNull(assigner);
    return this;
  }

  withRollingPolicy(policy: RollingPolicy): this {
    this.settings.policy = nonNull(policy);
    return this;
  }

  withOutputFileConfig(names: OutputFileConfig): this {
    this.settings.names = nonNull(names);
    return this;
  }

  withBucketCheckInterval(interval: bigint): this {
    this.settings.checkInterval = Math.max(1, Number(interval));
    return this;
  }

  build(): FileSink {
    return new (this.isOld ? StreamingFileSink : FileSink)({ ...this.settings });
  }
}

define('org.apache.flink.connector.file.sink', {
  FileSink,
  FileSink$DefaultRowFormatBuilder: RowFormatBuilder,
  FileSink$RowFormatBuilder: RowFormatBuilder,
});
for (const where of [`${FILESYSTEM}.legacy`, FILESYSTEM])
  define(where, {
    StreamingFileSink,
    StreamingFileSink$DefaultRowFormatBuilder: RowFormatBuilder,
    StreamingFileSink$RowFormatBuilder: RowFormatBuilder,
  });
