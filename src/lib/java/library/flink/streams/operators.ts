import * as api from '../../../../api';
import { flinkText } from '../../../../messages/en/java/flink';
import { define } from '../../../core';
import { flinkName } from '../names';
import { checkNotNull, objection } from '../objections';
import type { OutputType } from '../types/function-types';
import { typeFrom, type OutputTag, type TypeToken } from '../types/tokens';
import type { TypeInformation } from '../types/type-information';
import { DATASTREAM } from './data-stream';
import { DataStream, type StreamExecutionEnvironment } from '.';

export class SingleOutputStreamOperator extends DataStream<api.SingleOutputStreamOperator> {
  readonly sideTypes = new Map<string, TypeInformation>();

  constructor(env: StreamExecutionEnvironment, inner: api.SingleOutputStreamOperator, type: OutputType) {
    super(env, inner, type);
    env.operators.push(this);
  }

  name(name: string): this {
    if (checkNotNull(name)) this.inner.name(name);
    return this;
  }

  getName(): string {
    return flinkName(
      this.inner.feeds[0].node,
      this.inner.feeds[0].node.inputs.flat().some(({ keyed }) => keyed),
    );
  }

  uid(uid: string): this {
    this.inner.uid(uid);
    return this;
  }

  setUidHash(hash: string): this {
    this.inner.setUidHash(hash);
    return this;
  }

  setParallelism(parallelism: number): this {
    this.inner.setParallelism(parallelism === -1 ? this.env.getParallelism() : parallelism);
    return this;
  }

  setMaxParallelism(maxParallelism: number): this {
    this.inner.setMaxParallelism(maxParallelism);
    return this;
  }

  forceNonParallel(): this {
    this.inner.forceNonParallel();
    return this;
  }

  startNewChain(): this {
    this.inner.startNewChain();
    return this;
  }

  disableChaining(): this {
    this.inner.disableChaining();
    return this;
  }

  slotSharingGroup(group: string): this {
    this.inner.slotSharingGroup(group);
    return this;
  }

  setDescription(_description: string): this {
    return this;
  }

  setBufferTimeout(_timeout: bigint): this {
    return this;
  }

  returns(token: TypeToken): this {
    this.type = typeFrom(token);
    return this;
  }

  getSideOutput(tag: OutputTag): SideOutputDataStream {
    const earlier = this.sideTypes.get(checkNotNull(tag).id);
    if (earlier && !earlier.equals(tag.type)) {
      const message =
        'A side output with a matching id was already requested with a different type. This is not allowed, side output ids need to be unique.';
      throw objection('UnsupportedOperationException', message, flinkText.tagsDiffer);
    }
    this.sideTypes.set(tag.id, tag.type);
    return new SideOutputDataStream(this.env, this.inner.getSideOutput(new api.OutputTag(tag.id)), tag.type);
  }
}

export class DataStreamSource extends SingleOutputStreamOperator {
  withOneSubtask(): this {
    this.inner.withOneSubtask();
    return this;
  }
}

export class SideOutputDataStream extends DataStream {}

export class DataStreamSink {
  constructor(readonly inner: api.SingleOutputStreamOperator) {}

  name(name: string): this {
    if (checkNotNull(name)) this.inner.name(name);
    return this;
  }

  uid(uid: string): this {
    this.inner.uid(uid);
    return this;
  }

  setParallelism(parallelism: number): this {
    this.inner.setParallelism(parallelism === -1 ? this.inner.env.getParallelism() : parallelism);
    return this;
  }

  setMaxParallelism(maxParallelism: number): this {
    this.inner.setMaxParallelism(maxParallelism);
    return this;
  }

  disableChaining(): this {
    this.inner.disableChaining();
    return this;
  }

  slotSharingGroup(group: string): this {
    this.inner.slotSharingGroup(group);
    return this;
  }

  setDescription(_description: string): this {
    return this;
  }
}

define(DATASTREAM, { SingleOutputStreamOperator, DataStreamSource, SideOutputDataStream, DataStreamSink });
