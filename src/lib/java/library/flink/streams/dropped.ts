import * as api from '../../../../api';
import { copy } from '../../../../data/plain';
import { boxLong, define, defineInterfaces, each, exception, extend, type JavaIterable } from '../../../core';
import { calling, lifecycle } from '../functions/lifecycle';
import { COMMON } from '../functions/rich';
import { checkArgument } from '../objections';
import { requiredType, typeOfFunction } from '../types/function-types';
import { Types } from '../types/tokens';
import { TupleTypeInfo, TypeInformation } from '../types/type-information';
import { ship } from '../values/shipping';
import { tupleOf, type Tuple } from '../values/tuples';
import { DATASTREAM } from './data-stream';
import {
  DataStream,
  KeyedStream,
  StreamExecutionEnvironment,
  WindowedStream,
  type DataStreamSource,
  type SingleOutputStreamOperator,
} from '.';

// What Flink 1 had, and today's operators can stand in for.

interface OutputSelector {
  select(record: unknown): JavaIterable<string>;
}

interface FoldFunction {
  fold(accumulator: unknown, record: unknown): unknown;
}

class SplitStream extends DataStream {
  constructor(
    input: DataStream,
    private readonly selector: OutputSelector,
  ) {
    super(input.env, input.inner, input.getType());
  }

  select(names: string[]): DataStream {
    const adapted = ship(this.selector, (own) => ({
      filter: calling(own.select, (record: unknown) =>
        [...each(own.select(record))].some((name) => names.includes(name)),
      ),
    }));
    return this.followedBy(() => this.inner.filter(adapted).name('select').setParallelism(this.getParallelism()));
  }
}

class OlderStream extends DataStream {
  split(selector: OutputSelector): SplitStream {
    return new SplitStream(this, selector);
  }

  project(positions: number[]): SingleOutputStreamOperator {
    const type = this.getType();
    if (!(type instanceof TupleTypeInfo))
      throw exception('RuntimeException', 'Only Tuple DataStreams can be projected');
    checkArgument(positions.length > 0, 'project() needs to select at least one (1) field.');
    const projected = new TupleTypeInfo(positions.map((position) => type.getTypeAt(position)));
    const map = (record: Tuple): Tuple => tupleOf(positions.map((position) => record.getField(position)));
    return this.followedBy(() => this.inner.map({ map }).name('project'), projected);
  }
}

const foldedType = (fn: object, input: TypeInformation): TypeInformation =>
  requiredType(typeOfFunction(fn, `${COMMON}.FoldFunction`, 1, input));

function rollingFold(initial: unknown, fn: FoldFunction): api.MapFunction {
  const own = lifecycle(fn) as { setRuntimeContext?(context: api.RuntimeContext): void };
  let state: api.ValueState;
  const setRuntimeContext = (context: api.RuntimeContext): void => {
    state = context.getState(new api.ValueStateDescriptor('_op_state'));
    own.setRuntimeContext?.(context);
  };
  const map = (record: unknown): unknown => {
    const result = fn.fold(state.value() ?? copy(initial), record);
    state.update(result);
    return result;
  };
  return { ...own, setRuntimeContext, map: calling(fn.fold, map) } as api.MapFunction;
}

class OlderKeyedStream extends KeyedStream {
  fold(initial: unknown, fn: FoldFunction): SingleOutputStreamOperator {
    return this.followedBy(
      () => this.inner.map(ship(fn, (own) => rollingFold(initial, own))).name('fold'),
      foldedType(fn, this.getType()),
    );
  }
}

class OlderWindowedStream extends WindowedStream {
  fold(initial: unknown, fn: FoldFunction, then?: object): SingleOutputStreamOperator {
    const aggregator = ship(fn, (own) => ({
      createAccumulator: () => copy(initial),
      add: calling(own.fold, (record: unknown, accumulator: unknown) => own.fold(accumulator, record)),
      getResult: (accumulator: unknown) => accumulator,
      merge(): never {
        throw exception('UnsupportedOperationException', 'Fold cannot be used with a merging WindowAssigner.');
      },
    }));
    if (then instanceof TypeInformation) return this.aggregateWith(aggregator, null, then);
    return this.aggregateWith(aggregator, then ?? null, foldedType(fn, this.getInputType()));
  }
}

class OlderEnvironment extends StreamExecutionEnvironment {
  /** Unlike `fromSequence`, it deals the numbers out to its subtasks in turn. */
  generateSequence(from: bigint, to: bigint): DataStreamSource {
    checkArgument(from <= to, 'Start of sequence must not be greater than the end');
    const count = Number(to - from) + 1;
    const at = (place: number, splits: number): unknown => {
      // The engine gives each split a stretch of places, and the longer stretches come first.
      const [short, longer] = [Math.floor(count / splits), count % splits];
      const split =
        place < longer * (short + 1) ? Math.floor(place / (short + 1)) : Math.floor((place - longer) / short);
      return boxLong(from + BigInt((place - split * short - Math.min(split, longer)) * splits + split));
    };
    const values = this.register({ at });
    return this.addSourceNode(
      'generateSequence',
      { kind: 'sequence', from: Number(from), to: Number(to), values, untimed: true },
      Types.LONG,
    );
  }
}

extend(DataStream, OlderStream);
extend(KeyedStream, OlderKeyedStream);
extend(WindowedStream, OlderWindowedStream);
extend(StreamExecutionEnvironment, OlderEnvironment);
define(DATASTREAM, { SplitStream });
defineInterfaces('org.apache.flink.streaming.api.collector.selector', 'OutputSelector');
