import * as api from '../../../../api';
import { flinkText } from '../../../../messages/en/java/flink';
import { define, isInstance } from '../../../core';
import { listOf } from '../collections';
import { adapt, SHAPES } from '../functions/adapters';
import { STREAMING } from '../functions/rich';
import { objection } from '../objections';
import type { StateDescriptor } from '../state/descriptors';
import { typeOfFunction, type OutputType } from '../types/function-types';
import type { TypeInformation } from '../types/type-information';
import { DATASTREAM } from './data-stream';
import type { KeyGiven } from './keys';
import { KeyedStream, type DataStream, type SingleOutputStreamOperator } from '.';

export function checkSameKeys(first: DataStream, second: DataStream): void {
  if (!(first instanceof KeyedStream && second instanceof KeyedStream) || first.key.type.equals(second.key.type))
    return;
  const message = `Key types if input KeyedStreams don't match: ${first.key.type} and ${second.key.type}.`;
  throw objection('UnsupportedOperationException', message, flinkText.keysDiffer);
}

/** The result of a function of two inputs. A keyed function has the key's type before theirs. */
export function typeOfTwoInputs(fn: object, name: string, first: DataStream, second: DataStream): OutputType {
  const inputs = [...(name.startsWith('Keyed') ? [null] : []), first.getType(), second.getType()];
  return typeOfFunction(fn, `${STREAMING}.co.${name}`, inputs.length, ...inputs);
}

const isKeyed = (fn: object, name: string): boolean => isInstance(fn, `${STREAMING}.co.Keyed${name}`);

export class ConnectedStreams {
  constructor(
    private readonly first: DataStream,
    private readonly second: DataStream,
  ) {}

  getFirstInput(): DataStream {
    return this.first;
  }

  getSecondInput(): DataStream {
    return this.second;
  }

  keyBy(firstKey: KeyGiven, secondKey: KeyGiven, type?: TypeInformation): ConnectedStreams {
    return new ConnectedStreams(this.first.keyBy(firstKey, type), this.second.keyBy(secondKey, type));
  }

  map(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    return this.add(fn, 'CoMapFunction', type, (both) => both.map(adapt(fn, SHAPES.coMap)));
  }

  flatMap(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    return this.add(fn, 'CoFlatMapFunction', type, (both) => both.flatMap(adapt(fn, SHAPES.coFlatMap)));
  }

  process(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    const keyed = isKeyed(fn, 'CoProcessFunction');
    const base = keyed ? api.KeyedCoProcessFunction.prototype : undefined;
    return this.add(fn, `${keyed ? 'Keyed' : ''}CoProcessFunction`, type, (both) =>
      both.process(adapt(fn, SHAPES.coProcess, base)),
    );
  }

  private add(
    fn: object,
    name: string,
    type: TypeInformation | undefined,
    add: (both: api.ConnectedStreams) => api.SingleOutputStreamOperator,
  ): SingleOutputStreamOperator {
    const { first, second } = this;
    checkSameKeys(first, second);
    return first.followedBy(
      () => add(first.inner.connect(second.inner)),
      type ?? typeOfTwoInputs(fn, name, first, second),
    );
  }
}

export class BroadcastStream {
  constructor(
    readonly stream: DataStream,
    readonly descriptors: StateDescriptor[],
  ) {}

  getBroadcastStateDescriptors(): unknown {
    return listOf(this.descriptors);
  }
}

export class BroadcastConnectedStream {
  constructor(
    private readonly input: DataStream,
    private readonly broadcast: BroadcastStream,
  ) {}

  process(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    const {
      input,
      broadcast: { stream, descriptors },
    } = this;
    const keyed = isKeyed(fn, 'BroadcastProcessFunction');
    const name = keyed ? 'KeyedBroadcastProcessFunction' : 'BroadcastProcessFunction';
    const adapted = adapt(fn, keyed ? SHAPES.keyedBroadcast : SHAPES.broadcast, api[name].prototype);
    const side = new api.BroadcastStream(
      stream.inner,
      descriptors.map((descriptor) => new api.MapStateDescriptor(descriptor.getName())),
    );
    return input.followedBy(
      () => input.inner.connect(side).process(adapted),
      type ?? typeOfTwoInputs(fn, name, input, stream),
    );
  }
}

define(DATASTREAM, { ConnectedStreams, BroadcastStream, BroadcastConnectedStream });
