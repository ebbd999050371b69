import * as api from '../../../../api';
import { flinkText } from '../../../../messages/en/java/flink';
import { define, isInstance } from '../../../core';
import { adapt, SHAPES } from '../functions/adapters';
import { COMMON } from '../functions/rich';
import { objection } from '../objections';
import { durationOf, type Span } from '../time/longs';
import { requiredType, typeOfFunction } from '../types/function-types';
import type { OutputTag } from '../types/tokens';
import type { TypeInformation } from '../types/type-information';
import { engineAssigner, type WindowAssigner } from '../windows/assigners';
import { checkSameKeys, typeOfTwoInputs } from './connected-streams';
import { DATASTREAM } from './data-stream';
import { checkKeyType, keyOf, type Key, type KeySelector } from './keys';
import { WindowSettings } from './windowed-streams';
import type { DataStream, KeyedStream, SingleOutputStreamOperator } from '.';

export class JoinedStreams {
  constructor(
    readonly first: DataStream,
    readonly second: DataStream,
  ) {}

  where(selector: KeySelector, type?: TypeInformation): Where {
    return new Where(this, keyOf(this.first.getType(), selector, type));
  }
}

export class CoGroupedStreams extends JoinedStreams {}

class Where {
  constructor(
    private readonly both: JoinedStreams,
    private readonly key: Key,
  ) {}

  equalTo(selector: KeySelector, type?: TypeInformation): EqualTo {
    const { both, key } = this;
    const other = keyOf(both.second.getType(), selector, type);
    if (!other.type.equals(key.type))
      throw objection(
        'IllegalArgumentException',
        `The keys for the two inputs are not equal: first key = ${key.type} , second key = ${other.type}`,
        flinkText.keysDiffer,
      );
    return new EqualTo(both, key, other);
  }
}

class EqualTo {
  constructor(
    private readonly both: JoinedStreams,
    private readonly first: Key,
    private readonly second: Key,
  ) {}

  window(assigner: WindowAssigner): WithWindow {
    const { both } = this;
    checkKeyType(this.first.type);
    const pair = both.first.inner[both instanceof CoGroupedStreams ? 'coGroup' : 'join'](
      both.second.inner,
    ) as api.JoinedStreams;
    return new WithWindow(
      both,
      pair.where(this.first.selector).equalTo(this.second.selector).window(engineAssigner(assigner)),
    );
  }
}

class WithWindow extends WindowSettings<api.JoinedWindow> {
  constructor(
    private readonly both: JoinedStreams,
    inner: api.JoinedWindow,
  ) {
    super(inner);
  }

  apply(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    const { first, second } = this.both;
    const isFlat = isInstance(fn, `${COMMON}.FlatJoinFunction`);
    const [name, shape] =
      this.both instanceof CoGroupedStreams
        ? ['CoGroup', SHAPES.coGroup]
        : isFlat
          ? ['FlatJoin', SHAPES.flatJoin]
          : ['Join', SHAPES.join];
    const found =
      type ?? requiredType(typeOfFunction(fn, `${COMMON}.${name}Function`, 2, first.getType(), second.getType()));
    return first.followedBy(() => this.inner.apply(adapt(fn, shape)), found);
  }

  with(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    return this.apply(fn, type);
  }
}

export class IntervalJoin {
  private readonly inner: api.IntervalJoin;

  constructor(
    private readonly left: KeyedStream,
    private readonly right: KeyedStream,
  ) {
    this.inner = left.inner.intervalJoin(right.inner);
  }

  inEventTime(): this {
    this.inner.inEventTime();
    return this;
  }

  inProcessingTime(): this {
    this.inner.inProcessingTime();
    return this;
  }

  between(lower: Span, upper: Span): IntervalJoined {
    return new IntervalJoined(this.left, this.right, this.inner.between(durationOf(lower), durationOf(upper)));
  }
}

class IntervalJoined {
  constructor(
    private readonly left: KeyedStream,
    private readonly right: KeyedStream,
    private readonly inner: api.IntervalJoined,
  ) {}

  lowerBoundExclusive(): this {
    this.inner.lowerBoundExclusive();
    return this;
  }

  upperBoundExclusive(): this {
    this.inner.upperBoundExclusive();
    return this;
  }

  sideOutputLeftLateData(tag: OutputTag): this {
    this.inner.sideOutputLeftLateData(new api.OutputTag(tag.id));
    return this;
  }

  sideOutputRightLateData(tag: OutputTag): this {
    this.inner.sideOutputRightLateData(new api.OutputTag(tag.id));
    return this;
  }

  process(fn: object, type?: TypeInformation): SingleOutputStreamOperator {
    const { left, right } = this;
    checkSameKeys(left, right);
    return left.followedBy(
      () => this.inner.process(adapt(fn, SHAPES.intervalJoin)),
      type ?? typeOfTwoInputs(fn, 'ProcessJoinFunction', left, right),
    );
  }
}

define(DATASTREAM, {
  JoinedStreams,
  CoGroupedStreams,
  KeyedStream$IntervalJoin: IntervalJoin,
  KeyedStream$IntervalJoined: IntervalJoined,
});
for (const owner of ['JoinedStreams', 'CoGroupedStreams'])
  define(DATASTREAM, {
    [`${owner}$Where`]: Where,
    [`${owner}$Where$EqualTo`]: EqualTo,
    [`${owner}$WithWindow`]: WithWindow,
  });
