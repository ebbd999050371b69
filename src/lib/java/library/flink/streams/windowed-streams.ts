import * as api from '../../../../api';
import { flinkText } from '../../../../messages/en/java/flink';
import { define, extend, isInstance } from '../../../core';
import { adapt, SHAPES } from '../functions/adapters';
import { COMMON, STREAMING } from '../functions/rich';
import { durationOf, type Span } from '../time/longs';
import { requiredType, typeOfFunction, type OutputType } from '../types/function-types';
import { yieldedTypes } from '../types/saved-types';
import type { OutputTag } from '../types/tokens';
import { TypeInformation } from '../types/type-information';
import { ship } from '../values/shipping';
import { engineEvictor, type Evictor } from '../windows/evictors';
import { engineTrigger, type Trigger } from '../windows/triggers';
import { DATASTREAM } from './data-stream';
import { FieldAggregations, type Reducer } from './field-reducers';
import type { DataStream, SingleOutputStreamOperator } from '.';

/** What windows of one stream and of two have in common. */
export class WindowSettings<Inner extends Pick<api.WindowedStream, never>> {
  constructor(readonly inner: Inner) {}

  private get setup(): api.WindowedStream {
    return this.inner as unknown as api.WindowedStream;
  }

  trigger(trigger: Trigger): this {
    this.setup.trigger(ship(trigger, engineTrigger));
    return this;
  }

  evictor(evictor: Evictor): this {
    this.setup.evictor(ship(evictor, engineEvictor));
    return this;
  }

  allowedLateness(lateness: Span): this {
    this.setup.allowedLateness(durationOf(lateness));
    return this;
  }
}

/** After its functions, a call may give the types of the accumulator, of the aggregate and of the result. */
type More = object | TypeInformation | undefined;
const isFunction = (given: More): given is object => given !== undefined && !(given instanceof TypeInformation);
const lastType = (...given: More[]): TypeInformation | undefined =>
  given.findLast((part) => part instanceof TypeInformation);

export class WindowedStream extends WindowSettings<api.WindowedStream> {
  constructor(
    readonly input: DataStream,
    inner: api.WindowedStream | api.AllWindowedStream,
  ) {
    super(inner as api.WindowedStream);
  }

  getInputType(): TypeInformation {
    return this.input.getType();
  }

  sideOutputLateData(tag: OutputTag): this {
    this.inner.sideOutputLateData(new api.OutputTag(tag.id));
    return this;
  }

  reduce(fn: object, then?: object, type?: TypeInformation): SingleOutputStreamOperator {
    const reducer = adapt(fn, SHAPES.reduce);
    if (!then) return this.reduceWith(reducer);
    return this.input.followedBy(
      () => this.inner.reduce(reducer, this.adapted(then)),
      type ?? this.typeOf(then, this.getInputType()),
    );
  }

  reduceWith(reducer: Reducer): SingleOutputStreamOperator {
    return this.input.followedBy(() => this.inner.reduce(reducer));
  }

  aggregate(fn: object, second?: More, third?: More, fourth?: More, fifth?: More): SingleOutputStreamOperator {
    const given = lastType(second, third, fourth, fifth);
    const typeAt = (index: number): TypeInformation =>
      requiredType(typeOfFunction(fn, `${COMMON}.AggregateFunction`, index, this.getInputType()));
    const aggregator: api.AggregateFunction = adapt(fn, SHAPES.aggregate);
    yieldedTypes.set(aggregator, [second, third].find((part) => part instanceof TypeInformation) ?? typeAt(1));
    return this.aggregateWith(aggregator, isFunction(second) ? second : null, given ?? typeAt(2), given);
  }

  aggregateWith(
    aggregator: api.AggregateFunction,
    then: object | null,
    aggregated: TypeInformation,
    type?: TypeInformation,
  ): SingleOutputStreamOperator {
    if (!then) return this.input.followedBy(() => this.inner.aggregate(aggregator), aggregated);
    return this.input.followedBy(
      () => this.inner.aggregate(aggregator, this.adapted(then)),
      type ?? this.typeOf(then, aggregated),
    );
  }

  process(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    return this.input.followedBy(
      () => this.inner.process(this.adapted(fn)),
      type ?? this.typeOf(fn, this.getInputType()),
    );
  }

  apply(fn: object, second?: More, third?: TypeInformation): SingleOutputStreamOperator {
    // Flink 1 also takes a reduce function first.
    if (isFunction(second)) return this.reduce(fn, second, third);
    return this.input.followedBy(
      () => this.inner.apply(this.adapted(fn)),
      second ?? this.typeOf(fn, this.getInputType()),
    );
  }

  private get all(): '' | 'All' {
    return this instanceof AllWindowedStream ? 'All' : '';
  }

  private isProcess(fn: object): boolean {
    return isInstance(fn, `${STREAMING}.windowing.Process${this.all}WindowFunction`);
  }

  private adapted(fn: object): never {
    return adapt(fn, SHAPES[`${this.isProcess(fn) ? 'process' : 'apply'}${this.all}Window`]);
  }

  private typeOf(fn: object, input: TypeInformation): OutputType {
    const type = typeOfFunction(
      fn,
      `${STREAMING}.windowing.${this.isProcess(fn) ? 'Process' : ''}${this.all}WindowFunction`,
      1,
      input,
    );
    return this.all ? requiredType(type, flinkText.useAClass) : type;
  }
}

export class AllWindowedStream extends WindowedStream {}

extend(WindowedStream, FieldAggregations);
define(DATASTREAM, { WindowedStream, AllWindowedStream });
