import type { SourceCode } from '../../../../api/connectors/runtime';
import type { StateSpec } from '../../../../api/graph';
import type { RuntimeContext } from '../../../../api';
import { copy } from '../../../../data/plain';
import { MIN_TIME } from '../../../../data/time';
import { connectorText } from '../../../../messages/en/java/connectors';
import {
  boxLong,
  classOf,
  define,
  exception,
  extend,
  nonNull,
  notSimulated,
  type Blocking,
  type Long,
} from '../../../core';
import {
  calling,
  MetricGroup,
  ship,
  StreamExecutionEnvironment,
  Tuple2,
  Types,
  type DataStreamSource,
  type TypeInformation,
} from '..';
import { ADD_SOURCE, type SourceCall } from './built-in';
import { RateLimit, RateLimiterStrategy, type RateLimiter } from './rate-limits';
import { SourceThread } from './source-thread';

/** A generator of more records than these counts as one that never ends. */
const MOST_RECORDS_OF_A_SHORT_RUN = 10_000n;
const SPLITS: StateSpec = { kind: 'list', name: 'next and last index', ttl: null, defaultValue: null, fn: null };

interface Split {
  next: bigint;
  last: bigint;
}

interface SavedSplits {
  get(): Iterable<{ f0: Long; f1: Long }>;
  update(splits: unknown[]): void;
}

interface Generator {
  map(index: Long): unknown;
  open?(context: SourceReaderContext): void;
  close?(): void;
}

class SourceReaderContext {
  constructor(private readonly runtime: RuntimeContext) {}

  getIndexOfSubtask(): number {
    return this.runtime.getTaskInfo().getIndexOfThisSubtask();
  }

  currentParallelism(): number {
    return this.runtime.getTaskInfo().getNumberOfParallelSubtasks();
  }

  metricGroup(): MetricGroup {
    return new MetricGroup(this.runtime.getMetricGroup());
  }

  getLocalHostName(): string {
    return 'localhost';
  }
}

/** Even stretches, the longer ones first. */
function cut({ from, to }: NumberSequenceSource, parallelism: number): Split[] {
  const [count, parts] = [to - from + 1n, BigInt(parallelism)];
  const start = (part: bigint): bigint => from + part * (count / parts) + (part < count % parts ? part : count % parts);
  return Array.from({ length: parallelism }, (_, part) => ({
    next: start(BigInt(part)),
    last: start(BigInt(part + 1)) - 1n,
  }));
}

function asSourceCode(generator: Generator, numbers: NumberSequenceSource, rate: RateLimit): SourceCode & object {
  let context: SourceReaderContext;
  let saved: SavedSplits;
  let splits: Split[];
  let limiter: RateLimiter;
  function* permit(): Blocking {
    const wait = limiter.acquire();
    if (!wait) return;
    thread.hand(wait);
    yield { kind: 'collected' };
  }
  const thread: SourceThread = new SourceThread(function* () {
    for (const split of splits.filter(({ next, last }) => next <= last)) {
      while (split.next <= split.last) {
        yield* permit();
        thread.hand({ kind: 'record', value: copy(generator.map(boxLong(split.next++))), timestamp: MIN_TIME });
        yield { kind: 'collected' };
      }
      // Flink's reader spends a permit on finding that a split is over, and one on finding that no other comes.
      yield* permit();
    }
    yield* permit();
  });
  const life = {
    setRuntimeContext: (runtime: RuntimeContext) => void (context = new SourceReaderContext(runtime)),
    initializeState(state: { getOperatorStateStore(): { getUnionListState(descriptor: object): SavedSplits } }) {
      const parallelism = context.currentParallelism();
      saved = state.getOperatorStateStore().getUnionListState({ spec: SPLITS });
      const restored = [...saved.get()].map(({ f0, f1 }) => ({ next: f0.value, last: f1.value }));
      const all = restored.length > 0 ? restored : cut(numbers, parallelism);
      splits = all.filter((_, place) => place % parallelism === context.getIndexOfSubtask());
    },
    open() {
      limiter = rate.limiterFor(context.currentParallelism());
      generator.open?.(context);
    },
    snapshotState: () => saved.update(splits.map(({ next, last }) => new Tuple2(boxLong(next), boxLong(last)))),
    notifyCheckpointComplete: () => limiter.onCheckpointComplete?.(),
    close: () => generator.close?.(),
  };
  return {
    ...life,
    run: calling(generator.map, (limits) => thread.next(limits)),
    reject(thrown) {
      throw thrown;
    },
    cancel() {},
    // The generator runs on the task's own thread, so a sleep in it holds up timers too.
    isLocked: () => thread.isAhead,
    isAhead: () => thread.isAhead,
  };
}

