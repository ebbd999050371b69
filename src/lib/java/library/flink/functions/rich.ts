import { flinkText } from '../../../../messages/en/java/flink';
import { define, defineInterfaces } from '../../../core';
import { Configuration } from '../config/configuration';
import { objection } from '../objections';
import type { RuntimeContext } from './runtime-context';

export class OpenContext {
  static readonly INSTANCE = new OpenContext();
}

export class RichFunction {
  /** Flink 1 calls the older overload through the newer one. */
  open$OpenContext(_context: OpenContext): void {
    this.open$Configuration(new Configuration());
  }

  open$Configuration(_parameters: Configuration): void {}
}

export class AbstractRichFunction extends RichFunction {
  private runtimeContext: RuntimeContext | null = null;

  setRuntimeContext(context: RuntimeContext): void {
    this.runtimeContext = context;
  }

  getRuntimeContext(): RuntimeContext {
    if (this.runtimeContext) return this.runtimeContext;
    throw objection(
      'IllegalStateException',
      'The runtime context has not been initialized.',
      flinkText.noRuntimeContext,
    );
  }

  close(): void {}
}

class WithTimers extends AbstractRichFunction {
  onTimer(_timestamp: bigint, _context: unknown, _out: unknown): void {}
}

class WithWindowState extends AbstractRichFunction {
  clear(_context: unknown): void {}
}

function defineSubclasses(packageName: string, base: typeof AbstractRichFunction, ...names: string[]): void {
  define(packageName, Object.fromEntries(names.map((name) => [name, class extends base {}])));
}

export const COMMON = 'org.apache.flink.api.common.functions';
export const STREAMING = 'org.apache.flink.streaming.api.functions';

const BASIC = ['Map', 'FlatMap', 'Filter', 'Reduce', 'Aggregate', 'Fold', 'Join', 'FlatJoin', 'CoGroup'].map(
  (name) => `${name}Function`,
);

define(COMMON, { RichFunction, AbstractRichFunction, DefaultOpenContext: OpenContext });
defineInterfaces(COMMON, 'Function', 'OpenContext', 'Partitioner', ...BASIC);
defineSubclasses(COMMON, AbstractRichFunction, ...BASIC.map((name) => `Rich${name}`));
defineInterfaces('org.apache.flink.api.java.functions', 'KeySelector');

defineSubclasses(STREAMING, WithTimers, 'ProcessFunction', 'KeyedProcessFunction');

defineInterfaces(`${STREAMING}.co`, 'CoMapFunction', 'CoFlatMapFunction');
defineSubclasses(
  `${STREAMING}.co`,
  WithTimers,
  'CoProcessFunction',
  'KeyedCoProcessFunction',
  'KeyedBroadcastProcessFunction',
);
defineSubclasses(
  `${STREAMING}.co`,
  AbstractRichFunction,
  'RichCoMapFunction',
  'RichCoFlatMapFunction',
  'ProcessJoinFunction',
  'BaseBroadcastProcessFunction',
  'BroadcastProcessFunction',
);

defineInterfaces(`${STREAMING}.windowing`, 'WindowFunction', 'AllWindowFunction');
defineSubclasses(`${STREAMING}.windowing`, AbstractRichFunction, 'RichWindowFunction', 'RichAllWindowFunction');
defineSubclasses(
  `${STREAMING}.windowing`,
  WithWindowState,
  'ProcessWindowFunction',
  'ProcessAllWindowFunction',
  'RichProcessWindowFunction',
  'RichProcessAllWindowFunction',
);
