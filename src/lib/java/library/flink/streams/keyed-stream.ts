import type * as api from '../../../../api';
import { define, extend } from '../../../core';
import { adapt, SHAPES } from '../functions/adapters';
import type { Span } from '../time/longs';
import type { TypeInformation } from '../types/type-information';
import { engineAssigner, timeWindows, type WindowAssigner } from '../windows/assigners';
import { DATASTREAM } from './data-stream';
import { FieldAggregations, type Reducer } from './field-reducers';
import type { Key } from './keys';
import { DataStream, IntervalJoin, WindowedStream, type SingleOutputStreamOperator } from '.';

export class KeyedStream extends DataStream<api.KeyedStream> {
  constructor(
    input: DataStream,
    readonly key: Key,
  ) {
    super(input.env, input.inner.keyBy(key.selector as api.KeySelector), input.getType());
  }

  getKeyType(): TypeInformation {
    return this.key.type;
  }

  getInputType(): TypeInformation {
    return this.getType();
  }

  window(assigner: WindowAssigner): WindowedStream {
    return new WindowedStream(this, this.inner.window(engineAssigner(assigner)));
  }

  timeWindow(size: Span, slide?: Span): WindowedStream {
    return this.window(timeWindows(this.env.timeCharacteristic !== 'ProcessingTime', size, slide));
  }

  countWindow(size: bigint, slide?: bigint): WindowedStream {
    return new WindowedStream(this, this.inner.countWindow(Number(size), slide === undefined ? slide : Number(slide)));
  }

  reduce(fn: object): SingleOutputStreamOperator {
    return this.reduceWith(adapt(fn, SHAPES.reduce));
  }

  reduceWith(reducer: Reducer): SingleOutputStreamOperator {
    return this.followedBy(() => this.inner.reduce(reducer));
  }

  intervalJoin(other: KeyedStream): IntervalJoin {
    return new IntervalJoin(this, other);
  }
}

extend(KeyedStream, FieldAggregations);
define(DATASTREAM, { KeyedStream });