function addGenerator(call: SourceCall, code: object, { from, to }: NumberSequenceSource, rate: RateLimit) {
  const { env, name, strategy, type } = call;
  const bounded = to - from < MOST_RECORDS_OF_A_SHORT_RUN && rate.per === 'second';
  return env.addSourceNode(
    name!,
    { kind: 'function', fn: env.register(code), bounded, replays: true },
    type!,
    strategy,
  );
}

export class NumberSequenceSource {
  constructor(
    readonly from: bigint,
    readonly to: bigint,
  ) {
    if (from > to) throw exception('IllegalArgumentException', connectorText.thrown.sequenceOrder);
  }

  getFrom(): bigint {
    return this.from;
  }

  getTo(): bigint {
    return this.to;
  }

  getProducedType(): TypeInformation {
    return Types.LONG;
  }

  [ADD_SOURCE](call: SourceCall): DataStreamSource {
    const rate = RateLimiterStrategy.noOp();
    const code = ship(this, () => asSourceCode({ map: (index) => index }, this, rate));
    return addGenerator({ ...call, type: Types.LONG }, code, this, rate);
  }
}

class DataGeneratorSource {
  private readonly numbers: NumberSequenceSource;
  private readonly rate: RateLimit;
  private readonly type: TypeInformation;

  constructor(
    private readonly generator: Generator,
    count: bigint | NumberSequenceSource,
    third: RateLimiterStrategy | TypeInformation,
    fourth?: TypeInformation,
  ) {
    const rate = fourth === undefined ? RateLimiterStrategy.noOp() : nonNull(third);
    if (!(rate instanceof RateLimit))
      throw notSimulated(connectorText.ownKind('RateLimiterStrategy', classOf(rate).simpleName));
    this.numbers = typeof count === 'bigint' ? new NumberSequenceSource(0n, count > 0n ? count - 1n : 0n) : count;
    this.rate = rate;
    this.type = nonNull(fourth === undefined ? (third as TypeInformation) : fourth);
  }

  getProducedType(): TypeInformation {
    return this.type;
  }

  [ADD_SOURCE](call: SourceCall): DataStreamSource {
    const code = ship(this.generator, (own) => asSourceCode(own, this.numbers, this.rate));
    return addGenerator({ ...call, type: call.type ?? this.type }, code, this.numbers, this.rate);
  }
}

class GeneratorFunction {
  open(_context: SourceReaderContext): void {}

  close(): void {}
}

class SequenceMethods {
  /** A short sequence is listed whole. A long one may never end, and so is made as the run goes. */
  fromSequence(this: StreamExecutionEnvironment, from: bigint, to: bigint): DataStreamSource {
    if (from > to) throw exception('IllegalArgumentException', connectorText.thrown.sequenceStart);
    const name = 'fromSequence';
    if (to - from >= MOST_RECORDS_OF_A_SHORT_RUN)
      return new NumberSequenceSource(from, to)[ADD_SOURCE]({ env: this, name, strategy: null, type: null });
    const values = this.register({ at: (place: number) => boxLong(from + BigInt(place)) });
    return this.addSourceNode(name, { kind: 'sequence', from: 0, to: Number(to - from), values }, Types.LONG);
  }
}

extend(StreamExecutionEnvironment, SequenceMethods);
define('org.apache.flink.connector.datagen.source', { DataGeneratorSource, GeneratorFunction });
define('org.apache.flink.api.connector.source', { SourceReaderContext, Source: class {} });
define('org.apache.flink.api.connector.source.lib', { NumberSequenceSource });
