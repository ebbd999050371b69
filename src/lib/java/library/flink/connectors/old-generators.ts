// The DataGeneratorSource of Flink 1.x, which is a source function.
import {
  boxByte,
  boxDouble,
  boxFloat,
  boxInt,
  boxLong,
  boxShort,
  define,
  each,
  environment,
  type Blocking,
  type JavaIterable,
  type Long,
} from '../../../core';
import { ListStateDescriptor } from '../state/descriptors';
import { Types } from '..';
import { ArrayList } from '../../util';
import { FUNCTIONS } from './built-in';
import { RichParallelSourceFunction, type SourceContext } from './source-function';

export interface ListState<T> {
  get(): JavaIterable<T>;
  update(values: ArrayList<T>): void;
}

export interface InitializationContext {
  isRestored(): boolean;
  getOperatorStateStore(): { getListState<T>(descriptor: object): ListState<T> };
}

interface Place {
  getIndexOfThisSubtask(): number;
  getNumberOfParallelSubtasks(): number;
}

interface Generator {
  open(name: string, context: InitializationContext, runtime: Place): void;
  snapshotState(context: object): void;
  hasNext(): boolean;
  next(): unknown;
}

class DataGenerator {
  snapshotState(_context: object): void {}
}

class DataGeneratorSource extends RichParallelSourceFunction {
  private isRunning = true;

  constructor(
    private readonly generator: Generator,
    private readonly rowsPerSecond?: bigint,
    private readonly rows?: Long | null,
  ) {
    super();
  }

  initializeState(context: InitializationContext): void {
    this.generator.open('DataGenerator', context, this.getRuntimeContext());
  }

  snapshotState(context: object): void {
    this.generator.snapshotState(context);
  }

  run(context: SourceContext): void {
    for (const pause of this.run$blocking(context)) if (pause.kind === 'sleep') environment().sleep(pause.ms);
  }

  /** Each second's rows come in one burst. */
  *run$blocking(context: SourceContext): Blocking {
    const runtime: Place = this.getRuntimeContext();
    const parallelism = runtime.getNumberOfParallelSubtasks();
    const burst = Number(this.rowsPerSecond ?? Infinity) / parallelism;
    let left = Math.ceil((Number(this.rows?.value ?? Infinity) - runtime.getIndexOfThisSubtask()) / parallelism);
    for (let due = environment().now() + 1000; this.isRunning; due += 1000) {
      for (let row = 0; row < burst; row++) {
        if (!this.isRunning || !this.generator.hasNext() || left-- <= 0) return;
        yield* context.collect$blocking(this.generator.next());
      }
      yield { kind: 'sleep', ms: Math.max(0, due - environment().now()) };
    }
  }

  cancel(): void {
    this.isRunning = false;
  }
}

const between = (low: number, high: number): number => low + environment().random() * (high - low);
const wholeBetween = (low: number, high: number): number => Math.floor(between(low, high + 1));

function longBetween(low: bigint, high: bigint): bigint {
  const half = (): bigint => BigInt(wholeBetween(0, 2 ** 32 - 1));
  return low + (((half() << 32n) | half()) % (high - low + 1n));
}

const hexText = (length: number): string => Array.from({ length }, () => wholeBetween(0, 15).toString(16)).join('');

class RandomGenerator extends DataGenerator {
  nullRate = 0;

  static intGenerator(low: number, high: number): RandomGenerator {
    return randomOf(() => boxInt(wholeBetween(low, high)));
  }

  static shortGenerator(low: number, high: number): RandomGenerator {
    return randomOf(() => boxShort(wholeBetween(low, high)));
  }

  static byteGenerator(low: number, high: number): RandomGenerator {
    return randomOf(() => boxByte(wholeBetween(low, high)));
  }

  static longGenerator(low: bigint, high: bigint): RandomGenerator {
    return randomOf(() => boxLong(longBetween(low, high)));
  }

  static doubleGenerator(low: number, high: number): RandomGenerator {
    return randomOf(() => boxDouble(between(low, high)));
  }

  static floatGenerator(low: number, high: number): RandomGenerator {
    return randomOf(() => boxFloat(Math.fround(between(low, high))));
  }

  static booleanGenerator(): RandomGenerator {
    return randomOf(() => wholeBetween(0, 1) === 0);
  }

  static stringGenerator(length: number): RandomGenerator {
    return randomOf(() => hexText(length));
  }

  open(_name: string, _context: InitializationContext, _runtime: Place): void {}

  withNullRate(rate: number): this {
    this.nullRate = rate;
    return this;
  }

  hasNext(): boolean {
    return true;
  }
}

function randomOf(draw: () => unknown): RandomGenerator {
  return new (class extends RandomGenerator {
    next(): unknown {
      return environment().random() < this.nullRate ? null : draw();
    }
  })();
}

/** The numbers that a SequenceGenerator has left: stretches of every nth number. */
class Remaining {
  constructor(readonly stretches: { next: bigint; last: bigint; step: bigint }[]) {}

  poll(): Long | null {
    const stretch = this.stretches.find(({ next, last }) => next <= last);
    if (!stretch) return null;
    stretch.next += stretch.step;
    return boxLong(stretch.next - stretch.step);
  }
}

class SequenceGenerator extends DataGenerator {
  valuesToEmit = new Remaining([]);
  private saved: ListState<string> | null = null;

  constructor(
    private readonly start: bigint,
    private readonly end: bigint,
  ) {
    super();
  }

  static longGenerator(start: bigint, end: bigint): SequenceGenerator {
    return sequenceOf(start, end, boxLong);
  }

  static intGenerator(start: number, end: number): SequenceGenerator {
    return sequenceOf(start, end, (value) => boxInt(Number(value)));
  }

  static doubleGenerator(start: number, end: number): SequenceGenerator {
    return sequenceOf(start, end, (value) => boxDouble(Number(value)));
  }

  static stringGenerator(start: bigint, end: bigint): SequenceGenerator {
    return sequenceOf(start, end, String);
  }

  open(name: string, context: InitializationContext, runtime: Place): void {
    const descriptor = new ListStateDescriptor(`${name}-sequence-state`, Types.STRING);
    this.saved = context.getOperatorStateStore().getListState<string>(descriptor);
    const [index, step] = [BigInt(runtime.getIndexOfThisSubtask()), BigInt(runtime.getNumberOfParallelSubtasks())];
    const restored = [...each(this.saved.get())].map((text) => text.split(/\.\.|\//).map(BigInt));
    const stretches = context.isRestored() ? restored : [[this.start + index, this.end, step]];
    this.valuesToEmit = new Remaining(stretches.map(([next, last, step]) => ({ next, last, step })));
  }

  override snapshotState(_context: object): void {
    const { stretches } = this.valuesToEmit;
    this.saved!.update(ArrayList.from(stretches.map(({ next, last, step }) => `${next}..${last}/${step}`)));
  }

  hasNext(): boolean {
    return this.valuesToEmit.stretches.some(({ next, last }) => next <= last);
  }
}

function sequenceOf(start: bigint | number, end: bigint | number, as: (value: bigint) => unknown): SequenceGenerator {
  return new (class extends SequenceGenerator {
    next(): unknown {
      return as(this.valuesToEmit.poll()!.value);
    }
  })(BigInt(start), BigInt(end));
}

define(`${FUNCTIONS}.source.datagen`, { DataGenerator, DataGeneratorSource, RandomGenerator, SequenceGenerator });
